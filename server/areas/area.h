/* One stored area, as it stands now. */
#pragma once

#include "api/json/document.h"
#include "db/history.h"

typedef struct {
    Db *db;
    const char *name;
    Rows *row; /* see db/areas.h */
    GTimeZone *zone;
    int today;
    Seconds now_s;
    char today_text[12];
    Hindsight hindsight;
    const char *roster_id;        /* the published one, or NULL */
    int roster_start, roster_end; /* the end is the day after its last */
} Area;

/* NULL if there is none. `locks` needs a transaction; see areas_lock. */
Area *area_open(Db *db, const char *name, bool locks);
void area_free(Area *area);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Area, area_free)

/* Reads its definition; `open_on` is as for items_current. Returns false if the database has failed. */
bool area_load(const Area *area, const char *open_on, Document *document);
/* The same, without its lists. */
bool area_load_settings(const Area *area, Document *document);
/* The Unix time of the first night after the last one run that is still to come. */
int64_t area_next_night(const Area *area, int at_s);
