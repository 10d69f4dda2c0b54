#include "db/planned_visits.h"

#include "db/batch.h"
#include "sql_planned_visits.h"

static Assumption read_assumption(const Rows *rows, int row, int column) {
    if (!rows_text(rows, row, column))
        return ASSUME_AS_THE_AREA_DOES;
    return rows_boolean(rows, row, column) ? ASSUME_DONE : ASSUME_MISSED;
}

static PlannedVisits select_planned(Db *db, Statement statement) {
    const Rows *rows = db_select(db, statement);
    PlannedVisits visits;
    ARRAY_MAKE(db_arena(db), visits, rows_count(rows));
    for (int row = 0; row < visits.count; row++)
        visits.items[row] = (PlannedVisit){
            .visit_id = rows_text(rows, row, 0),
            .place = rows_text(rows, row, 1),
            .duty = rows_text(rows, row, 2),
            .date = rows_date(rows, row, 3),
            .sampler = rows_text(rows, row, 4),
            .stop = (int)rows_integer(rows, row, 5),
            .kind = rows_boolean(rows, row, 6) ? STOP_REQUEST : STOP_LOCATION,
            .location = rows_text(rows, row, 7),
            .start_s = rows_integer(rows, row, 8),
            .overnight_until_s = rows_integer(rows, row, 9),
            .assumption = read_assumption(rows, row, 10),
        };
    return visits;
}

PlannedVisits planned_visits_of(Db *db, const char *area, PlacesDays places) {
    return places.count > 0 ? select_planned(db, SQL_OF_PLACES(area, places_parameter(db, places)))
                            : (PlannedVisits){0};
}

PlannedVisits planned_visits_between(Db *db, const char *area, int from, int to) {
    return select_planned(db, SQL_BETWEEN(area, DATE_PARAMETER(from), DATE_PARAMETER(to)));
}

PlannedVisits planned_visits_drop(Db *db, const char *area, TourSlots tours) {
    if (tours.count == 0)
        return (PlannedVisits){0};
    Batch batch = batch_new(db);
    ARRAY_EACH (tour, tours) {
        batch_row(batch);
        batch_date(batch, "date", tour->date);
        batch_text(batch, "sampler", tour->sampler);
    }
    return select_planned(db, SQL_DROP(area, batch_parameter(batch)));
}

void planned_visits_add(Db *db, const char *area, PlannedVisits visits) {
    enum { ROWS_AT_ONCE = 20000 };
    for (int first = 0; first < visits.count; first += ROWS_AT_ONCE) {
        DB_SCOPE(db);
        Batch batch = batch_new(db);
        PlannedVisits part = {.items = visits.items + first, .count = MIN(ROWS_AT_ONCE, visits.count - first)};
        ARRAY_EACH (visit, part) {
            batch_row(batch);
            batch_text(batch, "visit_id", visit->visit_id);
            batch_text(batch, "place", visit->place);
            batch_text(batch, "duty", empty_if_null(visit->duty));
            batch_date(batch, "date", visit->date);
            batch_text(batch, "sampler", visit->sampler);
            batch_integer(batch, "position", visit->stop);
            batch_text(batch, "kind", visit->kind == STOP_REQUEST ? "request" : "location");
            batch_integer(batch, "start_s", visit->start_s);
            batch_integer(batch, "overnight_until_s", visit->overnight_until_s);
        }
        db_execute(db, SQL_ADD(area, batch_parameter(batch)));
    }
}

void planned_visits_fix_assumption(Db *db, const char *area, int before, Assumption assumption) {
    g_assert(assumption != ASSUME_AS_THE_AREA_DOES);
    db_execute(db, SQL_FIX_ASSUMPTION(area, DATE_PARAMETER(before), boolean_text(assumption == ASSUME_DONE)));
}
