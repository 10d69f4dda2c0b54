#include "server/areas/area.h"

#include "api/json/tree.h"
#include "api/text/dates.h"
#include "db/areas.h"
#include "db/disruptions.h"
#include "db/items.h"
#include "server/clock.h"

static void find_parts(Area *area) {
    area->parts = publications_parts(area->db, area->name, area->today_text);
    int count = rows_count(area->parts);
    area->published_from = count > 0 ? (int)rows_integer(area->parts, 0, PART_FIRST_DAY) : area->today;
    area->published_end = count > 0 ? (int)rows_integer(area->parts, count - 1, PART_LAST_DAY) + 1 : area->today;
    int newest = 0;
    for (int part = 1; part < count; part++)
        if (rows_integer(area->parts, part, PART_PUBLICATION) > rows_integer(area->parts, newest, PART_PUBLICATION))
            newest = part;
    area->roster_id =
        count > 0 ? rows_text(area->parts, newest, PART_ROSTER_ID) : rows_text(area->row, 0, AREA_ROSTER_ID);
}

Area *area_open(Db *db, const char *name, bool locks) {
    if (locks)
        areas_lock(db, name);
    g_autoptr(Rows) row = areas_find(db, name);
    if (rows_count(row) == 0)
        return NULL;
    Area *area = g_new(Area, 1);
    *area = (Area){.db = db, .name = name, .zone = time_zone_open(rows_text(row, 0, AREA_TIME_ZONE))};
    /* Another machine's zone list may have had a name that this one's lacks. */
    if (!area->zone)
        area->zone = g_time_zone_new_utc();
    area->today = wall_clock_date(area->zone, clock_now(), &area->now_s);
    if (area->today < rows_integer(row, 0, AREA_TODAY_AT_LEAST)) {
        area->today = (int)rows_integer(row, 0, AREA_TODAY_AT_LEAST);
        area->now_s = 0;
    }
    g_strlcpy(area->today_text, date_text(area->today).text, sizeof area->today_text);
    area->hindsight = (Hindsight){name, area->today_text, rows_boolean(row, 0, AREA_ASSUMES_DONE),
                                  (int64_t)area->today * SECONDS_PER_DAY + area->now_s};
    area->row = g_steal_pointer(&row);
    find_parts(area);
    return area;
}

void area_free(Area *area) {
    rows_free(area->row);
    rows_free(area->parts);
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

static bool load(const Area *area, const char *open_on, const char *admitted, Document *document) {
    g_autoptr(Rows) items = items_current(area->db, area->name, open_on, admitted);
    if (!items || !area_load_settings(area, document))
        return false;
    tree_list(document->root, "samplers");
    tree_list(document->root, "locations");
    for (int i = 0; i < rows_count(items); i++) {
        json_t *item = json_loads(rows_text(items, i, ITEM_BODY), 0, NULL);
        json_object_set_new(item, "location", admitted ? json_string(rows_text(items, i, ITEM_STANDS_AT)) : NULL);
        json_array_append_new(tree_list(document->root, rows_text(items, i, ITEM_KIND)), item);
    }
    return true;
}

bool area_load(const Area *area, const char *open_on, Document *document) {
    return load(area, open_on, NULL, document);
}

bool area_load_to_plan(const Area *area, int open_on, const char *admitted, Document *document) {
    return load(area, date_text(open_on).text, admitted ? admitted : "", document);
}

Today area_today(const Area *area) {
    g_autofree char *reports = history_today(area->db, &area->hindsight);
    StoredTours tours =
        publications_view(area->db, area->name, &(TourFilter){.from = area->today_text, .to = area->today_text}, true);
    json_t *list = json_array();
    ARRAY_EACH (tour, tours)
        json_array_append_new(list, json_loads(tour->body, 0, NULL));
    return today_new(area->today, area->now_s, list, reports ? json_loads(reports, 0, NULL) : NULL);
}

char *area_item_words(const Area *area, const char *kind, const char *id) {
    g_autofree char *name = items_name(area->db, area->name, kind, id);
    return name && *name && !g_str_equal(name, id) ? g_strdup_printf("%s (%s)", name, id) : g_strdup(id);
}

void area_changed(const Area *area, bool is_edit, News news, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    news.message = message;
    news_add(area->db, area->name, &news);
    areas_touch(area->db, area->name, is_edit);
    if (is_edit && area->published_end > area->today)
        disruptions_imply(area->db, area->name, area->today_text, area->hindsight.moment);
    areas_want_replan(area->db, area->name);
}

/* More than any change of time zone or of the night's hour can put between today and the next night. */
enum { MOST_DAYS_TO_A_NIGHT = 4 };

bool area_night_is_far_off(const Area *area) {
    return rows_integer(area->row, 0, AREA_NIGHTLY_DUE) > clock_now() + (int64_t)MOST_DAYS_TO_A_NIGHT * SECONDS_PER_DAY;
}

int64_t area_next_night(const Area *area, int at_s) {
    int date = (int)rows_integer(area->row, 0, AREA_NIGHTLY_DAY) + 1;
    date = date < area->today + MOST_DAYS_TO_A_NIGHT ? MAX(area->today, date) : area->today;
    int64_t due = wall_clock_instant(area->zone, date, at_s);
    return due > clock_now() ? due : wall_clock_instant(area->zone, date + 1, at_s);
}
