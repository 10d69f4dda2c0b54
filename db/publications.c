#include "db/publications.h"

#include "db/watch.h"
#include "sql_publications.h"

/* Only the tours that differ are written, so that a small change is quick in a long roster. */
bool publications_add(Db *db, const char *area, const char *roster_id, const char *from, const char *last) {
    db_execute(db, SQL_ADD(area, roster_id, from, last));
    g_autoptr(Rows) dropped = db_query(db, SQL_DROP_CHANGED_TOURS(area, roster_id, from, last));
    int added = db_execute(db, SQL_ADD_CHANGED_TOURS(area, roster_id, from));
    db_notify(db, TOPIC_WATCH);
    return rows_integer(dropped, 0, 0) + added > 0;
}

void publications_withdraw(Db *db, const char *area, const char *from) {
    db_execute(db, SQL_WITHDRAW(area, from));
    db_notify(db, TOPIC_WATCH);
}

bool publications_differ_before(Db *db, const char *area, const char *roster_id, const char *start, const char *from) {
    return db_execute(db, SQL_DIFFERS_BEFORE(area, roster_id, start, from)) > 0;
}

Rows *publications_list(Db *db, const char *area, Page page) {
    return db_query(db, SQL_LIST(area, PAGE_CURSOR(page), PAGE_ROWS(page)));
}

Rows *publications_parts(Db *db, const char *area, const char *from) {
    return db_query(db, SQL_PARTS(area, from));
}

Rows *publications_digests(Db *db, const char *area, const char *from) {
    return db_query(db, SQL_DIGESTS(area, from));
}

StoredTours publications_view(Db *db, const char *area, const TourFilter *filter, bool with_bodies) {
    const Rows *rows =
        db_select(db, SQL_VIEW(area, filter->from, filter->to, filter->sampler, boolean_text(with_bodies)));
    StoredTours tours;
    ARRAY_MAKE(db_arena(db), tours, rows_count(rows));
    for (int row = 0; row < tours.count; row++)
        tours.items[row] = (StoredTour){
            .date = rows_text(rows, row, 0),
            .sampler = rows_text(rows, row, 1),
            .body = rows_text(rows, row, 2),
            .digest = rows_text(rows, row, 3),
        };
    return tours;
}

char *publications_previous(Db *db, const char *area, const char *from, const char *to) {
    return db_value(db, SQL_PREVIOUS(area, from, to));
}

char *publications_tour_with(Db *db, const char *area, const char *place, const char *from) {
    return db_value(db, SQL_TOUR_WITH(area, place, from));
}

Rows *publications_figures(Db *db, const char *area, const char *from, const char *to) {
    return db_query(db, SQL_FIGURES(area, from, to));
}

bool publications_have_visit(Db *db, const char *area, const char *place, const char *duty, const char *date) {
    return db_execute(db, SQL_HAS_VISIT(area, place, duty, date)) > 0;
}

Rows *publications_hours(Db *db, const char *area, const char *from, const char *monday, const char *start) {
    return db_query(db, SQL_HOURS(area, from, monday, start));
}
