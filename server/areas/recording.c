#include "server/areas/recording.h"

#include "api/areas/report_changes.h"
#include "api/areas/report_duties.h"
#include "api/areas/report_locating.h"
#include "api/areas/report_times.h"
#include "api/text/dates.h"
#include "db/items.h"
#include "db/reports.h"
#include "server/areas/announcing.h"
#include "server/areas/area_visits.h"
#include "server/areas/editing.h"
#include "server/areas/own_reports.h"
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

/* What they are given lives in the area's arena. */
static void complete_reports(const Area *area, GivenReports given, Author author, Errors *errors) {
    Arena *arena = area->arena;
    g_assert(arena == db_arena(area->db));
    AllWhereabouts visits = reports_find_visits(area->db, area->name, reports_visit_ids(arena, given));
    AllWhereabouts samples = reports_find_samples(area->db, area->name, reports_sample_ids(arena, given));
    reports_locate(arena, given, visits, samples, area->today, errors);
    reports_fix_times(arena, given, area->zone, area->instant, area->now, errors);
    ARRAY_EACH (one, given) {
        one->report.reported_by = author.key_id;
        one->report.own_sampler = author.sampler;
        if (!one->report.sampler)
            one->report.sampler = author.sampler;
    }
}

/* Only a report that says when it was made can be an old one. */
static Revisions revisions_to_weigh(const Area *area, GivenReports given) {
    Arena *arena = db_arena(area->db);
    ARRAY_KEEP(arena, given, one, one->report.is_dated);
    return reports_revisions(area->db, area->name, reports_days_named(arena, given));
}

static void store_changes(const Area *area, const ReportChanges *changes, Author author) {
    Ending correction = {.key_id = author.key_id, .instant = area->instant};
    reports_keep_revisions(area->db, area->name, changes->corrected, correction);
    reports_keep_revisions(area->db, area->name, changes->latecomers, correction);
    reports_delete(area->db, changes->outdated);
    reports_save(area->db, area->name, changes->saved);
    announce_reports(area, changes->saved);
    note_surprises(area, changes->surprises);
}

Recorded area_record_reports(const Area *area, GivenReports given, bool is_from_list, Author author, Errors *errors) {
    Db *db = area->db;
    complete_reports(area, given, author, errors);
    DB_SCOPE(db);
    Arena *arena = db_arena(db);
    AreaVisits known = area_visits_of(area, reports_days_named(arena, given));
    Recorded recorded = {.refusal = own_reports_refusal(area, given, known.visits, author.sampler)};
    if (recorded.refusal)
        return recorded;
    ReportContext context = {
        .items = area_standing_items(area, items_with_ids(db, area->name, reports_ids(arena, given))),
        .visits = known.visits,
        .circumstances = &known.circumstances,
        .today = area->today,
        .is_from_list = is_from_list,
    };
    Reports reports = reports_by_duty(arena, given, &context, errors);
    if (errors->count > 0)
        return recorded;
    ReportChanges changes =
        report_changes(arena, reports, known.visits, revisions_to_weigh(area, given), &known.circumstances);
    recorded.refusal = own_corrections_refusal(area, changes.corrected, author.sampler);
    if (recorded.refusal)
        return recorded;
    store_changes(area, &changes, author);
    if (changes.saved.count > 0)
        reconsider_requests(area, context.items);
    recorded.changed = changes.changed_days;
    recorded.reinstated = changes.reinstated;
    recorded.superseded = changes.superseded;
    ARRAY_EACH (one, given)
        if (one->is_of_replaced_sample)
            recorded.replaced++;
    recorded.superseded += recorded.replaced;
    return recorded;
}

static bool is_meant(const Report *report, const char *duty) {
    return !duty || g_strcmp0(report->duty, duty) == 0;
}

/* What other reports implied goes with the last of them. */
static Reports reports_to_withdraw(Arena *arena, Reports stored, const char *duty, const char *sampler) {
    Reports chosen = stored;
    ARRAY_KEEP(arena, chosen, report,
               is_meant(report, duty) && (!sampler || g_strcmp0(report->own_sampler, sampler) == 0));
    int stated = 0;
    ARRAY_EACH (report, stored)
        stated += !report->is_implied;
    ARRAY_EACH (report, chosen)
        stated -= !report->is_implied;
    return stated == 0 && chosen.count > 0 ? stored : chosen;
}

Recorded area_withdraw_reports(const Area *area, const char *place, int date, const char *duty, Author author) {
    Reports stored =
        reports_of(area->db, area->name, (PlacesDays){.items = &(PlaceDays){place, date, date}, .count = 1});
    Reports reports = reports_to_withdraw(area->arena, stored, duty, author.sampler);
    ARRAY_KEEP(area->arena, stored, report, is_meant(report, duty));
    const char *refusal =
        own_withdrawal_refusal(area, place, date, stored.count > 0 && reports.count == 0, author.sampler);
    if (refusal || reports.count == 0)
        return (Recorded){.refusal = refusal};
    reports_keep_revisions(area->db, area->name, reports, (Ending){true, author.key_id, area->instant});
    reports_delete(area->db, reports);
    announce_withdrawn_reports(area, reports);
    items_unmark_finished(area->db, area->name, (Names){.items = &place, .count = 1});
    area_changed(area, stale_cause_of("report", place), "The report of %s on %s was withdrawn.",
                 area_item_words(area, ITEM_LOCATION, place), date_text(date).text);
    return (Recorded){.changed = reports.count};
}
