/* How far a plan of an area reaches, and how it is searched. */
#pragma once

#include "api/areas/plan_request.h"
#include "server/areas/area.h"

/* Lays the request's options over the area's. A day under way, and any mend, take the search. */
void horizon_set_options(const PlanRequest *request, bool is_under_way, OptionsRecord *options);

/* Sets the problem's `days` and look-ahead, once it has its start and options. Returns whether its days are of the kind
 * that is planned with a look-ahead. */
bool horizon_set_end(const Area *area, const PlanRequest *request, ProblemRecord *problem);
