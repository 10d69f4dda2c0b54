#include "db/areas.h"

#include "sql_areas.h"

void areas_lock(Db *db, const char *name) {
    db_execute(db, SQL_LOCK(name));
}

Rows *areas_find(Db *db, const char *name) {
    return db_query(db, SQL_FIND(name));
}

bool areas_create(Db *db, const char *name) {
    return db_execute(db, SQL_CREATE(name)) > 0;
}

char *areas_settings(Db *db, const char *name) {
    return db_value(db, SQL_SETTINGS(name));
}

bool areas_save_settings(Db *db, const char *name, const AreaSettings *settings, const char *today) {
    return db_execute(db, SQL_SAVE_SETTINGS(name, settings->text, settings->label, settings->time_zone,
                                            boolean_text(settings->assumes_done),
                                            boolean_text(settings->replans_on_change), today)) > 0;
}

void areas_touch(Db *db, const char *name, bool is_edit) {
    db_execute(db, SQL_TOUCH(name, boolean_text(is_edit)));
}

Rows *areas_list(Db *db, const char *among, Page page) {
    return db_query(db, SQL_LIST(among, PAGE_CURSOR(page), PAGE_ROWS(page)));
}

void areas_schedule_night(Db *db, const char *name, int at_s, int64_t due) {
    db_execute(db, SQL_SCHEDULE_NIGHT(name, at_s >= 0 ? integer_text(at_s).text : NULL,
                                      at_s >= 0 ? integer_text(due).text : NULL));
}

char *areas_take_due_night(Db *db, int64_t now) {
    return db_value(db, SQL_TAKE_DUE_NIGHT(integer_text(now).text));
}

void areas_record_night(Db *db, const char *name, const char *date, const char *job_id) {
    db_execute(db, SQL_RECORD_NIGHT(name, date, job_id));
}

void areas_record_good_night(Db *db, const char *name) {
    db_execute(db, SQL_RECORD_GOOD_NIGHT(name));
}

void areas_want_replan(Db *db, const char *name) {
    db_execute(db, SQL_WANT_REPLAN(name));
}

char *areas_take_due_replan(Db *db) {
    return db_value(db, SQL_TAKE_DUE_REPLAN());
}

char *areas_lookahead(Db *db, const char *name) {
    return db_value(db, SQL_LOOKAHEAD(name));
}

void areas_keep_lookahead(Db *db, const char *name, const char *tours) {
    db_execute(db, SQL_KEEP_LOOKAHEAD(name, tours));
}

void areas_delete(Db *db, const char *name) {
    db_execute(db, SQL_LOCK_TO_DELETE(name));
    db_execute(db, SQL_DELETE(name));
}
