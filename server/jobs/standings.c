#include "server/jobs/standings.h"

#include "db/areas.h"
#include "db/events.h"
#include "db/items.h"
#include "db/standings.h"
#include "server/areas/announcing.h"
#include "server/areas/area_definition.h"
#include "server/areas/location_histories.h"
#include "server/clock.h"
#include "server/log.h"

/* An area rests for so many times as long as its look took, so that a busy one takes little of the machine. */
enum { REST_FACTOR = 20, LONGEST_REST_MS = 300000 };
/* A day may end for hundreds of areas at once. Those that a round does not reach in this time wait for the next. */
enum { ROUND_US = 100000 };

/* It lives in its area's arena. */
typedef struct {
    const Area *area;
    EventSource source;
    ComplianceFrame frame;
    GHashTable *before;  /* the standings of the last look, by location */
    SiteStandings found; /* at risk or overdue */
    Events events;
} Survey;

static void note_site(Survey *survey, const char *id, const LocationCompliance *compliance) {
    Standing standing = compliance->whole.standing;
    if (standing != STANDING_AT_RISK && standing != STANDING_OVERDUE)
        return;
    Arena *arena = survey->source.arena;
    ARRAY_ADD(arena, survey->found, (SiteStanding){id, STANDING_NAMES[standing]});
    if (g_strcmp0(g_hash_table_lookup(survey->before, id), STANDING_NAMES[standing]) != 0)
        ARRAY_ADD(arena, survey->events, event_of_standing(&survey->source, compliance));
}

static void judge_sites(Survey *survey, StoredItems locations) {
    const Area *area = survey->area;
    DB_SCOPE(area->db);
    HistoryWindow window = {{area->first_open_day, area->today}, WINDOW_FOR_STANDING};
    LocationHistories histories = area_location_histories(area, locations, window);
    for (int i = 0; i < locations.count; i++) {
        LocationCompliance compliance = compliance_of(db_arena(area->db), &histories.items[i], survey->frame);
        note_site(survey, locations.items[i].latest.id, &compliance);
    }
}

static ComplianceFrame frame_of_today(const Area *area) {
    g_auto(Errors) ignored = {0};
    const Definition *settings = area_load_settings(area, &ignored);
    int horizon_end = area->today + (settings ? definition_days(settings) : 0);
    return (ComplianceFrame){
        .counted = {area->today, area->today},
        .today = area->today,
        .sight = MAX(area->published_end, horizon_end) - 1,
    };
}

static Survey survey_area(const Area *area, const atomic_bool *is_stopping) {
    Survey survey = {
        .area = area,
        .source = area_event_source(area),
        .frame = frame_of_today(area),
        .before = arena_table(area->arena),
    };
    SiteStandings before = standings_list(area->db, area->name);
    ARRAY_EACH (site, before)
        g_hash_table_insert(survey.before, (char *)site->location, (char *)site->standing);
    StoredItems locations = items_all_locations(area->db, area->name);
    ARRAY_KEEP(area->arena, locations, location, !item_is_removed(location));
    for (int first = 0; first < locations.count && !*is_stopping; first += HISTORIES_AT_ONCE)
        judge_sites(&survey, locations_batch(locations, first));
    return survey;
}

/* The area is locked only here, and only if a standing has changed. What has happened since the survey began makes the
 * area due again. */
static void store(const Survey *survey, StandingLook look, Feed seen) {
    Db *db = survey->area->db;
    const char *name = survey->area->name;
    bool has_changed = survey->events.count > 0 || survey->found.count != (int)g_hash_table_size(survey->before);
    look.last_event = seen.last_number + survey->events.count;
    db_begin(db);
    if (has_changed)
        areas_lock(db, name);
    bool is_same_area = events_feed(db, name).closed_until == seen.closed_until;
    if (is_same_area && standings_note_look(db, name, &look) && has_changed) {
        standings_replace(db, name, survey->found);
        events_add(db, name, survey->events);
    }
    db_commit(db);
}

static void look_at(Db *db, const char *name, const atomic_bool *is_stopping) {
    gint64 began_at = g_get_monotonic_time();
    db_begin_reading(db);
    const Area *area = area_open(db, name);
    if (!area)
        return;
    StandingLook look = {
        .serial = standings_serial(db, name),
        .data_version = area->stored->data_version,
        .holds_until = area_day_ends_at(area),
    };
    Feed seen = events_feed(db, name);
    Survey survey = survey_area(area, is_stopping);
    if (!db_commit(db) || *is_stopping)
        return;
    look.rest_ms = (int)MIN((g_get_monotonic_time() - began_at) / 1000 * REST_FACTOR, LONGEST_REST_MS);
    store(&survey, look, seen);
}

/* After the database has refused a look, so that the log is not flooded. */
static void put_off(Db *db, const char *name) {
    log_message("error", "database", "in area %s: %s", name, db_error(db));
    db_reset(db);
    standings_note_look(db, name, &(StandingLook){.serial = standings_serial(db, name), .rest_ms = LONGEST_REST_MS});
}

void standings_look_after(Db *db, const atomic_bool *is_stopping) {
    Names due = standings_due(db, clock_now());
    /* The names must outlive a reset. */
    G_GNUC_UNUSED g_autoptr(Arena) names = arena_ref(db_arena(db));
    gint64 round_ends_at = g_get_monotonic_time() + ROUND_US;
    ARRAY_EACH (name, due) {
        if (*is_stopping || db_status(db) == DB_UNAVAILABLE || g_get_monotonic_time() > round_ends_at)
            return;
        db_reset(db);
        look_at(db, *name, is_stopping);
        if (db_status(db) == DB_BROKEN)
            put_off(db, *name);
    }
}
