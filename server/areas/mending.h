/* The steps of changing an area's published days at once, with no search and no job in the queue. */
#pragma once

#include "server/areas/publishing.h"
#include "server/areas/snapshot.h"
#include "solver/solve.h"

/* With the area locked. Road times are taken only from what is at hand. If that lacks some, the snapshot has no input,
 * and `unresolved` is set to the problem that needs them. */
Snapshot mend_draw(const Area *area, const PlanRequest *request, Input **unresolved, Errors *errors);
/* Fits in that request, unless it is NO_NODE. */
Solution *mend_solve(Input *input, Node request);

/* With the area locked. Stores the roster under a job that has already ended, and returns it as a whole to publish. */
Publishable mend_store(const Area *area, const Snapshot *snapshot, const Solution *solution);

/* Somebody waits for a caller's answer, and nobody for a chore's. */
typedef enum { CALLER_PATIENCE_S = 3, CHORE_PATIENCE_S = 10 } Patience;
enum { MOST_ROAD_FETCHES = 3 };
/* Outside a transaction. Returns false if the road times did not come within that patience, counted from `since` on
 * the control_now clock. */
bool mend_fetch_roads(Db *db, Input *unresolved, Patience patience, double since);
