/* Changes to a patch that are then kept or undone together. Positions count from 1, as in Route.nodes. */
#pragma once

#include "solver/search/patch.h"

typedef struct {
    int index;
    uint32_t version;
    Route before; /* owns its arrays, which are reused from edit to edit */
} SavedRoute;

typedef struct {
    Node site;
    Day day;
    int route_before;
} SavedVisit;

typedef struct {
    Node site;
    int shortfall_before;
    Cost order;      /* lower is planned first */
    Cost least_cost; /* of planning it */
} OpenSite;

struct Journal {
    Totals before;
    SavedRoute *routes;
    SavedVisit *visits;
    OpenSite *open;
    int route_count, route_capacity, visit_count, visit_capacity, open_count, open_capacity;
};

Journal *journal_new(void);
void journal_free(Journal *journal);

void edit_begin(Patch *patch);
/* Lists the site as one to plan again. Until then its shortfall is out of the totals. */
void edit_open(Patch *patch, Node site);
/* Takes out a run of stops, and opens their sites. */
void edit_remove(Patch *patch, int index, int position, int count);
/* The sites must have no visit on that day. */
void edit_insert(Patch *patch, int index, int position, const Node *sites, int count);
void edit_reverse(Patch *patch, int index, int first, int last);

/* Gives the route its exact duration. Returns whether it keeps every rule: even taking a stop out can break one, as
 * roads need not keep the triangle inequality. */
bool edit_settle_route(Patch *patch, int route);
/* The same for every changed route. */
bool edit_settle(Patch *patch);
/* Gives each changed route a duration that is good enough to go on with. */
void edit_estimate(Patch *patch);
/* Saves edit_settle_route the work, where the route's timing is known. */
void edit_set_timing(Patch *patch, int index, Timing timing);
/* Afterwards the journal lists just the routes that really changed. */
void edit_keep(Patch *patch);
void edit_undo(Patch *patch);
