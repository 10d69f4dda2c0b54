/* Visits that have to be made on a given day. A pin outweighs all else, so it is put into a plan first and then held.
 */
#pragma once

#include "solver/model/plan.h"

static inline bool pin_allows_sampler(const Pin *pin, int sampler) {
    return pin->sampler < 0 || pin->sampler == sampler;
}

/* Whether its visit is done or under way today, whichever day it names. */
bool pin_is_done_today(const Problem *problem, const Pin *pin);

/* Whether the plan has the visit. */
bool pin_is_kept(const Problem *problem, const Plan *plan, const Pin *pin);

/* Whether a visit to the site in that slot keeps a pin. */
bool pins_hold(const Problem *problem, int slot, Node site);

/* Puts in each pinned visit that can be made, where it costs least, and takes out whatever is in its way. Where pins
 * rule each other out, the earlier stands. The plan's tours must be possible, and stay so. */
void pins_place(const Problem *problem, Plan *plan);
