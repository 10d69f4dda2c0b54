#include "api/maps/osrm_answers.h"

#include "api/json/json_text.h"
#include "solver/model/travel.h"

OsrmAnswers osrm_answers_new(Growth growth) {
    RoadTable *table = growth.table;
    OsrmAnswers answers = {growth, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    for (int64_t from = 0; from < growth.count; from++) {
        g_hash_table_insert(answers.index, g_strdup(road_point_text(table->places[from]).text),
                            GINT_TO_POINTER(from + 1));
        for (int to = from < growth.known ? growth.known : 0; to < growth.count; to++)
            table->seconds[from * table->capacity + to] = table->metres[from * table->capacity + to] =
                from == to ? 0 : -1;
    }
    return answers;
}

void osrm_answers_clear(OsrmAnswers *answers) {
    g_hash_table_unref(answers->index);
}

static int index_at(const OsrmAnswers *answers, const char *place) {
    return GPOINTER_TO_INT(g_hash_table_lookup(answers->index, place)) - 1;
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

static void take_cells(const OsrmAnswers *answers, int32_t *cells, double factor, const json_t *rows, char **sources,
                       char **destinations) {
    for (size_t column = 0; destinations[column]; column++) {
        int to = index_at(answers, destinations[column]);
        for (size_t row = 0; to >= 0 && sources[row]; row++) {
            int64_t from = index_at(answers, sources[row]);
            const json_t *cell = json_array_get(json_array_get(rows, row), column);
            double value = fmax(json_number_value(cell), 0) * factor;
            if (from >= 0 && from != to && MAX(from, to) >= answers->growth.known)
                cells[from * answers->growth.table->capacity + to] =
                    json_is_null(cell) || value >= MAX_LEG_S ? NO_ROAD : (int32_t)(value + 0.5);
        }
    }
}

/* Older servers give no snap distance, so it is worked out from where the waypoint lies. */
static void take_snaps(const OsrmAnswers *answers, const json_t *waypoints, char **places) {
    RoadTable *table = answers->growth.table;
    for (size_t i = 0; places[i]; i++) {
        int index = index_at(answers, places[i]);
        const json_t *location = json_object_get(json_array_get(waypoints, i), "location");
        Position snapped = {.x = json_number_value(json_array_get(location, 0)),
                            .y = json_number_value(json_array_get(location, 1))};
        if (index >= answers->growth.known && location)
            table->snaps[index].away_m = travel_great_circle_m(
                &(Position){.x = table->places[index].lon / 1e6, .y = table->places[index].lat / 1e6}, &snapped);
    }
}

char *osrm_answers_take(const OsrmAnswers *answers, const char *source_list, const char *destination_list,
                        const char *text) {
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
    RoadTable *table = answers->growth.table;
    take_cells(answers, table->seconds, table->factor, durations, sources, destinations);
    if (distances)
        take_cells(answers, table->metres, 1, distances, sources, destinations);
    else
        table->lacks_distances = true;
    take_snaps(answers, json_object_get(answer, "sources"), sources);
    take_snaps(answers, json_object_get(answer, "destinations"), destinations);
    return NULL;
}
