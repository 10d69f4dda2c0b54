/* Each sampler's hours in a patch, for weekly limits and for balance. Other regions may have some of a sampler's days,
 * so a patch gets its share of each week's spare time, and of each load's distance from the mean. */
#pragma once

#include "solver/search/partition.h"
#include "solver/search/patch.h"

typedef struct {
    double working_s; /* in all regions when the patch was loaded, with the time before the horizon */
    double basis_s, fair_s;
    int own_days, free_days; /* this patch's, and all that any may change */
    Cost added_s;            /* here since then */
    Cost price_s;
    double slope;
} Account;

struct Ledger {
    Account *accounts;  /* see loads_account */
    Cost *spare_s;      /* by sampler and then by week */
    Cost **route_spare; /* by route: its week's */
    double least_slope;
};

/* Starts afresh from the durations that the partition has. */
void ledger_load(Patch *patch, const Partition *partition);
/* Takes the mean load anew. */
void ledger_aim(Patch *patch);
void ledger_free(Ledger *ledger);

void ledger_add(Patch *patch, const Route *route, Cost added_s);

/* What an insertion at that price costs, given the route's week and its sampler's load. */
static inline Price ledger_price(const Patch *patch, int route, Price price, Cost added_s) {
    const Ledger *ledger = patch->ledger;
    if (price == PRICE_NEVER || (added_s > *ledger->route_spare[route] && !patch->is_bold))
        return PRICE_NEVER;
    Cost weighted = price + (Cost)((double)added_s * (ledger->accounts[patch->routes[route].account].slope - 1));
    return (Price)LESSER(weighted, PRICE_NEVER - 1);
}
