/* Names positions that are on the globe, but cannot be meant. */
#include <math.h>
#include <string.h>

#include "api/lists/import/reading.h"
#include "api/lists/import/world.h"

/* A row is far past this distance from the middle, and this many times the median one. */
#define LEAST_FAR_KM 150.0
#define FAR_FACTOR 10.0
#define OTHER_REGION_KM 1000.0

static Point swapped(Point point) {
    return (Point){point.lon, point.lat};
}

static int compare_doubles(const void *left, const void *right) {
    return (*(const double *)left > *(const double *)right) - (*(const double *)left < *(const double *)right);
}

/* The lower one, so that of two points apart one is the middle and the other is far. */
static double median(double *values, guint count) {
    qsort(values, count, sizeof *values, compare_doubles);
    return values[(count - 1) / 2];
}

/* The point nearest to the median of each coordinate. */
static Point middle(const GArray *list, double *usual_km) {
    const Point *points = (const Point *)list->data;
    g_autofree double *lats = g_new(double, list->len), *lons = g_new(double, list->len),
                      *distances = g_new(double, list->len);
    for (guint i = 0; i < list->len; i++) {
        lats[i] = points[i].lat;
        lons[i] = points[i].lon;
    }
    Point medians = {median(lats, list->len), median(lons, list->len)}, centre = points[0];
    for (guint i = 1; i < list->len; i++)
        centre = point_distance_km(points[i], medians) < point_distance_km(centre, medians) ? points[i] : centre;
    for (guint i = 0; i < list->len; i++)
        distances[i] = point_distance_km(points[i], centre);
    *usual_km = median(distances, list->len);
    return centre;
}

static GArray *stored_points(const json_t *area) {
    GArray *points = g_array_new(false, false, sizeof(Point));
    for (ListKind list = LIST_LOCATIONS; list < LIST_VISITS; list++) {
        size_t index;
        const json_t *item;
        json_array_foreach(json_object_get(area, LIST_NAMES[list]), index, item) {
            const json_t *position = json_object_get(item, list == LIST_SAMPLERS ? "depot" : "position");
            const json_t *lat = json_object_get(position, "lat"), *lon = json_object_get(position, "lon");
            if (json_is_number(lat))
                g_array_append_vals(points, &(Point){json_number_value(lat), json_number_value(lon)}, 1);
        }
    }
    return points;
}

static void doubt_whole_list(Import *import, const GArray *points, Point centre) {
    guint at_sea = 0;
    for (guint i = 0; i < points->len; i++)
        at_sea += world_is_open_sea(g_array_index(points, Point, i));
    if (2 * at_sea > points->len && import->is_on_grid)
        import_error(
            import, NULL, NO_COLUMN,
            "Most of the list lands at sea, around latitude %.1f, longitude %.1f. Check its coordinate system, and "
            "that the numbers are whole, and not those within a lettered square. If it is right, give --allow-far.",
            centre.lat, centre.lon);
    else if (2 * at_sea > points->len ||
             (fabs(centre.lon) <= 90 && world_density(centre) < 2 && world_density(swapped(centre)) > 20))
        import_note(import,
                    "Warning: the list lies around latitude %.1f, longitude %.1f, far from most land or towns. If "
                    "latitude and longitude are swapped, swap their headings.",
                    centre.lat, centre.lon);
}

bool area_middle(const json_t *area, Point *centre) {
    g_autoptr(GArray) stored = stored_points(area);
    if (stored->len > 0)
        *centre = middle(stored, &(double){0});
    return stored->len > 0;
}

void outliers_find(Import *import) {
    g_autoptr(GArray) points = g_array_new(false, false, sizeof(Point)), stored = stored_points(import->settings.area);
    for (guint i = 0; i < import->entries->len; i++)
        if (import_entry(import, i)->has_point)
            g_array_append_vals(points, &(Point){import_entry(import, i)->y, import_entry(import, i)->x}, 1);
    if (points->len == 0)
        return;
    double usual_km, stored_km = 0;
    Point centre = middle(points, &usual_km), home = stored->len > 0 ? middle(stored, &stored_km) : centre;
    double apart_km = point_distance_km(centre, home);
    if (apart_km > MAX(OTHER_REGION_KM, FAR_FACTOR * stored_km)) {
        import_error(import, NULL, NO_COLUMN,
                     "The list lies %.0f km from the area's other places. %s If it is right, give --allow-far.",
                     apart_km,
                     point_distance_km(swapped(centre), home) < OTHER_REGION_KM
                         ? "Latitude and longitude look swapped; swap their headings."
                         : "Check its coordinate system.");
        return;
    }
    if (stored->len == 0)
        doubt_whole_list(import, points, centre);
    double far_km = MAX(LEAST_FAR_KM, FAR_FACTOR * MAX(usual_km, stored_km));
    for (guint i = 0; i < import->entries->len; i++) {
        Entry *entry = import_entry(import, i);
        Point point = {entry->y, entry->x};
        if (entry->has_point && point_distance_km(point, centre) > far_km)
            import_error(import, entry, import->y_column,
                         "%.10g, %.10g lies %.0f km from the rest. %s If it is right, give --allow-far.", point.lat,
                         point.lon, point_distance_km(point, centre),
                         point_distance_km(swapped(point), centre) <= far_km
                             ? "Latitude and longitude look swapped; swap them."
                         : point_distance_km((Point){point.lat, -point.lon}, centre) <= far_km
                             ? "The longitude's sign looks wrong; change it."
                             : "Correct it.");
    }
}
