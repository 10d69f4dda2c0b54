#include "server/areas/recording.h"

#include "api/areas/report_changes.h"
#include "api/areas/report_duties.h"
#include "api/text/dates.h"
#include "db/items.h"
#include "db/publications.h"
#include "db/reports.h"
#include "server/areas/announcing.h"
#include "server/areas/area_visits.h"
#include "server/areas/editing.h"
#include "server/areas/standing_items.h"

/* Whether a request is finished is worked out again when the area is next read. */
static void reconsider_requests(const Area *area, StoredItems named) {
    Names ids = {0};
    ARRAY_EACH (item, named)
        if (item->finished_on != NO_DATE)
            ARRAY_ADD(area->arena, ids, item->latest.id);
    items_unmark_finished(area->db, area->name, ids);
}

static void note_surprises(const Area *area, Names places) {
    if (places.count == 0)
        return;
    area_changed(area, stale_cause_of("report", places.items[0]), "The report of %s is not what the plan expected%s.",
                 area_item_words(area, ITEM_LOCATION, places.items[0]), places.count > 1 ? ", nor are others" : "");
}

int area_record_reports(const Area *area, GivenReports given, bool is_from_list, const char *key_id, Errors *errors) {
    Db *db = area->db;
    DB_SCOPE(db);
    Arena *arena = db_arena(db);
    AreaVisits known = area_visits_of(area, reports_days_named(arena, given));
    ReportContext context = {
        .items = area_standing_items(area, items_with_ids(db, area->name, reports_ids(arena, given))),
        .visits = known.visits,
        .today = area->today,
        .is_from_list = is_from_list,
    };
    Reports reports = reports_by_duty(arena, given, &context, errors);
    if (errors->count > 0)
        return 0;
    ARRAY_EACH (report, reports) {
        report->reported_by = key_id;
        report->reported_moment = area->now;
    }
    ReportChanges changes = report_changes(arena, reports, known.visits, &known.circumstances);
    reports_keep_revisions(db, changes.corrected, false, key_id);
    reports_delete(db, changes.outdated);
    reports_save(db, area->name, changes.saved);
    announce_reports(area, changes.saved);
    if (changes.saved.count > 0)
        reconsider_requests(area, context.items);
    note_surprises(area, changes.surprises);
    return changes.changed_days;
}

static Reports reports_on(const Area *area, const char *place, int date) {
    return reports_of(area->db, area->name, (PlacesDays){.items = &(PlaceDays){place, date, date}, .count = 1});
}

bool area_withdraw_report(const Area *area, const char *place, int date, const char *key_id) {
    Reports reports = reports_on(area, place, date);
    if (reports.count == 0)
        return false;
    reports_keep_revisions(area->db, reports, true, key_id);
    reports_delete(area->db, reports);
    announce_withdrawn_reports(area, reports);
    items_unmark_finished(area->db, area->name, (Names){.items = &place, .count = 1});
    area_changed(area, stale_cause_of("report", place), "The report of %s on %s was withdrawn.",
                 area_item_words(area, ITEM_LOCATION, place), date_text(date).text);
    return true;
}

bool area_visit_is_theirs(const Area *area, const char *place, int date, const char *sampler) {
    Reports reports = reports_on(area, place, date);
    ARRAY_EACH (report, reports)
        if (report->outcome == OUTCOME_DONE && report->sampler && !g_str_equal(report->sampler, sampler))
            return false;
    return publications_had_stop(area->db, area->name, place, date, sampler);
}
