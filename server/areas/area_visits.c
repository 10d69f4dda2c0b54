#include "server/areas/area_visits.h"

#include "api/text/dates.h"
#include "db/disruptions.h"
#include "db/planned_visits.h"
#include "db/reports.h"

Circumstances area_circumstances(const Area *area, int from) {
    Disruptions disruptions = disruptions_since(area->db, area->name, from);
    return circumstances_new(db_arena(area->db), area->now, area->stored->assumes_done, disruptions);
}

static AreaVisits joined(const Area *area, PlannedVisits planned, Reports reports) {
    int first = area->today;
    ARRAY_EACH (plan, planned)
        first = MIN(first, plan->date);
    return (AreaVisits){visits_join(db_arena(area->db), planned, reports), area_circumstances(area, first)};
}

AreaVisits area_visits_of(const Area *area, PlacesDays places) {
    return joined(area, planned_visits_of(area->db, area->name, places), reports_of(area->db, area->name, places));
}

static PlacesDays for_all_time(const Area *area, Names places) {
    PlacesDays days = {0};
    ARRAY_EACH (place, places)
        ARRAY_ADD(db_arena(area->db), days, (PlaceDays){*place, NO_DATE, NO_DATE});
    return days;
}

AreaVisits area_visits_at(const Area *area, Names places) {
    return area_visits_of(area, for_all_time(area, places));
}

AreaVisits area_visits_between(const Area *area, int from, int to) {
    return joined(area, planned_visits_between(area->db, area->name, from, to),
                  reports_between(area->db, area->name, from, to));
}

TourRecords stored_tours_parse(Arena *arena, StoredTours stored) {
    TourRecords tours = {0};
    ARRAY_EACH (tour, stored)
        ARRAY_ADD(arena, tours, tour_parse(arena, tour->body));
    return tours;
}

/* `sampler` may be NULL. */
static TourRecords tours_on(const Area *area, int date, const char *sampler) {
    DateText day = date_text(date);
    TourFilter filter = {.from = day.text, .to = day.text, .sampler = sampler};
    return stored_tours_parse(db_arena(area->db), published_tours_view(area->db, area->name, &filter, NO_DATE, true));
}

DayUnderWay area_day_under_way(const Area *area, int date) {
    AreaVisits known = area_visits_between(area, date, date);
    return day_under_way_new(db_arena(area->db), date, tours_on(area, date, NULL), known.visits, known.circumstances);
}

int area_count_lapsed(const Area *area, DaySpan days) {
    int64_t earliest = area->instant;
    ARRAY_EACH (day, area->days)
        if (days.from <= day->date && day->date <= days.to && day->seen_at > 0)
            earliest = MIN(earliest, day->seen_at);
    return area_count_lapsed_since(area, earliest);
}

int area_count_lapsed_since(const Area *area, int64_t instant) {
    Seconds seen_s;
    int seen_on = wall_clock_date(area->zone, instant, &seen_s);
    Moment seen = moment_of(seen_on, seen_s);
    const PublishedDay *yesterday = area_published_day(area, area->today - 1);
    bool may_have_ended = seen_on < area->today || (yesterday && yesterday->overnight_until_s > 0);
    if (instant >= area->instant || !may_have_ended)
        return 0;
    DB_SCOPE(area->db);
    /* The day before may have had a tour that was still out then. */
    AreaVisits past = area_visits_between(area, seen_on - 1, area->today - 1);
    int count = 0;
    const Visit *counted = NULL;
    ARRAY_EACH (visit, past.visits) {
        if (visit->report || planned_is_assumed_done(visit->plan, &past.circumstances))
            continue;
        Moment end = planned_day_end(visit->plan);
        bool is_counted = counted && counted->date == visit->date && g_str_equal(counted->place, visit->place);
        if (seen < end && end <= area->now && !is_counted) {
            counted = visit;
            count++;
        }
    }
    return count;
}

const PublishedStop *area_next_stop(const Area *area, const char *place) {
    PlacesDays wanted = {.items = &(PlaceDays){place, area->first_open_day, NO_DATE}, .count = 1};
    PlannedVisits planned = planned_visits_of(area->db, area->name, wanted);
    const PlannedVisit *next = NULL;
    ARRAY_EACH (plan, planned)
        if (area->now < planned_day_end(plan) && (!next || plan->date < next->date))
            next = plan;
    return next ? area_stop_of(area, next) : NULL;
}

const PublishedStop *area_stop_of(const Area *area, const PlannedVisit *plan) {
    TourRecords tours = tours_on(area, plan->date, plan->sampler);
    if (tours.count == 0)
        return NULL;
    g_assert(plan->stop <= tours.items->stops.count);
    PublishedStop *found = ARENA_NEW(db_arena(area->db), PublishedStop);
    *found = (PublishedStop){*tours.items, &tours.items->stops.items[plan->stop - 1], plan->visit_id};
    return found;
}
