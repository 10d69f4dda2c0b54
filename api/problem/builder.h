/* What the steps of building a problem share. Their Fields serve only as pointers for errors. */
#pragma once

#include "api/json/fields.h"
#include "api/problem/horizon.h"
#include "api/problem/input.h"

typedef struct {
    Input *input;
    Problem *problem;
    const ProblemRecord *records;
    Field root;
    bool had_errors; /* then the reader has said what a record lacks */
    Horizon horizon;
    GHashTable *skill_holders; /* by skill: whether each sampler has it */
    int waypoints_built;

    bool is_model_settled;  /* the travel model was named, or follows from an earlier position */
    bool is_model_unknown;  /* it was wrong, so positions cannot be held against it */
    double low[2], high[2]; /* the box around the planar positions */
} Builder;
