#include "server/areas/publishing.h"

#include "api/areas/tour_visits.h"
#include "api/text/dates.h"
#include "db/areas.h"
#include "db/items.h"
#include "db/planned_visits.h"
#include "db/publications.h"
#include "db/reports.h"
#include "db/stale_causes.h"
#include "server/areas/announcing.h"
#include "server/areas/area_visits.h"
#include "server/areas/stop_identities.h"

/* How long a roster may take from its drawing to its publishing, and still stand for now. */
enum { GRACE_S = 120 };

static bool is_fresh(const Area *area, const Job *job) {
    return area->instant <= job->drawn_at + GRACE_S && job->data_version == area->stored->data_version &&
           job->publication_seen == area->stored->publication;
}

static bool agrees_with_today(const Area *area, const char *roster_id) {
    DB_SCOPE(area->db);
    StoredTours tours =
        rosters_tours(area->db, roster_id, &(TourFilter){.from = area->today_text, .to = area->today_text});
    DayUnderWay today = area_day_under_way(area, area->today);
    return day_agrees_with(&today, stored_tours_parse(db_arena(area->db), tours));
}

Publishable publishable_days(const Area *area, const Job *job, const char *roster_id) {
    Publishable publishable = {.roster_id = roster_id, .days = rosters_span(area->db, roster_id)};
    int start = publishable.days.from;
    if (start > area->today || (start == area->today && is_fresh(area, job)))
        publishable.first = start;
    else
        publishable.first = agrees_with_today(area, roster_id) ? area->today : area->today + 1;
    return publishable;
}

bool publishable_is_uprooted(const Area *area, Publishable publishable) {
    return publishable.first > publishable.days.from &&
           published_tours_differ(area->db, area->name, publishable.roster_id, publishable.days.from,
                                  publishable.first);
}

/* Of the roster's tours that are not in force yet. One is parsed at a time, as a year has many. */
static PublishedTours read_new_tours(const Area *area, const char *roster_id, DaySpan days, PlannedVisits *visits) {
    Arena *arena = db_arena(area->db);
    DB_SCOPE(area->db);
    ToursWithIds lacking = published_tours_lacking(area->db, area->name, roster_id, days);
    PublishedTours tours = {0};
    ARRAY_EACH (stored, lacking) {
        g_autoptr(Arena) scratch = arena_new();
        TourRecord tour = tour_parse(scratch, stored->text);
        PublishedTour published = {
            .slot = {tour.date, arena_text(arena, tour.sampler)},
            .tour_id = stored->id,
            .digest = arena_adopt(arena, g_compute_checksum_for_string(G_CHECKSUM_MD5, stored->text, -1), g_free),
            .working_s = tour_working_s(&tour),
            .overnight_until_s = tour_overnight_until_s(&tour),
        };
        ARRAY_EACH (stop, tour.stops)
            ARRAY_ADD(arena, published.places, stop_is_visit(stop) ? arena_text(arena, stop->id) : NULL);
        ARRAY_ADD(arena, tours, published);
        tour_add_visits(arena, &tour, visits);
    }
    return tours;
}

/* Returns whether any has changed. */
static bool replace_tours(const Area *area, const char *roster_id, DaySpan days) {
    Db *db = area->db;
    DB_SCOPE(db);
    TourSlots dropped = published_tours_drop_others(db, area->name, roster_id, days);
    PlannedVisits replaced = planned_visits_drop(db, area->name, dropped), fresh = {0};
    PublishedTours added = read_new_tours(area, roster_id, days, &fresh);
    identify_stops(area, added, fresh, replaced, days.from);
    published_tours_add(db, area->name, roster_id, days, added);
    planned_visits_add(db, area->name, fresh);
    announce_publication(area, roster_id, days, replaced, fresh);
    return dropped.count + added.count > 0;
}

static void date_new_items(const Area *area, int start) {
    DB_SCOPE(area->db);
    Arena *arena = db_arena(area->db);
    StoredItems items = items_unplanned(area->db, area->name);
    Names ids = {0};
    ARRAY_EACH (item, items)
        if (item->kind == ITEM_LOCATION)
            ARRAY_ADD(arena, ids, item->latest.id);
    Names reported = reports_places_before(area->db, area->name, ids, area->today);
    GHashTable *with_record = arena_table(arena);
    ARRAY_EACH (id, reported)
        g_hash_table_add(with_record, (char *)*id);
    ItemChanges changes = {0};
    ARRAY_EACH (item, items)
        item_apply_first_plan(arena, item, start, area->today, g_hash_table_contains(with_record, item->latest.id),
                              &changes);
    items_save(area->db, area->name, &changes);
    items_date_standing_versions(area->db, area->name, ids, start);
}

/* Notes where the published days no longer follow on from each other. */
static void note_seam(const Area *area, Publishable publishable, bool is_uprooted, bool has_changed) {
    StaleCause cause = stale_cause_of("publication", publishable.roster_id);
    cause.from = publishable.first;
    if (is_uprooted) {
        cause.message = "This roster was planned on earlier days that went otherwise. Plan again.";
    } else if (area->published_end > area->today && publishable.first > area->published_end) {
        cause.message = "Nothing is published for some days before this roster. Plan again to fill them, or withdraw "
                        "its days if its dates are wrong.";
    } else if (has_changed && area->published_end > publishable.days.to + 1) {
        cause.message =
            "The days after this roster were planned on those that it replaced. Plan again to make them fit.";
        cause.from = publishable.days.to + 1;
    }
    if (cause.message)
        stale_causes_add(area->db, area->name, &cause);
}

void publish_days(const Area *area, Publishable publishable) {
    Db *db = area->db;
    if (db_status(db) != DB_OK)
        return;
    DaySpan days = {publishable.first, publishable.days.to};
    g_assert(area->first_open_day <= days.from && days.from <= days.to);
    bool is_uprooted = publishable_is_uprooted(area, publishable);
    publications_add(db, area->name, publishable.roster_id, publishable.mended_from, days);
    areas_see_clock(db, area->name, area->instant);
    bool has_changed = replace_tours(area, publishable.roster_id, days);
    if (days.from >= area->today)
        date_new_items(area, days.from);
    note_seam(area, publishable, is_uprooted, has_changed);
    if ((is_uprooted || has_changed) && stale_causes_unseen(db, area->name, area->first_open_day, NO_DATE, 1).count > 0)
        areas_want_replan(db, area->name);
}
