/* Brings a finished plan up to its area's present with the quick mend, so that a busy area cannot outrun its plans. */
#pragma once

#include "db/jobs.h"
#include "server/areas/snapshot.h"
#include "solver/solve.h"

typedef struct {
    const Job *job; /* that planned it */
    DaySpan days;
    TourRecords tours;
} FinishedPlan;

typedef struct {
    Snapshot snapshot;  /* the area as it is now */
    Solution *solution; /* NULL if there is none, which errors or `unresolved` may explain */
    Input *unresolved;  /* as mend_draw sets it */
} CaughtUp;

/* With the area locked, and any tours that are out overnight mended. */
CaughtUp catch_up(const Area *area, const FinishedPlan *finished, Errors *errors);
void caught_up_clear(CaughtUp *caught_up);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CaughtUp, caught_up_clear)
