#include "server/areas/location_histories.h"

#include "api/areas/definition.h"
#include "db/items.h"
#include "db/planned_visits.h"
#include "db/reports.h"
#include "server/areas/area_visits.h"

/* Only visit_state() can tell whether a visit was made. So the search for the nearest one looks a little way beyond the
 * needed days, then several times as far, and in the end at all that there is. */
enum { WIDENING = 4, WIDEST_DAYS = 4000 };

typedef struct {
    LocationHistory *history;
    HistoryNeed need;
    int days_back, days_on;
    PlaceDays read;
} Search;
typedef ARRAY_OF(Search) Searches;

static LocationHistories read_versions(const Area *area, StoredItems locations) {
    Arena *arena = db_arena(area->db);
    Names ids = {0};
    ARRAY_EACH (location, locations)
        ARRAY_ADD(arena, ids, location->latest.id);
    GHashTable *earlier = location_versions_read(arena, items_versions(area->db, area->name, ids));
    LocationHistories histories = {0};
    ARRAY_EACH (location, locations) {
        const ItemVersion *latest = &location->latest;
        LocationHistory history = {.versions = location_versions_of(earlier, latest->id)};
        ARRAY_ADD(arena, history.versions, (LocationVersion){latest, stored_location_read(arena, latest)});
        history.added_on = history.versions.items[0].stored->holds_from;
        ARRAY_ADD(arena, histories, history);
    }
    return histories;
}

static PlaceDays days_to_read(const Area *area, const Search *search) {
    PlaceDays days = {search->history->versions.items[0].stored->id, NO_DATE, NO_DATE};
    DaySpan needed = search->need.days;
    if (needed.from != BEFORE_ALL_DATES && search->days_back <= WIDEST_DAYS)
        days.from = needed.from - search->days_back;
    if (needed.to + search->days_on < area->first_open_day)
        days.to = needed.to + search->days_on;
    return days;
}

static void read_visits(const Area *area, Searches searches) {
    Arena *arena = db_arena(area->db);
    PlacesDays places = {0};
    int first_day = area->first_open_day;
    ARRAY_EACH (search, searches) {
        search->read = days_to_read(area, search);
        ARRAY_ADD(arena, places, search->read);
        first_day = MIN(first_day, search->need.days.from);
    }
    Visits visits =
        visits_join(arena, planned_visits_of(area->db, area->name, places), reports_of(area->db, area->name, places));
    ARRAY_EACH (visit, visits)
        first_day = MIN(first_day, visit->date);
    Circumstances *circumstances = ARENA_NEW(arena, Circumstances);
    *circumstances = area_circumstances(area, first_day == BEFORE_ALL_DATES ? NO_DATE : first_day);
    ARRAY_EACH (search, searches) {
        search->history->visits = visits_at(visits, search->read.place);
        search->history->circumstances = circumstances;
    }
}

/* Returns false if it has all that it needs, or all that there is. */
static bool widen(Arena *arena, Search *search) {
    bool lacks_earlier = search->read.from != NO_DATE && !history_reaches_back(arena, search->history, search->need);
    bool lacks_later =
        search->days_on > 0 && search->read.to != NO_DATE && !history_reaches_on(arena, search->history, search->need);
    if (lacks_earlier)
        search->days_back *= WIDENING;
    if (lacks_later)
        search->days_on *= WIDENING;
    return lacks_earlier || lacks_later;
}

LocationHistories area_location_histories(const Area *area, StoredItems locations, HistoryWindow window) {
    Arena *arena = db_arena(area->db);
    LocationHistories histories = read_versions(area, locations);
    Searches searches = {0};
    ARRAY_EACH (history, histories) {
        Search search = {.history = history, .need = history_need(arena, history, window)};
        search.days_back = search.need.usual_gap;
        search.days_on = window.purpose == WINDOW_FOR_BREACHES ? search.need.usual_gap : 0;
        ARRAY_ADD(arena, searches, search);
    }
    while (searches.count > 0) {
        read_visits(area, searches);
        ARRAY_KEEP(arena, searches, search, widen(arena, search));
    }
    return histories;
}
