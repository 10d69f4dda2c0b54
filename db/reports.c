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
    };
}

static Reports select_reports(Db *db, Statement statement) {
    const Rows *rows = db_select(db, statement);
    Reports reports;
    ARRAY_MAKE(db_arena(db), reports, rows_count(rows));
    for (int row = 0; row < reports.count; row++) {
        reports.items[row] = read_report(rows, row);
        reports.items[row].is_implied = rows_boolean(rows, row, 11);
        reports.items[row].reported_moment = rows_integer(rows, row, 12);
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
    const Rows *rows = db_select(db, SQL_REVISIONS(area, places_parameter(db, places)));
    Revisions revisions;
    ARRAY_MAKE(db_arena(db), revisions, rows_count(rows));
    for (int row = 0; row < revisions.count; row++)
        revisions.items[row] = (Revision){
            .report = read_report(rows, row),
            .is_withdrawal = rows_boolean(rows, row, 11),
            .ended_at = rows_text(rows, row, 12),
            .ended_by = rows_text(rows, row, 13),
            .ended_us = rows_integer(rows, row, 14),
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

void reports_save(Db *db, const char *area, Reports reports) {
    Batch batch = batch_new(db);
    ARRAY_EACH (report, reports) {
        batch_row(batch);
        batch_text(batch, "visit_id", report->visit_id);
        batch_text(batch, "place", report->place);
        batch_text(batch, "duty", empty_if_null(report->duty));
        batch_date(batch, "date", report->date);
        batch_text(batch, "sampler", report->sampler);
        batch_text(batch, "outcome", OUTCOME_NAMES[report->outcome]);
        batch_boolean(batch, "is_implied", report->is_implied);
        batch_text(batch, "note", report->note);
        batch_text(batch, "labels", report->labels);
        batch_text(batch, "reported_by", report->reported_by);
        batch_integer(batch, "reported_moment", report->reported_moment);
    }
    if (reports.count > 0)
        db_execute(db, SQL_SAVE(area, batch_parameter(batch)));
}

static const char *positions_parameter(Db *db, Reports reports) {
    Batch batch = batch_new(db);
    ARRAY_EACH (report, reports) {
        batch_row(batch);
        batch_integer(batch, "position", report->position);
    }
    return batch_parameter(batch);
}

void reports_keep_revisions(Db *db, Reports reports, bool is_withdrawal, const char *key_id) {
    if (reports.count > 0)
        db_execute(db, SQL_KEEP_REVISIONS(positions_parameter(db, reports), boolean_text(is_withdrawal), key_id));
}

void reports_delete(Db *db, Reports reports) {
    if (reports.count > 0)
        db_execute(db, SQL_DELETE(positions_parameter(db, reports)));
}
