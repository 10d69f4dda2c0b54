/* Brings what lies before a plan's first day into its problem: visits made, and hours worked. The problem must have its
 * start, and lists of its own. */
#pragma once

#include "api/areas/definition.h"
#include "api/areas/rolling.h"
#include "server/areas/area.h"

/* Rolls each location and request forward, and takes out the requests that are made by then. */
Assumed carry_visits_forward(const Area *area, const Definition *definition, ProblemRecord *problem);
/* Call once the problem has its options and disruptions. */
void carry_hours_forward(const Area *area, const Definition *definition, ProblemRecord *problem);
