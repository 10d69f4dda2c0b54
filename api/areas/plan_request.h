/* What is asked of a plan for an area. */
#pragma once

#include "api/json/tree.h"

/* A mend ends where the published days do. */
typedef enum { PLAN_ROLLS, PLAN_MENDS_WELL, PLAN_MENDS_QUICKLY, PLAN_MENDS_AT_ONCE /* with no search */ } PlanReach;

/* It borrows from the tree that it was read from. */
typedef struct {
    int start_date, days; /* NO_DATE and 0 unless given */
    json_t *source, *options, *what_if;
    bool publishes;
    PlanReach reach;
    const char *admitted; /* a request that waits for its road times, but is to be planned; or NULL */
} PlanRequest;

/* The options and the what-if are judged later, with the problem that they go into. */
PlanRequest plan_request_read(Field field);

/* Where the items of a what-if went in the area's lists. */
typedef struct {
    GArray *indices[3];
} WhatIf;

/* Changes the area's tree and its lists of disruptions and pins. */
WhatIf what_if_apply(const PlanRequest *request, json_t *area, json_t *disruptions, json_t *pins, Errors *errors);
/* Points the problem's errors in those items at the request. */
void what_if_reroot_errors(const WhatIf *what_if, Errors *errors);
void what_if_clear(WhatIf *what_if);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WhatIf, what_if_clear)
