/* Draws a problem from an area as it stands now: its definition, history, disruptions, present and published tours. */
#pragma once

#include "api/areas/plan_request.h"
#include "api/problem/input.h"
#include "db/problems.h"
#include "server/areas/area.h"
#include "server/roads/roads.h"

typedef struct {
    ProblemRecord problem; /* in the area's arena */
    Input *input;          /* NULL after errors */
    Drawing drawing;
    BoxText needs_map;
    bool has_corrections; /* reports have changed settled stops of its day under way */
} Snapshot;

/* Call with the area locked. */
Snapshot snapshot_take(const Area *area, const PlanRequest *asked, Errors *errors);
void snapshot_clear(Snapshot *snapshot);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Snapshot, snapshot_clear)

/* Whether the published tours of its day under way can be driven as they are. Road times are not to be waited for under
 * the lock, so without them the answer is no. */
bool snapshot_day_holds(const Snapshot *snapshot, const Area *area);

/* Gives it to a job, if it has its input. `attempt` is as for problems_set. */
void snapshot_store(const Snapshot *snapshot, const Area *area, const char *job_id, int attempt);
