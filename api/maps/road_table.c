#include "api/maps/road_table.h"

#include <math.h>

#include "solver/model/roster.h"
#include "solver/model/travel.h"

#define USUAL_SNAP_M 5000

static Matrix unknown_matrix(int side) {
    Matrix matrix = {RAW_ARRAY(int32_t, (int64_t)side * side), side};
    for (int64_t cell = 0; cell < (int64_t)side * side; cell++)
        matrix.cells[cell] = cell % (side + 1) == 0 ? 0 : -1;
    return matrix;
}

static int index_at(const RoadTable *table, const char *place) {
    const Place *first = g_hash_table_lookup(table->first_at, place);
    return first ? table->index_of[first - table->input->problem->places] : -1;
}

bool road_table_init(RoadTable *table, const Input *input, Errors *errors) {
    const Problem *problem = input->problem;
    *table = (RoadTable){input,
                         g_ptr_array_new_with_free_func(g_free),
                         g_hash_table_new(g_str_hash, g_str_equal),
                         NEW_ARRAY(int, problem_place_count(problem)),
                         NEW_ARRAY(double, problem_place_count(problem)),
                         {0},
                         false};
    /* Requests and waypoints come and go. They are numbered last, so that the other places keep their index. */
    for (int turn = 0, homes_end = problem_home(problem, problem->sampler_count); turn < problem_place_count(problem);
         turn++) {
        Node node = turn < homes_end ? (turn + problem->site_count) % homes_end : turn;
        /* OSRM keeps six decimals. */
        char lon[G_ASCII_DTOSTR_BUF_SIZE], lat[G_ASCII_DTOSTR_BUF_SIZE];
        g_autofree char *place =
            g_strconcat(g_ascii_formatd(lon, sizeof lon, "%.6f", problem->places[node].position.x), ",",
                        g_ascii_formatd(lat, sizeof lat, "%.6f", problem->places[node].position.y), NULL);
        table->index_of[node] = index_at(table, place);
        if (table->index_of[node] >= 0)
            continue;
        table->index_of[node] = (int)table->places->len;
        g_hash_table_insert(table->first_at, place, &problem->places[node]);
        g_ptr_array_add(table->places, g_steal_pointer(&place));
    }
    if (table->places->len > MAX_MATRIX_SIDE) {
        errors_add(errors, "/travel/model", "osrm takes up to %d distinct places, and this problem has %u; split it",
                   MAX_MATRIX_SIDE, table->places->len);
        return false;
    }
    table->matrices =
        (Document){NULL, unknown_matrix((int)table->places->len), unknown_matrix((int)table->places->len)};
    return true;
}

void road_table_clear(RoadTable *table) {
    g_clear_pointer(&table->first_at, g_hash_table_unref);
    g_clear_pointer(&table->places, g_ptr_array_unref);
    free(table->index_of);
    free(table->snap_m);
    document_clear(&table->matrices);
}

static bool is_table(const json_t *rows, guint height, guint width) {
    bool is_whole = json_array_size(rows) == height;
    for (size_t row = 0; row < height && is_whole; row++) {
        const json_t *cells = json_array_get(rows, row);
        is_whole = json_array_size(cells) == width;
        for (size_t column = 0; column < width && is_whole; column++)
            is_whole = json_is_number(json_array_get(cells, column)) || json_is_null(json_array_get(cells, column));
    }
    return is_whole;
}

static void take_cells(const RoadTable *table, Matrix *matrix, const json_t *rows, char **sources,
                       char **destinations) {
    for (size_t column = 0; destinations[column]; column++) {
        int to = index_at(table, destinations[column]);
        for (size_t row = 0; to >= 0 && sources[row]; row++) {
            int64_t from = index_at(table, sources[row]);
            const json_t *cell = json_array_get(json_array_get(rows, row), column);
            double value = fmax(json_number_value(cell), 0);
            if (from >= 0 && from != to)
                matrix->cells[from * matrix->side + to] =
                    json_is_null(cell) || value >= MAX_LEG_S ? NO_ROAD : (int32_t)(value + 0.5);
        }
    }
}

/* Older servers give no snap distance, so it is worked out from where the waypoint lies. */
static void take_snaps(RoadTable *table, const json_t *waypoints, char **places) {
    for (size_t i = 0; places[i]; i++) {
        const Place *place = g_hash_table_lookup(table->first_at, places[i]);
        const json_t *location = json_object_get(json_array_get(waypoints, i), "location");
        Position snapped = {.x = json_number_value(json_array_get(location, 0)),
                            .y = json_number_value(json_array_get(location, 1))};
        if (place && location)
            table->snap_m[index_at(table, places[i])] = travel_great_circle_m(&place->position, &snapped);
    }
}

char *road_table_take(RoadTable *table, const char *source_list, const char *destination_list, const char *text) {
    g_autoptr(json_t) answer = json_loads(text, 0, NULL);
    const char *code = json_string_value(json_object_get(answer, "code"));
    const char *message = json_string_value(json_object_get(answer, "message"));
    if (!code)
        return g_strdup("its answer is not OSRM's JSON, or was cut short");
    if (strcmp(code, "Ok") != 0)
        return g_strdup_printf("it answered %.100s: %.300s", code, message ? message : "no message");
    g_auto(GStrv) sources = g_strsplit(source_list, ";", -1), destinations = g_strsplit(destination_list, ";", -1);
    guint height = g_strv_length(sources), width = g_strv_length(destinations);
    const json_t *durations = json_object_get(answer, "durations"), *distances = json_object_get(answer, "distances");
    if (!is_table(durations, height, width) || (distances && !is_table(distances, height, width)))
        return g_strdup_printf("its answer is short of the %u by %u table that was asked for", height, width);
    take_cells(table, &table->matrices.durations, durations, sources, destinations);
    if (distances)
        take_cells(table, &table->matrices.distances, distances, sources, destinations);
    table->lacks_distances |= !distances;
    take_snaps(table, json_object_get(answer, "sources"), sources);
    take_snaps(table, json_object_get(answer, "destinations"), destinations);
    return NULL;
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

void road_table_check_snaps(const RoadTable *table, Errors *errors) {
    const Problem *problem = table->input->problem;
    const json_t *given = json_object_get(json_object_get(table->input->source, "travel"), "max_snap_m");
    double most = json_is_number(given) ? json_number_value(given) : USUAL_SNAP_M;
    for (Node node = 0; node < problem_place_count(problem); node++) {
        double snap = table->snap_m[table->index_of[node]];
        g_autofree char *pointer =
            snap > most && problem_leader(problem, node) == node ? pointer_to_position(problem, node) : NULL;
        if (pointer)
            errors_add(errors, pointer,
                       "puts \"%s\" %.1f km from the nearest road on the map; lat and lon may be swapped, or else "
                       "raise travel.max_snap_m",
                       problem->places[node].id, snap / 1000);
    }
}

char *road_table_problem(const RoadTable *table) {
    const Input *input = table->input;
    for (Node node = 0; node < problem_place_count(input->problem); node++) {
        json_t *position = input->position_source[node];
        json_object_set_new(position, "index", json_integer(table->index_of[node]));
    }
    json_t *travel = json_object_get(input->source, "travel");
    json_object_del(travel, "profile");
    json_object_del(travel, "max_snap_m");
    json_object_update_new(travel, json_pack("{sss[]}", "model", "matrix", "durations_s"));
    if (!table->lacks_distances)
        json_object_set_new(travel, "distances_m", json_array());
    GString *out = g_string_new("");
    put_document(out, NULL, input->source, &table->matrices);
    return g_string_free(out, false);
}
