#include "db/areas.h"

#include "db/batch.h"
#include "sql_areas.h"

void areas_lock(Db *db, const char *name) {
    db_execute(db, SQL_LOCK(name));
}

bool areas_try_lock(Db *db, const char *name) {
    return db_execute(db, SQL_TRY_LOCK(name)) > 0;
}

const AreaRecord *areas_find(Db *db, const char *name) {
    const Rows *rows = db_select(db, SQL_FIND(name));
    if (rows_count(rows) == 0)
        return NULL;
    AreaRecord *area = ARENA_NEW(db_arena(db), AreaRecord);
    *area = (AreaRecord){
        .version = rows_integer(rows, 0, 0),
        .data_version = rows_integer(rows, 0, 1),
        .time_zone = rows_text(rows, 0, 2),
        .assumes_done = rows_boolean(rows, 0, 3),
        .nightly.at_s = (Seconds)rows_integer(rows, 0, 4),
        .nightly.due = rows_integer(rows, 0, 5),
        .nightly.last_date = rows_date(rows, 0, 6),
        .nightly.job_id = rows_text(rows, 0, 7),
        .nightly.failures = (int)rows_integer(rows, 0, 8),
        .nightly.retry_due = rows_integer(rows, 0, 9),
        .publication = rows_integer(rows, 0, 10),
        .last_roster_id = rows_text(rows, 0, 11),
        .today_at_least = rows_date(rows, 0, 12),
        .clock_seen = rows_integer(rows, 0, 13),
        .first_published_day = rows_date(rows, 0, 14),
        .latest_cause = rows_integer(rows, 0, 15),
    };
    return area;
}

bool areas_create(Db *db, const char *name) {
    return db_execute(db, SQL_CREATE(name)) > 0;
}

void areas_delete(Db *db, const char *name) {
    db_execute(db, SQL_LOCK_TO_DELETE(name));
    db_execute(db, SQL_DELETE(name));
}

ListedAreas areas_list(Db *db, const char *among, Page page) {
    const Rows *rows = db_select(db, SQL_LIST(among, PAGE_CURSOR(page), PAGE_ROWS(page)));
    ListedAreas areas;
    ARRAY_MAKE(db_arena(db), areas, rows_count(rows));
    for (int row = 0; row < areas.count; row++)
        areas.items[row] = (ListedArea){
            .position = rows_integer(rows, row, 0),
            .name = rows_text(rows, row, 1),
            .roster_id = rows_text(rows, row, 2),
            .label = rows_text(rows, row, 3),
        };
    return areas;
}

const char *areas_settings(Db *db, const char *name) {
    return rows_text(db_select(db, SQL_SETTINGS(name)), 0, 0);
}

bool areas_save_settings(Db *db, const char *name, const AreaSettings *settings) {
    return db_execute(db,
                      SQL_SAVE_SETTINGS(name, settings->text, settings->label, settings->time_zone,
                                        boolean_text(settings->assumes_done), boolean_text(settings->replans_on_change),
                                        DATE_PARAMETER(settings->today_at_least))) > 0;
}

void areas_touch(Db *db, const char *name, bool is_edit) {
    db_execute(db, SQL_TOUCH(name, boolean_text(is_edit)));
}

void areas_see_clock(Db *db, const char *name, int64_t now) {
    db_execute(db, SQL_SEE_CLOCK(name, integer_text(now).text));
}

void areas_see_clock_everywhere(Db *db, int64_t now, int64_t since) {
    db_execute(db, SQL_SEE_CLOCK_EVERYWHERE(integer_text(now).text, integer_text(since).text));
}

void areas_reset_clock(Db *db, const char *name, int64_t now) {
    db_execute(db, SQL_RESET_CLOCK(name, integer_text(now).text));
}

void areas_want_replan(Db *db, const char *name) {
    db_execute(db, SQL_WANT_REPLAN(name));
}

Names areas_due_replans(Db *db, const char *name) {
    return rows_names(db, db_select(db, SQL_DUE_REPLANS(name)));
}

void areas_forget_replan(Db *db, const char *name) {
    db_execute(db, SQL_SET_REPLAN(name, NULL));
}

void areas_postpone_replan(Db *db, const char *name, int seconds) {
    db_execute(db, SQL_SET_REPLAN(name, integer_text(seconds).text));
}

const char *areas_lookahead(Db *db, const char *name) {
    return rows_text(db_select(db, SQL_LOOKAHEAD(name)), 0, 0);
}

void areas_keep_lookahead(Db *db, const char *name, const char *tours) {
    db_execute(db, SQL_KEEP_LOOKAHEAD(name, tours));
}
