#include "api/lists/sheets/features.h"

#include "api/json/document.h"
#include "api/json/json_text.h"
#include "api/lists/sheets/package.h"

enum { MOST_FEATURES = 200000 };
#define FEATURE_ID "Feature id"

typedef struct {
    double lon, lat;
    int count;
} Corners;

static json_t *new_row(void) {
    return json_pack("{ssss}", "\nLongitude", "", "\nLatitude", "");
}

/* The keys start with a line break, which a cell loses, so that no property can take their place. */
static void set_position(json_t *row, Corners corners) {
    json_object_set_new(row, "\nLongitude", corners.count > 0 ? json_real(corners.lon / corners.count) : NULL);
    json_object_set_new(row, "\nLatitude", corners.count > 0 ? json_real(corners.lat / corners.count) : NULL);
}

static Sheet *as_sheet(const json_t *rows, Errors *errors) {
    g_autoptr(Sheet) sheet = sheet_new();
    g_autoptr(json_t) columns = new_row();
    sheet->has_geometry = true;
    for (size_t row = 0; row < json_array_size(rows) && json_object_size(columns) <= MAX_SHEET_COLUMNS; row++)
        json_object_update(columns, json_array_get(rows, row));
    const char *key;
    json_t *unused;
    for (int row = -1; row < (int)json_array_size(rows) && errors->count == 0; row++) {
        int column = 0;
        json_object_foreach(columns, key, unused) {
            const json_t *value = json_object_get(json_array_get(rows, (size_t)row), key);
            g_autofree char *written =
                value && !json_is_string(value) && !json_is_null(value) ? json_text(value) : NULL;
            const char *text = row < 0 ? key : written ? written : json_string_value(value);
            if (errors->count == 0 && text)
                sheet_put(sheet, row + 1, column, (Cell){text, json_is_number(value)}, errors);
            column++;
        }
    }
    return errors->count == 0 ? g_steal_pointer(&sheet) : NULL;
}

static void add_corners(const json_t *coordinates, Corners *corners) {
    if (json_is_number(json_array_get(coordinates, 1)))
        *corners = (Corners){corners->lon + json_number_value(json_array_get(coordinates, 0)),
                             corners->lat + json_number_value(json_array_get(coordinates, 1)), corners->count + 1};
    for (size_t i = 0; i < json_array_size(coordinates); i++)
        add_corners(json_array_get(coordinates, i), corners);
}

Sheet *geojson_read(GBytes *bytes, Errors *errors) {
    g_auto(Document) document = {0};
    const json_t *features =
        document_parse(&document, bytes, errors) ? json_object_get(document.root, "features") : NULL;
    if (!json_is_array(features) && errors->count == 0)
        errors_add(errors, "",
                   "This is JSON, and not a table or a GeoJSON FeatureCollection. Save it as one, or as CSV or .xlsx.");
    g_autoptr(json_t) rows = json_array();
    for (size_t i = 0; i < json_array_size(features); i++) {
        const json_t *feature = json_array_get(features, i);
        json_t *row = new_row();
        Corners corners = {0};
        json_object_update(row, json_object_get(feature, "properties"));
        json_object_set(row, FEATURE_ID, json_object_get(feature, "id"));
        add_corners(json_object_get(json_object_get(feature, "geometry"), "coordinates"), &corners);
        set_position(row, corners);
        json_array_append_new(rows, row);
    }
    Sheet *sheet = errors->count == 0 ? as_sheet(rows, errors) : NULL;
    const char *crs = json_string_value(
        json_object_get(json_object_get(json_object_get(document.root, "crs"), "properties"), "name"));
    if (sheet && crs && strstr(crs, "EPSG:"))
        sheet->crs = g_string_chunk_insert(sheet->strings, strrchr(crs, ':') + 1);
    return sheet;
}

typedef struct {
    json_t *rows, *row; /* the second is NULL outside a placemark */
    Corners corners;
    char key[256]; /* of the data being read */
    bool is_kml;
} Placemarks;

static void on_open(void *context, const char *name, const char **attributes) {
    Placemarks *read = context;
    read->is_kml |= g_str_equal(name, "kml");
    if (g_str_equal(name, "Placemark") && json_array_size(read->rows) < MOST_FEATURES) {
        json_array_append_new(read->rows, read->row = new_row());
        read->corners = (Corners){0};
        if (*xml_attribute(attributes, "id"))
            json_object_set_new(read->row, FEATURE_ID, json_string(xml_attribute(attributes, "id")));
    } else if (g_str_equal(name, "Data") || g_str_equal(name, "SimpleData")) {
        g_strlcpy(read->key, xml_attribute(attributes, "name"), sizeof read->key);
    }
}

static void read_corners(const char *text, Corners *corners) {
    for (char *rest; *(text += strspn(text, " \t\r\n")); text = rest + strcspn(rest, " \t\r\n")) {
        double lon = g_ascii_strtod(text, &rest);
        if (*rest == ',')
            *corners =
                (Corners){corners->lon + lon, corners->lat + g_ascii_strtod(rest + 1, &rest), corners->count + 1};
    }
}

static void on_close(void *context, const char *name, const char *text) {
    Placemarks *read = context;
    if (!read->row)
        return;
    if (g_str_equal(name, "name") || g_str_equal(name, "description"))
        json_object_set_new(read->row, name[0] == 'n' ? "Name" : "Remarks", json_string(text));
    else if (g_str_equal(name, "value") || g_str_equal(name, "SimpleData"))
        json_object_set_new(read->row, read->key, json_string(text));
    else if (g_str_equal(name, "coordinates"))
        read_corners(text, &read->corners);
    if (g_str_equal(name, "Placemark"))
        set_position(g_steal_pointer(&read->row), read->corners);
}

Sheet *kml_read(GBytes *bytes, Errors *errors) {
    g_autoptr(json_t) rows = json_array();
    Placemarks read = {.rows = rows};
    XmlHandlers handlers = {on_open, on_close};
    g_autoptr(Package) package =
        *(const char *)g_bytes_get_data(bytes, NULL) == 'P' ? package_open(bytes, errors) : NULL;
    bool is_read = package ? package_read(package, package_find(package, ".kml"), handlers, &read)
                           : xml_read(bytes, handlers, &read, errors);
    if (!read.is_kml) {
        errors_clear(errors);
        errors_add(errors, "", "This is XML or HTML, and not a table or KML. Save it as CSV or .xlsx.");
    }
    return is_read && read.is_kml ? as_sheet(rows, errors) : NULL;
}
