/* Records posted reports, from JSON or from a list. */
#pragma once

#include "server/areas/recording.h"
#include "server/http/request.h"

Author request_author(const Request *request);

/* Writes the members of the answer, unless it lists errors in the request. Returns why a sampler's key may not make
 * these reports, or NULL. */
const char *record_visits(Request *request, const Area *area, GivenReports given, bool is_from_list, GString *out);
