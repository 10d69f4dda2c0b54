#include "api/roster/exports/exports.h"

static bool is_on_globe(const json_t *position) {
    return json_is_number(json_object_get(position, "lat"));
}

static json_t *coordinates_of(const json_t *position) {
    return json_pack("[OO]", json_object_get(position, "lon"), json_object_get(position, "lat"));
}

/* Takes over both trees. GeoJSON is in degrees only, so anything else has no geometry. */
static void put_feature(GString *out, const char *type, json_t *coordinates, json_t *properties) {
    g_autoptr(json_t) feature = json_pack(
        "{ssso?so}", "type", "Feature", "geometry",
        coordinates ? json_pack("{ssso}", "type", type, "coordinates", coordinates) : NULL, "properties", properties);
    put_tree(out, NULL, feature);
}

static void put_tour(GString *out, json_t *tour) {
    const json_t *depot = json_object_get(tour, "depot"),
                 *end = json_object_get(tour, "end") ? json_object_get(tour, "end") : depot;
    json_t *line = is_on_globe(depot) ? json_pack("[o]", coordinates_of(depot)) : NULL, *stop;
    size_t index;
    json_array_foreach(json_object_get(tour, "stops"), index, stop) {
        const json_t *position = json_object_get(stop, "position");
        json_t *properties = json_pack("{sOsOsI}", "date", json_object_get(tour, "date"), "sampler",
                                       json_object_get(tour, "sampler"), "stop", (json_int_t)index + 1);
        json_object_update(properties, stop);
        if (is_on_globe(position)) {
            if (json_object_get(stop, "from_home"))
                json_array_append_new(line, line ? coordinates_of(end) : NULL);
            json_array_append_new(line, coordinates_of(position));
            json_object_del(properties, "position");
        }
        put_feature(out, "Point", is_on_globe(position) ? coordinates_of(position) : NULL, properties);
    }
    json_array_append_new(line, line ? coordinates_of(end) : NULL);
    json_t *properties = json_pack("{ss}", "kind", "tour");
    json_object_update(properties, tour);
    json_object_del(properties, "stops");
    put_feature(out, "LineString", line, properties);
}

GString *roster_geojson(const RosterText *roster) {
    GString *out = g_string_new("{\"type\":\"FeatureCollection\",\"features\":[");
    for (guint i = 0; i < roster->tours->len; i++) {
        g_autoptr(json_t) tour = roster_text_parse_tour(roster, i);
        put_tour(out, tour);
    }
    return g_string_append(out, "]}\n");
}
