/* What an edit has changed, so that it can be undone. Its lists are reused from edit to edit. */
#pragma once

#include "solver/rules/objective.h"
#include "solver/search/route.h"

typedef struct {
    int index;
    uint32_t version;
    Route before; /* owns its arrays */
} SavedRoute;

typedef struct {
    Node site;
    Day day;
    int route_before;
} SavedVisit;

/* A site whose days are to be planned again before the edit ends. */
typedef struct {
    Node site;
    int shortfall_before;
    Cost order;      /* lower is planned first */
    Cost least_cost; /* of planning it */
} PendingSite;

typedef struct {
    Terms before;
    SavedRoute *routes;
    SavedVisit *visits;
    PendingSite *pending;
    int route_count, route_capacity;
    int visit_count, visit_capacity;
    int pending_count, pending_capacity;
} Journal;

static inline void journal_release(Journal *journal) {
    for (int i = 0; i < journal->route_capacity; i++)
        route_release(&journal->routes[i].before);
    free(journal->routes);
    free(journal->visits);
    free(journal->pending);
}
