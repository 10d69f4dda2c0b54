#include "db/reports.h"

#include "db/batch.h"
#include "sql_reports.h"

/* The columns that a report and a revision share. */
static Report read_report(const Rows *rows, int row) {
    return (Report){
        .position = rows_integer(rows, row, 0),
        .visit_id = rows_text(rows, row, 1),
        .place = rows_text(rows, row, 2),
        .duty = rows_text(rows, row, 3),
        .date = rows_date(rows, row, 4),
        .sampler = rows_text(rows, row, 5),
        .outcome = (Outcome)rows_choice(rows, row, 6, OUTCOME_NAMES),
        .note = rows_text(rows, row, 7),
        .labels = rows_text(rows, row, 8),
        .reported_at = rows_text(rows, row, 9),
        .reported_by = rows_text(rows, row, 10),
        .sample_id = rows_text(rows, row, 11),
        .taken_at = rows_text(rows, row, 12),
        .left_at = rows_text(rows, row, 13),
        .reason = rows_text(rows, row, 14),
        .reported_ms = rows_integer(rows, row, 15),
    };
}

static Reports select_reports(Db *db, Statement statement) {
    const Rows *rows = db_select(db, statement);
    Reports reports;
    ARRAY_MAKE(db_arena(db), reports, rows_count(rows));
    for (int row = 0; row < reports.count; row++) {
        reports.items[row] = read_report(rows, row);
        reports.items[row].is_implied = rows_boolean(rows, row, 16);
        reports.items[row].reported_moment = rows_integer(rows, row, 17);
        reports.items[row].own_sampler = rows_text(rows, row, 18);
    }
    return reports;
}

Reports reports_of(Db *db, const char *area, PlacesDays places) {
    return places.count > 0 ? select_reports(db, SQL_OF_PLACES(area, places_parameter(db, places))) : (Reports){0};
}

Reports reports_between(Db *db, const char *area, int from, int to) {
    return select_reports(db, SQL_BETWEEN(area, DATE_PARAMETER(from), DATE_PARAMETER(to)));
}

Revisions reports_revisions(Db *db, const char *area, PlacesDays places) {
    if (places.count == 0)
        return (Revisions){0};
    const Rows *rows = db_select(db, SQL_REVISIONS(area, places_parameter(db, places)));
    Revisions revisions;
    ARRAY_MAKE(db_arena(db), revisions, rows_count(rows));
    for (int row = 0; row < revisions.count; row++)
        revisions.items[row] = (Revision){
            .report = read_report(rows, row),
            .is_withdrawal = rows_boolean(rows, row, 16),
            .ended_at = rows_text(rows, row, 17),
            .ended_by = rows_text(rows, row, 18),
            .ended_instant = rows_integer(rows, row, 19),
        };
    return revisions;
}

PlacesDays reports_since_last_done(Db *db, const char *area, int before) {
    G_STATIC_ASSERT(NO_DATE == -2147483648); /* as the statement spells it */
    const Rows *rows = db_select(db, SQL_LAST_DONE(area, DATE_PARAMETER(before)));
    PlacesDays places;
    ARRAY_MAKE(db_arena(db), places, rows_count(rows));
    for (int row = 0; row < places.count; row++)
        places.items[row] = (PlaceDays){rows_text(rows, row, 0), rows_date(rows, row, 1), before - 1};
    return places;
}

Names reports_places_before(Db *db, const char *area, Names places, int before) {
    if (places.count == 0)
        return places;
    return rows_names(db,
                      db_select(db, SQL_HAVE_ANY_BEFORE(area, names_parameter(db, places), DATE_PARAMETER(before))));
}

static AllWhereabouts select_whereabouts(Db *db, Statement statement) {
    const Rows *rows = db_select(db, statement);
    AllWhereabouts all;
    ARRAY_MAKE(db_arena(db), all, rows_count(rows));
    for (int row = 0; row < all.count; row++)
        all.items[row] = (Whereabouts){
            .id = rows_text(rows, row, 0),
            .place = rows_text(rows, row, 1),
            .duty = rows_text(rows, row, 2),
            .date = rows_date(rows, row, 3),
            .is_current = rows_boolean(rows, row, 4),
            .is_void = rows_boolean(rows, row, 5),
        };
    return all;
}

AllWhereabouts reports_find_visits(Db *db, const char *area, Names ids) {
    return ids.count > 0 ? select_whereabouts(db, SQL_OF_VISIT_IDS(area, names_parameter(db, ids)))
                         : (AllWhereabouts){0};
}

AllWhereabouts reports_find_samples(Db *db, const char *area, Names ids) {
    return ids.count > 0 ? select_whereabouts(db, SQL_OF_SAMPLE_IDS(area, names_parameter(db, ids)))
                         : (AllWhereabouts){0};
}

static const char *rows_parameter(Db *db, Reports reports) {
    Batch batch = batch_new(db);
    ARRAY_EACH (report, reports) {
        g_autoptr(GDateTime) second = g_date_time_new_from_unix_utc(report->reported_ms / 1000);
        g_autoptr(GDateTime) made = g_date_time_add(second, report->reported_ms % 1000 * G_TIME_SPAN_MILLISECOND);
        g_autofree char *reported_at = g_date_time_format_iso8601(made);
        batch_row(batch);
        batch_integer(batch, "position", report->position);
        batch_text(batch, "visit_id", report->visit_id);
        batch_text(batch, "place", report->place);
        batch_text(batch, "duty", empty_if_null(report->duty));
        batch_date(batch, "date", report->date);
        batch_text(batch, "sampler", report->sampler);
        batch_text(batch, "outcome", OUTCOME_NAMES[report->outcome]);
        batch_boolean(batch, "is_implied", report->is_implied);
        batch_text(batch, "sample_id", report->sample_id);
        batch_text(batch, "taken_at", report->taken_at);
        batch_text(batch, "left_at", report->left_at);
        batch_text(batch, "reason", report->reason);
        batch_text(batch, "note", report->note);
        batch_text(batch, "labels", report->labels);
        batch_text(batch, "reported_at", reported_at);
        batch_text(batch, "reported_by", report->reported_by);
        batch_text(batch, "own_sampler", report->own_sampler);
        batch_integer(batch, "reported_moment", report->reported_moment);
    }
    return batch_parameter(batch);
}

void reports_save(Db *db, const char *area, Reports reports) {
    enum { ROWS_AT_ONCE = 20000 };
    for (int first = 0; first < reports.count; first += ROWS_AT_ONCE) {
        DB_SCOPE(db);
        Reports part = {.items = reports.items + first, .count = MIN(ROWS_AT_ONCE, reports.count - first)};
        db_execute(db, SQL_SAVE(area, rows_parameter(db, part)));
    }
}

static const char *positions_parameter(Db *db, Reports reports) {
    Batch batch = batch_new(db);
    ARRAY_EACH (report, reports) {
        batch_row(batch);
        batch_integer(batch, "position", report->position);
    }
    return batch_parameter(batch);
}

void reports_keep_revisions(Db *db, const char *area, Reports reports, Ending ending) {
    if (reports.count > 0)
        db_execute(db, SQL_KEEP_REVISIONS(area, rows_parameter(db, reports), boolean_text(ending.is_withdrawal),
                                          ending.key_id, integer_text(ending.instant).text));
}

void reports_delete(Db *db, Reports reports) {
    if (reports.count > 0)
        db_execute(db, SQL_DELETE(positions_parameter(db, reports)));
}
