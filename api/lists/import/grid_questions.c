/* Asks which grid a list is in, and which way round. */
#include "api/lists/import/grid_offers.h"
#include "api/lists/import/reading.h"
#include <math.h>

static int by_latitude(const void *left, const void *right) {
    return (((const Point *)left)->lat > ((const Point *)right)->lat) -
           (((const Point *)left)->lat < ((const Point *)right)->lat);
}

/* From all over the list, with one of the middle first. Returns how many. */
static int take_samples(const Import *import, Point *samples) {
    g_autoptr(GArray) points = g_array_new(false, false, sizeof(Point));
    for (guint i = 0; i < import->entries->len; i++)
        if (import_entry(import, i)->has_point)
            g_array_append_vals(points, &(Point){import_entry(import, i)->y, import_entry(import, i)->x}, 1);
    g_array_sort(points, by_latitude);
    guint count = MIN(points->len, MOST_SAMPLES);
    for (guint i = 0; i < count; i++)
        samples[i] = g_array_index(points, Point, (2 * ((i + count / 2) % count) + 1) * points->len / (2 * count));
    return (int)count;
}

void grid_ask(Import *import) {
    Point samples[MOST_SAMPLES], near;
    int count = take_samples(import, samples);
    bool may_be_degrees = count > 0 && fabs(samples[0].lat) <= 90 && fabs(samples[0].lon) <= 180;
    if (count > 0 && !may_be_degrees)
        import->offers = grid_offers_find(samples, count, area_middle(import->settings.area, &near) ? &near : NULL);
    g_autoptr(GString) choices = g_string_new("");
    for (guint i = 0; import->offers && i < import->offers->len; i++) {
        const GridOffer *offer = &g_array_index(import->offers, GridOffer, i);
        g_string_append_printf(choices, "%s puts them %s (--crs %s); ", offer->name, offer->where, offer->code);
    }
    import_error(import, NULL, NO_COLUMN,
                 "\"%s\" and \"%s\" %s. %sOtherwise name it as the list's source does, as in --crs EPSG:27700 for the "
                 "British National Grid; --crs EPSG:4326 is degrees, and --crs planar keeps x and y.",
                 import->columns[import->x_column].heading, import->columns[import->y_column].heading,
                 may_be_degrees ? "need their coordinate system"
                                : "hold eastings and northings, which need their coordinate system",
                 choices->len > 0 ? g_string_append(g_string_truncate(choices, choices->len - 2), ". ")->str : "");
}

/* Returns how many of the samples lie on land in the grid's area, and where the first does. */
static int count_fitting(const Grid *grid, const Point *samples, int count, bool swaps, Point *first) {
    int fitting = 0;
    for (int i = count - 1; i >= 0; i--) {
        *first = swaps ? (Point){samples[i].lon, samples[i].lat} : samples[i];
        fitting += grid_to_degrees(grid, &first->lon, &first->lat) && !world_is_open_sea(*first);
    }
    return fitting;
}

void grid_settle_order(Import *import, const Grid *grid) {
    const Column *x = &import->columns[import->x_column], *y = &import->columns[import->y_column];
    g_autofree char *heading = g_ascii_strdown(x->heading, -1);
    if (!grid_is_northing_first(grid) || (x != y && (x->meaning.rank < 0 || !strchr(heading, 'x'))))
        return;
    Point samples[MOST_SAMPLES], as_written = {0}, as_defined = {0};
    int count = take_samples(import, samples);
    bool fits_as_written = 2 * count_fitting(grid, samples, count, false, &as_written) > count;
    if (2 * count_fitting(grid, samples, count, true, &as_defined) <= count)
        return;
    g_autofree char *here = world_describe(as_defined), *there = fits_as_written ? world_describe(as_written) : NULL;
    if (fits_as_written && x != y)
        import_error(
            import, NULL, NO_COLUMN,
            "%s defines X as the northing, which puts the list %s; for that give --column northing=%s and --column "
            "easting=%s. If X is the easting, it lies %s; for that give --column easting=%s and --column northing=%s.",
            grid_name(grid), here, column_letters(import->x_column).text, column_letters(import->y_column).text, there,
            column_letters(import->x_column).text, column_letters(import->y_column).text);
    else
        import_note(import, "The northing was taken to come first, as %s defines it.", grid_name(grid));
    for (guint i = 0; i < import->entries->len; i++) {
        Entry *entry = import_entry(import, i);
        double easting = entry->y;
        entry->y = entry->x;
        entry->x = easting;
    }
}
