/* Stored rosters. They never change. */
#pragma once

#include "db/connection.h"

/* Each part may be NULL. Both dates are inclusive. */
typedef struct {
    const char *from, *to, *sampler;
    const char *text; /* that the tour's JSON holds; only rosters_tours takes this */
} TourFilter;

enum { TOUR_DATE, TOUR_SAMPLER, TOUR_BODY };

/* A row for each. */
Rows *rosters_new_tour_ids(Db *db, int count);
/* The two lists have spaces between. Each id is a new one, or that of a tour that is published. */
void rosters_insert(Db *db, const char *id, const char *head, const char *tour_ids, const char *tour_dates);
/* `tours` is a JSON array of [new id, tour]. */
void rosters_insert_tours(Db *db, const char *id, const char *tours);
/* Its first day, and how many it has. */
Rows *rosters_span(Db *db, const char *id);
bool rosters_exists(Db *db, const char *id);
/* The head, or an empty object if it is not wanted; and the Unix time at which it was stored. */
Rows *rosters_head(Db *db, const char *id, bool is_wanted);
Rows *rosters_tours(Db *db, const char *id, const TourFilter *filter);

int64_t rosters_shortfall(Db *db, const char *id);
