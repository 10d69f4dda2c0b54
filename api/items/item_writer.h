/* Writes records as JSON. A member that holds its default is left out, unless it was given so. */
#pragma once

#include "api/items/labels.h"
#include "api/items/tour_writer.h"
#include "records/problem.h"

/* As a problem has it: with no location and no duties. */
void put_request_record(GString *out, const RequestRecord *request);
/* With its matrices. Reading it back gives the same Problem. Free it with g_free. */
char *problem_record_text(const ProblemRecord *problem);
