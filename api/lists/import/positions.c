/* Reads each row's coordinates, and makes them a position. */
#include <math.h>
#include <string.h>

#include "api/lists/import/grid.h"
#include "api/lists/import/grid_reference.h"
#include "api/lists/import/reading.h"
#include "api/lists/import/values.h"

static bool read_coordinate(Import *import, Entry *entry, int column, Cell cell, bool in_degrees, double *value) {
    if (value_is_blank(cell, VALUE_COORDINATE)) {
        import_error(import, entry, column, "The position lacks this coordinate. Fill it in.");
        return false;
    }
    const char *why = in_degrees ? read_degrees(cell, value) : read_number(cell, &import->notation, value, NULL);
    if (why)
        import_reject_cell(import, entry, column, why);
    return !why;
}

static void read_point(Import *import, Entry *entry, bool in_degrees) {
    Cell x = sheet_cell(import->sheet, entry->index, import->x_column),
         y = sheet_cell(import->sheet, entry->index, import->y_column);
    if (value_is_blank(x, VALUE_COORDINATE) && value_is_blank(y, VALUE_COORDINATE))
        return;
    if (import->x_column == import_column(import, "grid_reference")) {
        entry->has_point = g_strcmp0(grid_reference_read(x.text, &entry->x, &entry->y), import->crs) == 0 &&
                           strpbrk(x.text, "0123456789");
        if (!entry->has_point)
            import_reject_cell(
                import, entry, import->x_column,
                "is not a grid reference. Write its letters and an even number of digits, as in SU 123 456");
        return;
    }
    g_auto(GStrv) pair = NULL;
    if (import->x_column == import->y_column) {
        pair = g_strsplit(x.text,
                          strchr(x.text, ';')    ? ";"
                          : strstr(x.text, ", ") ? ", "
                          : strchr(x.text, ' ')  ? " "
                                                 : ",",
                          2);
        y.text = pair[0] ? g_strstrip(pair[0]) : "";
        x.text = pair[0] && pair[1] ? g_strstrip(pair[1]) : "";
        /* Degrees are written latitude first, and a grid's numbers easting first. */
        const char *first = y.text;
        y.text = in_degrees ? first : x.text;
        x.text = in_degrees ? x.text : first;
    }
    bool has_y = read_coordinate(import, entry, import->y_column, y, in_degrees, &entry->y);
    entry->has_point = read_coordinate(import, entry, import->x_column, x, in_degrees, &entry->x) && has_y;
    const char *square = sheet_cell(import->sheet, entry->index, import_column(import, "grid_square")).text;
    double east, north;
    if (!in_degrees && MAX(entry->x, entry->y) < 1e5 && !strpbrk(square, "0123456789") &&
        grid_reference_read(square, &east, &north)) {
        entry->x += east;
        entry->y += north;
    }
}

static bool to_degrees(const Grid *grid, double *x, double *y) {
    return grid ? grid_to_degrees(grid, x, y) : fabs(*x) <= 180 && fabs(*y) <= 90;
}

/* When most rows are off the map, the cause is the file's, and is said once. */
static void refuse_file(Import *import, const Grid *grid, bool is_swapped) {
    const char *x = import->columns[import->x_column].heading, *y = import->columns[import->y_column].heading;
    if (is_swapped)
        import_error(import, NULL, NO_COLUMN,
                     "\"%s\" and \"%s\" look swapped%s. To swap them, give --column %s=%s and --column %s=%s.", y, x,
                     grid ? ", or are in another coordinate system" : "",
                     import->columns[import->y_column].meaning.spec->key, column_letters(import->x_column).text,
                     import->columns[import->x_column].meaning.spec->key, column_letters(import->y_column).text);
    else if (grid)
        import_error(import, NULL, NO_COLUMN,
                     "Most positions lie outside the area of %s. Check --crs %s against the list's source.",
                     grid_name(grid), import->crs);
    else
        grid_ask(import);
}

static void convert_points(Import *import, const Grid *grid) {
    g_autoptr(GPtrArray) outside = g_ptr_array_new();
    guint inside = 0, swapped = 0;
    for (guint i = 0; i < import->entries->len; i++) {
        Entry *entry = import_entry(import, i);
        if (entry->has_point && !to_degrees(grid, &entry->x, &entry->y)) {
            swapped += to_degrees(grid, &(double){entry->y}, &(double){entry->x});
            g_ptr_array_add(outside, entry);
        } else {
            inside += entry->has_point;
        }
    }
    if (outside->len > inside) {
        refuse_file(import, grid, 2 * swapped > outside->len);
        return;
    }
    for (guint i = 0; i < outside->len; i++) {
        Entry *entry = outside->pdata[i];
        entry->has_point = false;
        import_error(import, entry, grid || fabs(entry->y) > 90 ? import->y_column : import->x_column,
                     "%.10g, %.10g is outside %s. %s", entry->y, entry->x,
                     grid ? grid_name(grid) : "the range of latitudes and longitudes",
                     to_degrees(grid, &(double){entry->y}, &(double){entry->x}) ? "The two look swapped; swap them."
                                                                                : "Correct it.");
    }
}

void positions_read(Import *import) {
    if (import->settings.list >= LIST_VISITS || import->x_column == NO_COLUMN || import->y_column == NO_COLUMN)
        return;
    const char *crs = import->crs;
    bool is_planar = g_strcmp0(crs, "planar") == 0;
    g_autoptr(Grid) grid = crs && !is_planar ? grid_open(crs) : NULL;
    if (crs && !is_planar && !grid) {
        import_error(import, NULL, NO_COLUMN,
                     "\"%s\" is no known coordinate system. Give its name or its code, as in --crs EPSG:27700.", crs);
        return;
    }
    for (guint i = 0; i < import->entries->len; i++)
        read_point(import, import_entry(import, i), !crs || (grid && grid_is_in_degrees(grid)));
    if (!crs && import->x_column == import_column(import, "x")) {
        grid_ask(import);
        return;
    }
    import->is_on_grid = grid && !grid_is_in_degrees(grid);
    if (grid)
        grid_settle_order(import, grid);
    if (!is_planar)
        convert_points(import, grid);
    if (grid)
        import_note(import, "Positions were converted from %s to latitude and longitude.", grid_name(grid));
    if (!is_planar && !import->is_refused && !import->settings.allows_far)
        outliers_find(import);
    for (guint i = 0; i < import->entries->len; i++) {
        const Entry *entry = import_entry(import, i);
        const char *key = import->settings.list == LIST_SAMPLERS ? "depot" : "position";
        if (!entry->has_point)
            continue;
        json_t *position = is_planar ? json_pack("{sfsf}", "x", entry->x, "y", entry->y)
                                     : json_pack("{sfsf}", "lat", entry->y, "lon", entry->x);
        json_object_update_missing(position, json_object_get(entry->item, key));
        json_object_set_new(entry->item, key, position);
    }
}
