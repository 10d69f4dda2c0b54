/* What the two ways of posting reports share. */
#pragma once

#include "api/areas/report_reader.h"
#include "server/areas/area.h"
#include "server/http/request.h"

/* With the area locked. Stores them and writes the members of the answer, unless the request then has errors. */
void record_visits(Request *request, const Area *area, GivenReports given, bool is_from_list, GString *out);
