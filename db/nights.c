#include "db/nights.h"

#include "db/batch.h"
#include "sql_nights.h"

void nights_schedule(Db *db, const char *area, int at_s, int64_t due) {
    if (at_s >= 0)
        db_execute(db, SQL_SCHEDULE(area, integer_text(at_s).text, integer_text(due).text));
    else
        db_execute(db, SQL_UNSCHEDULE(area));
}

Names nights_due(Db *db, const char *area, int64_t now) {
    return rows_names(db, db_select(db, SQL_DUE(area, integer_text(now).text)));
}

void nights_note_try(Db *db, const char *area, int date, const char *job_id) {
    db_execute(db, SQL_NOTE_TRY(area, DATE_PARAMETER(date), job_id));
}

void nights_note_success(Db *db, const char *area) {
    db_execute(db, SQL_NOTE_SUCCESS(area));
}

Names nights_newly_failed(Db *db, const char *area) {
    return rows_names(db, db_select(db, SQL_NEWLY_FAILED(area)));
}

void nights_note_failure(Db *db, const char *area, int64_t now, int pause_s) {
    db_execute(db, SQL_NOTE_FAILURE(area, integer_text(now + pause_s).text, integer_text(pause_s).text));
}

void nights_retry_now(Db *db, const char *area) {
    db_execute(db, SQL_RETRY_NOW(area));
}
