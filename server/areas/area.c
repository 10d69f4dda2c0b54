#include "server/areas/area.h"

#include "api/json/tree.h"
#include "api/text/dates.h"
#include "db/areas.h"
#include "db/items.h"
#include "server/areas/clock.h"

Area *area_open(Db *db, const char *name, bool locks) {
    if (locks)
        areas_lock(db, name);
    g_autoptr(Rows) row = areas_find(db, name);
    if (rows_count(row) == 0)
        return NULL;
    Area *area = g_new(Area, 1);
    *area = (Area){.db = db,
                   .name = name,
                   .zone = time_zone_open(rows_text(row, 0, AREA_TIME_ZONE)),
                   .roster_id = rows_text(row, 0, AREA_ROSTER_ID),
                   .roster_start = (int)rows_integer(row, 0, AREA_ROSTER_START_DAY)};
    /* Another machine's zone list may have had a name that this one's lacks. */
    if (!area->zone)
        area->zone = g_time_zone_new_utc();
    area->roster_end = area->roster_start + (int)rows_integer(row, 0, AREA_ROSTER_DAYS);
    area->today = wall_clock_date(area->zone, clock_now(), &area->now_s);
    g_strlcpy(area->today_text, date_text(area->today).text, sizeof area->today_text);
    area->hindsight = (Hindsight){name, area->today_text, rows_boolean(row, 0, AREA_ASSUMES_DONE)};
    area->row = g_steal_pointer(&row);
    return area;
}

void area_free(Area *area) {
    rows_free(area->row);
    g_time_zone_unref(area->zone);
    g_free(area);
}

bool area_load_settings(const Area *area, Document *document) {
    g_autofree char *settings = areas_settings(area->db, area->name);
    if (!settings)
        return false;
    g_auto(Errors) errors = {0};
    g_autoptr(GBytes) bytes = g_bytes_new_static(settings, strlen(settings));
    if (!document_parse(document, bytes, &errors))
        db_fail(area->db, DB_BROKEN, "an area's stored settings are not JSON");
    return document->root != NULL;
}

bool area_load(const Area *area, const char *open_on, Document *document) {
    g_autoptr(Rows) items = items_current(area->db, area->name, open_on);
    if (!items || !area_load_settings(area, document))
        return false;
    tree_list(document->root, "samplers");
    tree_list(document->root, "locations");
    for (int i = 0; i < rows_count(items); i++)
        json_array_append_new(tree_list(document->root, rows_text(items, i, ITEM_KIND)),
                              json_loads(rows_text(items, i, ITEM_BODY), 0, NULL));
    return true;
}

int64_t area_next_night(const Area *area, int at_s) {
    int date = MAX(area->today, (int)rows_integer(area->row, 0, AREA_NIGHTLY_DAY) + 1);
    int64_t due = wall_clock_instant(area->zone, date, at_s);
    return due > clock_now() ? due : wall_clock_instant(area->zone, date + 1, at_s);
}
