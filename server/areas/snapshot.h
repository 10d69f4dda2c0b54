/* Draws a problem from an area as it stands now: its definition, history, disruptions, present and published tours. */
#pragma once

#include "api/areas/plan_request.h"
#include "api/problem/problem_reader.h"
#include "db/jobs.h"
#include "db/problems.h"
#include "server/areas/area.h"
#include "server/roads/roads.h"

typedef struct {
    char *problem;
    Input *input; /* NULL after errors */
    Drawing drawing;
    BoxText needs_map;
    bool corrects_today; /* reports have changed today's settled stops */
} Snapshot;

/* Call with the area locked. The snapshot borrows from it. */
Snapshot snapshot_take(const Area *area, const PlanRequest *asked, Errors *errors);
void snapshot_clear(Snapshot *snapshot);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Snapshot, snapshot_clear)

/* Gives it to a job; `attempt` is as for problems_set. */
void snapshot_store(const Snapshot *snapshot, const Area *area, const char *job_id, int attempt);
