#include "db/publications.h"

#include "db/watch.h"
#include "sql_publications.h"

/* Only the tours that differ are written, so that a small change is quick in a long roster. */
void publications_add(Db *db, const char *area, const char *roster_id) {
    g_autofree char *start = db_value(db, SQL_ADD(area, roster_id));
    db_execute(db, SQL_DROP_CHANGED_TOURS(area, roster_id, start));
    db_execute(db, SQL_ADD_CHANGED_TOURS(area, roster_id));
    db_execute(db, SQL_DATE_NEW_ITEMS(area, start));
    db_notify(db, TOPIC_WATCH);
}

Rows *publications_list(Db *db, const char *area, Page page) {
    return db_query(db, SQL_LIST(area, PAGE_CURSOR(page), PAGE_ROWS(page)));
}

bool publications_cover(Db *db, const char *area, const char *date) {
    return db_execute(db, SQL_COVER(area, date)) > 0;
}

Rows *publications_view_digest(Db *db, const char *area, const TourFilter *filter) {
    return db_query(db, SQL_VIEW(area, filter->from, filter->to, filter->sampler, boolean_text(false)));
}

Rows *publications_view(Db *db, const char *area, const TourFilter *filter) {
    return db_query(db, SQL_VIEW(area, filter->from, filter->to, filter->sampler, boolean_text(true)));
}

char *publications_previous(Db *db, const char *area, const char *from, const char *to) {
    return db_value(db, SQL_PREVIOUS(area, from, to));
}

char *publications_tour_with(Db *db, const char *area, const char *place, const char *from) {
    return db_value(db, SQL_TOUR_WITH(area, place, from));
}

Rows *publications_compare(Db *db, const char *area, const char *roster_id) {
    return db_query(db, SQL_COMPARE(area, roster_id));
}
