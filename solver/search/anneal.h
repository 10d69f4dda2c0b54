/* Runs the search on one patch for a while. */
#pragma once

#include "solver/base/control.h"
#include "solver/search/patch.h"

typedef struct {
    int64_t iterations;
    double seconds; /* it ends at whichever of the two comes first */
    double first_temperature, last_temperature;
    bool cools_by_clock;
    bool keeps_copies_apart; /* see round.h */
    double lapse_price;      /* of a unit of weighted shortfall; 0 to put shortfall before all else */
} Spell;

/* Gives each of the patch's own sites in turn the visits that it lacks. With `afresh`, its other visits may move too.
 */
void anneal_fill(Patch *patch, const Control *control, bool afresh);
/* Each time that the patch is better than it has been in this call, its changed routes are written to `best`, which
 * must start equal to it. Returns the iterations made. */
int64_t anneal(Patch *patch, const Spell *spell, const Control *control, Plan *best);
/* One iteration. Returns whether its edit was kept. */
bool anneal_step(Patch *patch, double temperature);
