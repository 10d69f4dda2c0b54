/* Stored rosters. They never change. */
#pragma once

#include "db/connection.h"

/* Each part may be NULL. Both dates are inclusive. */
typedef struct {
    const char *from, *to, *sampler;
    const char *text; /* that the tour's JSON holds; only rosters_tours takes this */
} TourFilter;

typedef struct {
    const char *date, *sampler;
    const char *body;      /* JSON */
    const char *digest;    /* the body's MD5; NULL unless it is read as a published tour */
    const char *visit_ids; /* likewise; see stop_ids.h */
} StoredTour;
typedef ARRAY_OF(StoredTour) StoredTours;

/* A roster without its tours. */
typedef struct {
    const char *text; /* JSON */
    int64_t made_at;  /* Unix time */
} RosterHead;

typedef ARRAY_OF(int64_t) TourIds;

TourIds rosters_new_tour_ids(Db *db, int count);
/* The two lists have spaces between. Each id is a new one, or that of a tour that is published. */
void rosters_insert(Db *db, const char *id, const char *head, const char *tour_ids, const char *tour_dates);
/* `tours` is a JSON array of [new id, tour]. */
void rosters_insert_tours(Db *db, const char *id, const char *tours);
/* Its first and last date. The span is empty if there is no such roster. */
DaySpan rosters_span(Db *db, const char *id);
bool rosters_exists(Db *db, const char *id);
/* NULL if there is no such roster. The text is an empty object if it is not wanted. */
const RosterHead *rosters_head(Db *db, const char *id, bool is_wanted);
StoredTours rosters_tours(Db *db, const char *id, const TourFilter *filter);

int64_t rosters_shortfall(Db *db, const char *id);
