/* Stored areas, but for their lists. */
#pragma once

#include "db/connection.h"

enum {
    AREA_VERSION,
    AREA_DATA_VERSION,
    AREA_TIME_ZONE,
    AREA_ASSUMES_DONE,
    AREA_NIGHTLY_AT_S,
    AREA_NIGHTLY_DUE,
    AREA_NIGHTLY_DAY,
    AREA_NIGHTLY_JOB,
    AREA_ROSTER_ID, /* the last to be published */
    AREA_PUBLICATION,
    AREA_TODAY_AT_LEAST,
    AREA_FIRST_PUBLISHED_DAY,
    AREA_LATEST_NEWS,
};

/* Whatever changes an area, or draws a problem from it, holds this lock until it commits. */
void areas_lock(Db *db, const char *name);
Rows *areas_find(Db *db, const char *name);
/* Returns false if it was there already. */
bool areas_create(Db *db, const char *name);
/* With its record, jobs and rosters. Needs a transaction. */
void areas_delete(Db *db, const char *name);
char *areas_settings(Db *db, const char *name);

typedef struct {
    const char *text, *label, *time_zone;
    bool assumes_done, replans_on_change;
} AreaSettings;

/* Returns whether they differ from those before. */
bool areas_save_settings(Db *db, const char *name, const AreaSettings *settings, const char *today);
/* Marks earlier plans as out of date, and with `is_edit` earlier copies of the area too. */
void areas_touch(Db *db, const char *name, bool is_edit);
/* The cursor, the name, the published roster's id and the label. `among` is a JSON array of names, or NULL for all. */
Rows *areas_list(Db *db, const char *among, Page page);

/* `at_s` is negative for none. */
void areas_schedule_night(Db *db, const char *name, int at_s, int64_t due);
/* Locks one area whose night is due and that nobody else has locked, and returns its name. */
char *areas_take_due_night(Db *db, int64_t now);
void areas_record_night(Db *db, const char *name, const char *date, const char *job_id);
void areas_record_good_night(Db *db, const char *name);

/* Has the area re-planned shortly, if it replans on change. */
void areas_want_replan(Db *db, const char *name);
/* As areas_take_due_night, for an area that has no such re-plan under way. */
char *areas_take_due_replan(Db *db);

/* A problem's `previous.lookahead`, or NULL. */
char *areas_lookahead(Db *db, const char *name);
void areas_keep_lookahead(Db *db, const char *name, const char *tours);
