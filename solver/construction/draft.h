/* A plan under construction: its tours, their durations, and the travel times that pricing them needs. */
#pragma once

#include "solver/model/options.h"
#include "solver/model/travel.h"
#include "solver/ordering/ordering.h"
#include "solver/rules/insertion.h"

enum { MISFIT_BITS = 20 };

/* A slot is one sampler on one day, and indexes Plan.tours. */
typedef struct {
    Cost duration_s;
    Cost service_s;   /* of the sites */
    Cost pair_sum_s;  /* GPMSAM: travel over all ordered pairs of the sites and the home */
    uint32_t version; /* GPMSAM: differs between any two tours */
} SlotTotals;

/* The time of each leg of a tour. Reading them from the travel table would miss the cache at each stop. */
typedef struct {
    Seconds *seconds;
    int capacity;
} SlotLegs;

typedef struct Outlines Outlines;

typedef struct {
    const Problem *problem;
    const Options *options;
    Plan *plan;
    SlotTotals *totals; /* by slot */
    SlotLegs *legs;     /* by slot */

    int place_count;
    TravelBatch everywhere;
    Seconds **rows_from, **rows_to; /* by node, computed on first use; the same table where travel is symmetric */
    bool keeps_rows;                /* false where the table would be too large */
    Seconds **closings;             /* by sampler and then by site, computed on first use */

    bool has_tour_rules; /* beyond a limit, so each candidate tour has to be timed in full */

    Outlines *outlines;     /* EMSAM, where the problem is one plain tour; see survey.h */
    Seconds *least_entries; /* by site, computed on first use; negative until then */

    uint32_t last_version;
    uint64_t *misfits; /* GPMSAM: a lossy table of the (version, site) pairs that re-optimising did not make fit */
} Draft;

Draft *draft_new(const Problem *problem, const Options *options);
/* Frees all but the plan, which it returns. */
Plan *draft_finish(Draft *draft);

static inline int draft_sampler(const Draft *draft, int slot) {
    return slot % draft->problem->sampler_count;
}

/* The times from, or to, one place for every place. `buffer` has room for them, and is used if rows are not kept. */
const Seconds *draft_row_from(const Draft *draft, Node from, Seconds *buffer);
const Seconds *draft_row_to(const Draft *draft, Node to, Seconds *buffer);
/* For each site, the time from leaving it to being home, by way of the best laboratory. */
const Seconds *draft_closings(const Draft *draft, int sampler);

static inline Seconds draft_leg(const Draft *draft, Node from, Node to) {
    const Seconds *row = draft->rows_from[from];
    if (row)
        return row[to];
    return draft->keeps_rows ? draft_row_from(draft, from, NULL)[to] : travel_seconds(draft->problem, from, to);
}

/* The same as draft_leg, read from the row of `to`: loops over `from` stay in one row. */
static inline Seconds draft_leg_into(const Draft *draft, Node from, Node to) {
    const Seconds *row = draft->rows_to[to];
    if (row)
        return row[from];
    return draft->keeps_rows ? draft_row_to(draft, to, NULL)[from] : travel_seconds(draft->problem, from, to);
}

/* The cheapest position, the earliest of equals, which need not fit the limit. */
Insertion draft_cheapest_insertion(const Draft *draft, int slot, Node site);
/* The shortest edge into the site from another site or a home. */
Seconds draft_least_entry(const Draft *draft, Node site);
/* How much longer the slot's tour may get. */
Cost draft_slack(const Draft *draft, int slot);
/* Whether the site fits in a tour of its own. */
bool draft_fits_alone(const Draft *draft, int slot, Node site);
void draft_insert(Draft *draft, int slot, Node site, Insertion insertion);
/* Call after changing a tour by any other means than draft_insert. */
void draft_measure_legs(Draft *draft, int slot);
/* Shortens the order of a slot's sites in place, unless that breaks a rule, and returns what tour_time gives. */
Cost draft_reorder(const Draft *draft, int slot, Node *sites, int count);
