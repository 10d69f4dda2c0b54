#include "api/roster/exports/exports.h"

static bool is_on_globe(const json_t *position) {
    return json_is_number(json_object_get(position, "lat"));
}

static void put_coordinates(GString *out, const json_t *position) {
    put_open(out, NULL, '[');
    put_tree(out, NULL, json_object_get(position, "lon"));
    put_tree(out, NULL, json_object_get(position, "lat"));
    put_close(out, ']');
}

/* Takes over the properties. GeoJSON is in degrees only, so anything else has no coordinates, and no geometry. */
static void put_feature(GString *out, const char *type, const char *coordinates, json_t *properties) {
    put_open(out, NULL, '{');
    put_string(out, "type", "Feature");
    if (coordinates) {
        put_open(out, "geometry", '{');
        put_string(out, "type", type);
        put_raw(out, "coordinates", coordinates);
        put_close(out, '}');
    } else {
        put_raw(out, "geometry", NULL);
    }
    put_tree(out, "properties", properties);
    put_close(out, '}');
    json_decref(properties);
}

typedef struct {
    const RosterText *roster;
    GString *points;
    const json_t *here;
    bool is_on_roads;
} Line;

static void draw_to(Line *line, const json_t *position) {
    if (!is_on_globe(position))
        return;
    if (line->here)
        line->is_on_roads &=
            line->roster->draw_leg && line->roster->draw_leg(line->roster->drawer, line->here, position, line->points);
    put_coordinates(line->points, line->here = position);
}

static void put_tour(GString *out, const RosterText *roster, json_t *tour) {
    const json_t *depot = json_object_get(tour, "depot"),
                 *end = json_object_get(tour, "end") ? json_object_get(tour, "end") : depot;
    g_autoptr(GString) points = g_string_new("["), point = g_string_new("");
    Line line = {roster, points, NULL, true};
    draw_to(&line, depot);
    json_t *stop;
    size_t index;
    json_array_foreach(json_object_get(tour, "stops"), index, stop) {
        const json_t *position = json_object_get(stop, "position");
        json_t *properties = json_pack("{sOsOsI}", "date", json_object_get(tour, "date"), "sampler",
                                       json_object_get(tour, "sampler"), "stop", (json_int_t)index + 1);
        json_object_update(properties, stop);
        draw_to(&line, json_object_get(stop, "from_home") ? end : NULL);
        draw_to(&line, position);
        if (is_on_globe(position)) {
            put_coordinates(g_string_truncate(point, 0), position);
            json_object_del(properties, "position");
        }
        put_feature(out, "Point", is_on_globe(position) ? point->str : NULL, properties);
    }
    draw_to(&line, end);
    json_t *properties = json_pack("{ss}", "kind", "tour");
    json_object_update(properties, tour);
    json_object_del(properties, "stops");
    if (roster->draw_leg)
        json_object_set_new(properties, "on_roads", json_boolean(line.is_on_roads));
    put_feature(out, "LineString", is_on_globe(depot) ? g_string_append_c(points, ']')->str : NULL, properties);
}

GString *roster_geojson(const RosterText *roster) {
    GString *out = g_string_new("{\"type\":\"FeatureCollection\",\"features\":[");
    for (guint i = 0; i < roster->tours->len; i++) {
        g_autoptr(json_t) tour = roster_text_parse_tour(roster, i);
        put_tour(out, roster, tour);
    }
    return g_string_append(out, "]}\n");
}
