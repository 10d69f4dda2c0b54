/* Changes that hold for one job alone. */
#pragma once

#include "api/areas/definition.h"
#include "api/areas/plan_request.h"
#include "records/area.h"
#include "records/disruption.h"

/* All that a what-if may change. The lists must be the caller's own. */
typedef struct {
    Definition definition;
    Disruptions disruptions;
    AreaPins pins;
} Scenario;

/* Where the what-if's items went in the definition's lists. It cannot change requests. */
typedef struct {
    const GArray *indices[ITEM_REQUEST];
} WhatIf;

/* Does nothing if the request has no what-if. */
WhatIf what_if_apply(Arena *arena, const PlanRequest *request, Scenario *scenario, Errors *errors);
/* Points the problem's errors in those items at the request. */
void what_if_reroot_errors(const WhatIf *what_if, Errors *errors);
