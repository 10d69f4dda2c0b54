#include "api/maps/road_places.h"

#include "api/json/document.h"
#include "api/json/json_text.h"
#include "solver/model/roster.h"

PointText road_point_text(RoadPoint point) {
    PointText out;
    g_snprintf(out.text, sizeof out.text, "%s%d.%06d,%s%d.%06d", point.lon < 0 ? "-" : "", abs(point.lon) / 1000000,
               abs(point.lon) % 1000000, point.lat < 0 ? "-" : "", abs(point.lat) / 1000000, abs(point.lat) % 1000000);
    return out;
}

static void widen(RoadBox *box, const Place *place) {
    RoadPoint point = road_point_of(place);
    *box = (RoadBox){{MIN(box->least.lon, point.lon), MIN(box->least.lat, point.lat)},
                     {MAX(box->most.lon, point.lon), MAX(box->most.lat, point.lat)}};
}

RoadBox road_box_of(const Problem *problem, bool with_requests) {
    RoadBox box = {{INT32_MAX, INT32_MAX}, {INT32_MIN, INT32_MIN}};
    for (Node node = 0; node < problem_home(problem, problem->sampler_count); node++)
        if (with_requests || !problem_is_request(problem, node))
            widen(&box, &problem->places[node]);
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        widen(&box, &problem->places[problem->samplers[sampler].end]);
    return box;
}

RoadPlaces road_places_of(const Problem *problem) {
    RoadPlaces places = {.number_of = NEW_ARRAY(int, problem_place_count(problem))};
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL);
    for (int turn = 0, homes_end = problem_home(problem, problem->sampler_count); turn < problem_place_count(problem);
         turn++) {
        Node node = turn < homes_end ? (turn + problem->site_count) % homes_end : turn;
        RoadPoint point = road_point_of(&problem->places[node]);
        if (!g_hash_table_contains(numbers, road_point_key(point))) {
            g_hash_table_insert(numbers, road_point_key(point), GINT_TO_POINTER(places.points.count));
            LIST_ADD(places.points, point);
        }
        places.number_of[node] = GPOINTER_TO_INT(g_hash_table_lookup(numbers, road_point_key(point)));
    }
    return places;
}

void road_places_clear(RoadPlaces *places) {
    free(places->points.items);
    free(places->number_of);
}

void road_places_number(const RoadPlaces *places, Input *input) {
    for (Node node = 0; node < problem_place_count(input->problem); node++) {
        input->positions[node].has_index = true;
        input->positions[node].index = places->number_of[node];
    }
}

static char *pointer_to_position(const Problem *problem, Node node) {
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (node == problem->samplers[sampler].end && node != problem_home(problem, sampler))
            return g_strdup_printf("/samplers/%d/end", sampler);
    if (node >= problem_home(problem, problem->sampler_count))
        return g_strdup("/present/tours");
    if (node >= problem_home(problem, 0))
        return g_strdup_printf("/samplers/%d/depot", node - problem_home(problem, 0));
    int index = 0;
    for (Node other = 0; other < node; other++)
        index += stop_kind_of(problem, other) == stop_kind_of(problem, node) && problem_leader(problem, other) == other;
    static const char *const lists[] = {"locations", "requests", "laboratories"};
    return g_strdup_printf("/%s/%d/position", lists[stop_kind_of(problem, node)], index);
}

void road_place_refuse(const Problem *problem, Node node, double away_m, Errors *errors) {
    g_autofree char *pointer = pointer_to_position(problem, node);
    errors_add(errors, pointer,
               "puts \"%s\" %.1f km from the nearest road on the map; lat and lon may be swapped, or else use a larger "
               "map or raise travel.max_snap_m",
               problem->places[node].id, away_m / 1000);
}

static Matrix matrix_among(const int32_t *cells, int64_t stride, const int *rows, int count) {
    Matrix matrix = {cells ? RAW_ARRAY(int32_t, (int64_t)count * count) : NULL, count};
    for (int64_t from = 0; cells && from < count; from++)
        for (int to = 0; to < count; to++)
            matrix.cells[from * count + to] = cells[rows[from] * stride + rows[to]];
    return matrix;
}

GString *road_problem_write(const Input *input) {
    const Problem *problem = input->problem;
    g_auto(RoadPlaces) places = road_places_of(problem);
    json_t *source = input->records.identity.source;
    g_assert(json_object_get(source, "samplers"));
    for (Node node = 0; node < problem_place_count(problem); node++)
        json_object_set_new(input->positions[node].source, "index", json_integer(places.number_of[node]));
    int count = (int)places.points.count;
    g_autofree int *rows = g_new0(int, (size_t)count);
    for (Node node = 0; node < problem_place_count(problem); node++)
        rows[places.number_of[node]] = problem->places[node].position.index;
    g_auto(Document) matrices = {NULL, matrix_among(problem->travel.durations_s, problem->travel.side, rows, count),
                                 matrix_among(problem->travel.distances_m, problem->travel.side, rows, count)};
    json_object_set_new(source, "travel",
                        json_pack("{sss[]so*}", "model", "matrix", "durations_s", "distances_m",
                                  problem->travel.distances_m ? json_array() : NULL));
    GString *out = g_string_new("");
    put_document(out, NULL, source, &matrices);
    return out;
}
