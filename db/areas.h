/* Stored areas, but for their lists. */
#pragma once

#include "db/connection.h"
#include "records/area.h"

/* Whatever changes an area, or draws a problem from it, holds this lock until it commits. */
void areas_lock(Db *db, const char *name);
/* The same without waiting. Returns false if somebody else has it. */
bool areas_try_lock(Db *db, const char *name);
/* NULL if there is none. */
const AreaRecord *areas_find(Db *db, const char *name);
/* Returns false if it was there already. */
bool areas_create(Db *db, const char *name);
/* With its record, jobs and rosters. Needs a transaction. */
void areas_delete(Db *db, const char *name);

typedef struct {
    int64_t position;
    const char *name;
    const char *roster_id, *label; /* each may be NULL */
} ListedArea;
typedef ARRAY_OF(ListedArea) ListedAreas;

/* `among` is a JSON array of names, or NULL for all. */
ListedAreas areas_list(Db *db, const char *among, Page page);

/* The definition without its lists, as JSON. */
const char *areas_settings(Db *db, const char *name);

typedef struct {
    const char *text, *label, *time_zone;
    bool assumes_done, replans_on_change;
    int today_at_least;
} AreaSettings;

/* Returns whether they differ from those before. */
bool areas_save_settings(Db *db, const char *name, const AreaSettings *settings);
/* Marks earlier plans as out of date, and with `is_edit` earlier copies of the area too. */
void areas_touch(Db *db, const char *name, bool is_edit);

/* Raises its `clock_seen`. */
void areas_see_clock(Db *db, const char *name, int64_t now);
/* The same for each area that has published, is not locked and has not seen `since`. */
void areas_see_clock_everywhere(Db *db, int64_t now, int64_t since);
/* Forgets any later time that it has seen, and the date of its last night. */
void areas_reset_clock(Db *db, const char *name, int64_t now);

/* Has the area re-planned shortly, if it replans on change. */
void areas_want_replan(Db *db, const char *name);
/* Those whose re-plan is due, and that have none under way. `name` is NULL for any. */
Names areas_due_replans(Db *db, const char *name);
void areas_forget_replan(Db *db, const char *name);
void areas_postpone_replan(Db *db, const char *name, int seconds);

/* A problem's `previous.lookahead` as JSON, or NULL. */
const char *areas_lookahead(Db *db, const char *name);
void areas_keep_lookahead(Db *db, const char *name, const char *tours);
