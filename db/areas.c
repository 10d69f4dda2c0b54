#include "db/areas.h"

void areas_lock(Db *db, const char *name) {
    db_execute(db, "SELECT FROM areas WHERE name = $1 FOR NO KEY UPDATE", name);
}

Rows *areas_find(Db *db, const char *name) {
    return db_query(db,
                    "SELECT version, data_version, time_zone, assumes_done, nightly_at_s, nightly_due, "
                    "  nightly_date - date '1970-01-01', nightly_job, roster_id, start_date - date '1970-01-01', days "
                    "FROM areas LEFT JOIN publications AS p ON p.position = publication WHERE name = $1",
                    name);
}

bool areas_create(Db *db, const char *name) {
    return db_execute(db, "INSERT INTO areas (name) VALUES ($1) ON CONFLICT DO NOTHING", name) > 0;
}

char *areas_settings(Db *db, const char *name) {
    return db_value(db, "SELECT settings FROM areas WHERE name = $1", name);
}

bool areas_save_settings(Db *db, const char *name, const char *settings, const char *time_zone, bool assumes_done) {
    return db_execute(
               db,
               "UPDATE areas SET settings = $2, time_zone = $3, assumes_done = $4 WHERE name = $1 AND settings <> $2",
               name, settings, time_zone, boolean_text(assumes_done)) > 0;
}

void areas_touch(Db *db, const char *name, bool is_edit) {
    db_execute(db,
               "UPDATE areas SET data_version = nextval('versions'), "
               "version = CASE WHEN $2 THEN nextval('versions') ELSE version END WHERE name = $1",
               name, boolean_text(is_edit));
}

Rows *areas_list(Db *db, const char *among, Page page) {
    return db_query(db,
                    "SELECT a.position, name, roster_id FROM areas AS a "
                    "LEFT JOIN publications AS p ON p.position = publication "
                    "WHERE ($1::jsonb IS NULL OR $1 ? name) AND a.position > $2 ORDER BY a.position LIMIT $3",
                    among, PAGE_PARAMETERS(page));
}

void areas_schedule_night(Db *db, const char *name, int at_s, int64_t due) {
    db_execute(db, "UPDATE areas SET nightly_at_s = $2, nightly_due = $3 WHERE name = $1", name,
               at_s >= 0 ? integer_text(at_s).text : NULL, at_s >= 0 ? integer_text(due).text : NULL);
}

char *areas_take_due_night(Db *db, int64_t now) {
    return db_value(
        db, "SELECT name FROM areas WHERE nightly_due <= $1 ORDER BY nightly_due LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED",
        integer_text(now).text);
}

void areas_record_night(Db *db, const char *name, const char *date, const char *job_id) {
    db_execute(db, "UPDATE areas SET nightly_date = $2, nightly_job = $3 WHERE name = $1", name, date, job_id);
}

void areas_record_good_night(Db *db, const char *name) {
    db_execute(db, "UPDATE areas SET nightly_good_at = now() WHERE name = $1", name);
}
