#include "db/publications.h"

#include "db/rows.h"
#include "db/watch.h"
#include "sql_publications.h"

void publications_add(Db *db, const char *area, const char *roster_id, const char *mended_from, DaySpan days) {
    db_execute(db, SQL_ADD(area, roster_id, mended_from, DATE_PARAMETER(days.from), DATE_PARAMETER(days.to)));
    db_notify(db, TOPIC_WATCH);
}

void publications_confirm_day(Db *db, const char *area, int date, int64_t causes_seen, int64_t seen_at) {
    db_execute(db,
               SQL_CONFIRM_DAY(area, DATE_PARAMETER(date), integer_text(causes_seen).text, integer_text(seen_at).text));
}

void publications_withdraw(Db *db, const char *area, int from) {
    db_execute(db, SQL_WITHDRAW(area, DATE_PARAMETER(from)));
    db_notify(db, TOPIC_WATCH);
}

Publications publications_list(Db *db, const char *area, Page page) {
    const Rows *rows = db_select(db, SQL_LIST(area, PAGE_CURSOR(page), PAGE_ROWS(page)));
    Publications publications;
    ARRAY_MAKE(db_arena(db), publications, rows_count(rows));
    for (int row = 0; row < publications.count; row++)
        publications.items[row] = (Publication){
            .position = rows_integer(rows, row, 0),
            .roster_id = rows_text(rows, row, 1),
            .mended_from = rows_text(rows, row, 2),
            .start_date = rows_date(rows, row, 3),
            .days = (int)rows_integer(rows, row, 4),
            .in_force_from = rows_date(rows, row, 5),
            .published_at = rows_text(rows, row, 6),
        };
    return publications;
}

bool publications_include(Db *db, const char *area, const char *roster_id) {
    return db_execute(db, SQL_INCLUDES(area, roster_id)) > 0;
}

PublishedDays publications_days(Db *db, const char *area, int from) {
    const Rows *rows = db_select(db, SQL_DAYS(area, DATE_PARAMETER(from)));
    PublishedDays days;
    ARRAY_MAKE(db_arena(db), days, rows_count(rows));
    for (int row = 0; row < days.count; row++)
        days.items[row] = (PublishedDay){
            .date = rows_date(rows, row, 0),
            .publication = rows_integer(rows, row, 1),
            .roster_id = rows_text(rows, row, 2),
            .looks_ahead = rows_boolean(rows, row, 3),
            .seen_at = rows_integer(rows, row, 4),
            .overnight_until_s = rows_integer(rows, row, 5),
        };
    return days;
}

bool publications_had_stop(Db *db, const char *area, const char *place, int date, const char *sampler) {
    return db_execute(db, SQL_HAD_STOP(area, place, DATE_PARAMETER(date), sampler)) > 0;
}
