/* One stored area, as it stands now. */
#pragma once

#include "api/areas/today.h"
#include "api/json/document.h"
#include "db/history.h"
#include "db/news.h"
#include "db/publications.h"

typedef struct {
    Db *db;
    const char *name;
    Rows *row; /* see db/areas.h */
    GTimeZone *zone;
    int today;
    Seconds now_s;
    char today_text[12];
    Hindsight hindsight;
    Rows *parts;           /* the publications in force from today on; see db/publications.h */
    const char *roster_id; /* the newest of those, or else the last that was published; NULL if none was */
    int published_from,
        published_end; /* the first of their days, and the day after the last; both today if there is none */
} Area;

/* NULL if there is none. `locks` needs a transaction; see areas_lock. */
Area *area_open(Db *db, const char *name, bool locks);
void area_free(Area *area);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Area, area_free)

/* Reads its definition; `open_on` is as for items_current. Returns false if the database has failed. */
bool area_load(const Area *area, const char *open_on, Document *document);
/* The same, without its lists. */
bool area_load_settings(const Area *area, Document *document);
/* Whether the clock has gone back since the next night was set. Only a person can tell which reading was wrong, and a
 * night under a clock that is behind would plan the past again, so nights wait. */
bool area_night_is_far_off(const Area *area);
/* The Unix time of the first night after the last one run that is still to come. One that is far off does not count. */
int64_t area_next_night(const Area *area, int at_s);

/* Whether a published roster is in force today. */
static inline bool area_covers_today(const Area *area) {
    return area->published_from == area->today && area->published_end > area->today;
}

/* The definition as a plan that starts on `open_on` takes it; `admitted` is as for items_current. A request
 * has the `location` that it named, until disruptions are applied. */
bool area_load_to_plan(const Area *area, int open_on, const char *admitted, Document *document);

/* Today's published tours, and what is known of them. */
Today area_today(const Area *area);

/* An item as a message calls it: "Oak Farm (021)", or its id alone if it has no name. */
char *area_item_words(const Area *area, const char *kind, const char *id);
/* Records a change that plans depend on. With `is_edit`, copies of the definition are out of date too. */
void area_changed(const Area *area, bool is_edit, News news, const char *format, ...) G_GNUC_PRINTF(4, 5);
