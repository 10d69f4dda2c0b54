#include "db/published_tours.h"

#include "db/batch.h"
#include "sql_published_tours.h"

StoredTours published_tours_view(Db *db, const char *area, const TourFilter *filter, int night, bool with_bodies) {
    const Rows *rows = db_select(db, SQL_VIEW(area, filter->from, filter->to, filter->sampler, DATE_PARAMETER(night),
                                              boolean_text(with_bodies)));
    StoredTours tours;
    ARRAY_MAKE(db_arena(db), tours, rows_count(rows));
    for (int row = 0; row < tours.count; row++)
        tours.items[row] = (StoredTour){
            .date = rows_text(rows, row, 0),
            .sampler = rows_text(rows, row, 1),
            .body = rows_text(rows, row, 2),
            .digest = rows_text(rows, row, 3),
            .visit_ids = rows_text(rows, row, 4),
        };
    return tours;
}

static ToursWithIds select_with_ids(Db *db, Statement statement) {
    const Rows *rows = db_select(db, statement);
    ToursWithIds tours;
    ARRAY_MAKE(db_arena(db), tours, rows_count(rows));
    for (int row = 0; row < tours.count; row++)
        tours.items[row] = (TourWithId){rows_integer(rows, row, 0), rows_text(rows, row, 1)};
    return tours;
}

ToursWithIds published_tours_digests(Db *db, const char *area, const char *from) {
    return select_with_ids(db, SQL_DIGESTS(area, from));
}

bool published_tours_differ(Db *db, const char *area, const char *roster_id, int start, int until) {
    return db_execute(db, SQL_DIFFERS_BEFORE(area, roster_id, DATE_PARAMETER(start), DATE_PARAMETER(until))) > 0;
}

PublishedFigures published_tours_figures(Db *db, const char *area, DaySpan days) {
    const Rows *rows = db_select(db, SQL_FIGURES(area, DATE_PARAMETER(days.from), DATE_PARAMETER(days.to)));
    return (PublishedFigures){
        .days = {rows_date(rows, 0, 0), rows_date(rows, 0, 1)},
        .total_s = rows_integer(rows, 0, 2),
        .tours = rows_integer(rows, 0, 3),
        .visits = rows_integer(rows, 0, 4),
    };
}

WorkedTours published_tours_worked(Db *db, const char *area, DaySpan days) {
    const Rows *rows = db_select(db, SQL_WORKED(area, DATE_PARAMETER(days.from), DATE_PARAMETER(days.to)));
    WorkedTours tours;
    ARRAY_MAKE(db_arena(db), tours, rows_count(rows));
    for (int row = 0; row < tours.count; row++)
        tours.items[row] = (WorkedTour){
            .first.date = rows_date(rows, row, 0),
            .first.sampler = rows_text(rows, row, 1),
            .first.overnight_until_s = rows_integer(rows, row, 2),
            .working_s = rows_integer(rows, row, 3),
            .has_visits = rows_text(rows, row, 4) != NULL,
            .first.start_s = rows_integer(rows, row, 4),
        };
    return tours;
}

TourSlots published_tours_drop_others(Db *db, const char *area, const char *roster_id, DaySpan days) {
    const Rows *rows =
        db_select(db, SQL_DROP_OTHERS(area, roster_id, DATE_PARAMETER(days.from), DATE_PARAMETER(days.to)));
    TourSlots slots;
    ARRAY_MAKE(db_arena(db), slots, rows_count(rows));
    for (int row = 0; row < slots.count; row++)
        slots.items[row] = (TourSlot){rows_date(rows, row, 0), rows_text(rows, row, 1)};
    return slots;
}

ToursWithIds published_tours_lacking(Db *db, const char *area, const char *roster_id, DaySpan days) {
    return select_with_ids(db, SQL_LACKING(area, roster_id, DATE_PARAMETER(days.from), DATE_PARAMETER(days.to)));
}

void published_tours_add(Db *db, const char *area, const char *roster_id, DaySpan days, PublishedTours tours) {
    Batch batch = batch_new(db);
    ARRAY_EACH (tour, tours) {
        batch_row(batch);
        batch_date(batch, "date", tour->slot.date);
        batch_text(batch, "sampler", tour->slot.sampler);
        batch_integer(batch, "tour_id", tour->tour_id);
        batch_text(batch, "digest", tour->digest);
        batch_text(batch, "visit_ids", tour->visit_ids);
        batch_integer(batch, "working_s", tour->working_s);
        batch_integer(batch, "overnight_until_s", tour->overnight_until_s);
    }
    db_execute(db, SQL_ADD(area, batch_parameter(batch)));
    db_execute(db, SQL_ORDER_AS(area, roster_id, DATE_PARAMETER(days.from), DATE_PARAMETER(days.to)));
}
