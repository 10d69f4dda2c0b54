/* Stores visit reports, whether they came as JSON or as a spreadsheet. */
#pragma once

#include "server/areas/area.h"
#include "server/http/request.h"

/* Validates and stores a batch of reports, and writes their counts as members. */
void record_visits(Request *request, const Area *area, json_t *visits, bool is_from_list, GString *out);
