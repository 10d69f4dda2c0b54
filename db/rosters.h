/* Stored rosters. They never change. */
#pragma once

#include "db/connection.h"

/* Each part may be NULL. Both dates are inclusive. */
typedef struct {
    const char *from, *to, *sampler;
    const char *text; /* that the tour's JSON holds; only rosters_tours takes this */
} TourFilter;

enum { TOUR_DATE, TOUR_SAMPLER, TOUR_BODY };

void rosters_insert(Db *db, const char *id, const char *head);
/* `tours` is a JSON array of tours, of which the first has that position in the roster. */
void rosters_insert_tours(Db *db, const char *id, int first_position, const char *tours);
bool rosters_exists(Db *db, const char *id);
/* The head, and the Unix time at which it was stored. */
Rows *rosters_head(Db *db, const char *id);
Rows *rosters_tours(Db *db, const char *id, const TourFilter *filter);
