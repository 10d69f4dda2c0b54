/* Reads an area's visits, with what their state depends on. All that it returns is in db_arena. */
#pragma once

#include "api/areas/day_under_way.h"
#include "db/rosters.h"
#include "server/areas/area.h"

typedef struct {
    Visits visits;
    Circumstances circumstances;
} AreaVisits;

AreaVisits area_visits_of(const Area *area, PlacesDays places);
/* Of all time. */
AreaVisits area_visits_at(const Area *area, Names places);
/* Either date may be NO_DATE. */
AreaVisits area_visits_between(const Area *area, int from, int to);
/* For visits from that date on, which may be NO_DATE. */
Circumstances area_circumstances(const Area *area, int from);

/* That day's published tours, and what is known of them. */
DayUnderWay area_day_under_way(const Area *area, int date);
TourRecords stored_tours_parse(Arena *arena, StoredTours stored);

/* How many visits have come to count as missed, for want of a report, since that Unix time. */
int area_count_lapsed_since(const Area *area, int64_t instant);
/* The same, since the earliest that one of those published days was planned. */
int area_count_lapsed(const Area *area, DaySpan days);

typedef struct {
    TourRecord tour;
    const StopRecord *stop;
    const char *visit_id;
} PublishedStop;

/* The first published stop at that place on a day that has not ended, or NULL. A missed try does not count. */
const PublishedStop *area_next_stop(const Area *area, const char *place);
/* NULL only if the database has failed. */
const PublishedStop *area_stop_of(const Area *area, const PlannedVisit *plan);
