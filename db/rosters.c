#include "db/rosters.h"

#include "db/rows.h"
#include "sql_rosters.h"

TourIds rosters_new_tour_ids(Db *db, int count) {
    g_autoptr(Rows) rows = db_query(db, SQL_NEW_TOUR_IDS(integer_text(count).text));
    TourIds ids;
    ARRAY_MAKE(db_arena(db), ids, rows_count(rows));
    for (int row = 0; row < ids.count; row++)
        ids.items[row] = rows_integer(rows, row, 0);
    return ids;
}

void rosters_insert(Db *db, const char *id, const char *head, const char *tour_ids, const char *tour_dates) {
    db_execute(db, SQL_INSERT(id, head, tour_ids, tour_dates));
}

void rosters_insert_tours(Db *db, const char *id, const char *tours) {
    db_execute(db, SQL_INSERT_TOURS(id, tours));
}

DaySpan rosters_span(Db *db, const char *id) {
    g_autoptr(Rows) row = db_query(db, SQL_SPAN(id));
    int first = (int)rows_integer(row, 0, 0);
    int days = (int)rows_integer(row, 0, 1);
    return (DaySpan){first, first + days - 1};
}

bool rosters_exists(Db *db, const char *id) {
    return db_execute(db, SQL_EXISTS(id)) > 0;
}

const RosterHead *rosters_head(Db *db, const char *id, bool is_wanted) {
    const Rows *row = db_select(db, SQL_HEAD(id, boolean_text(is_wanted)));
    if (rows_count(row) == 0)
        return NULL;
    RosterHead *head = ARENA_NEW(db_arena(db), RosterHead);
    *head = (RosterHead){.text = rows_text(row, 0, 0), .made_at = rows_integer(row, 0, 1)};
    return head;
}

StoredTours rosters_tours(Db *db, const char *id, const TourFilter *filter) {
    const Rows *rows = db_select(db, SQL_TOURS(id, filter->from, filter->to, filter->sampler, filter->text));
    StoredTours tours;
    ARRAY_MAKE(db_arena(db), tours, rows_count(rows));
    for (int row = 0; row < tours.count; row++)
        tours.items[row] = (StoredTour){
            .date = rows_text(rows, row, 0),
            .sampler = rows_text(rows, row, 1),
            .body = rows_text(rows, row, 2),
        };
    return tours;
}

int64_t rosters_shortfall(Db *db, const char *id) {
    g_autoptr(Rows) row = db_query(db, SQL_SHORTFALL(id));
    return rows_integer(row, 0, 0);
}
