/* The timetable of areas' nightly runs. Times are Unix times, as the daemon's clock reads. */
#pragma once

#include "db/connection.h"

/* `at_s` is negative for none. */
void nights_schedule(Db *db, const char *area, int at_s, int64_t due);
/* The areas whose night, or whose next try of it, is due; first tries first. `area` is NULL for any. */
Names nights_due(Db *db, const char *area, int64_t now);
/* Notes a try. The job is NULL if not even that could be made. */
void nights_note_try(Db *db, const char *area, int date, const char *job_id);
void nights_note_success(Db *db, const char *area);

/* The areas whose last try has failed, and whose next has not been set. `area` is NULL for any. */
Names nights_newly_failed(Db *db, const char *area);
/* Counts a failure, and sets the next try. */
void nights_note_failure(Db *db, const char *area, int64_t now, int pause_s);
/* Brings forward any try that is waiting. */
void nights_retry_now(Db *db, const char *area);
