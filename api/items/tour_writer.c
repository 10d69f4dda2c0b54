#include "api/items/tour_writer.h"

#include "api/items/field_types.h"
#include "api/items/position_field.h"
#include "api/items/tour_reader.h"
#include "api/json/tree.h"
#include "api/text/dates.h"

static void put_what_is_visited(GString *out, const StopRecord *stop) {
    put_string(out, "kind", STOP_KIND_NAMES[stop->kind]);
    if (stop->id)
        put_string(out, "id", stop->id);
    if (stop->duties.count > 0)
        put_names(out, "duties", stop->duties);
}

void put_planned_tours(GString *out, const char *key, TourRecords tours) {
    put_open(out, key, '[');
    ARRAY_EACH (tour, tours) {
        put_open(out, NULL, '{');
        put_string(out, "date", date_text(tour->date).text);
        put_string(out, "sampler", tour->sampler);
        put_open(out, "stops", '[');
        ARRAY_EACH (stop, tour->stops) {
            if (stop->kind != STOP_LOCATION && stop->kind != STOP_REQUEST)
                continue;
            put_open(out, NULL, '{');
            put_what_is_visited(out, stop);
            put_close(out, '}');
        }
        put_close(out, ']');
        put_close(out, '}');
    }
    put_close(out, ']');
}

/* Whether the stop's source lists just those names under the key. */
static bool source_lists(const StopRecord *stop, const char *key, Names names) {
    if (stop->kind == STOP_BREAK)
        return true;
    g_autoptr(Arena) arena = arena_new();
    Names given = loose_names_read(arena, json_object_get(stop->source, key));
    if (given.count != names.count)
        return false;
    for (int i = 0; i < names.count; i++)
        if (g_strcmp0(given.items[i], names.items[i]) != 0)
            return false;
    return true;
}

static void put_outcome(GString *out, const StopRecord *stop) {
    if (stop->is_missed)
        put_string(out, "outcome", "missed");
    else if (stop->missed_duties.count > 0)
        put_names(out, "missed_duties", stop->missed_duties);
}

static void put_stop_from_source(GString *out, const StopRecord *stop) {
    bool keeps_duties = source_lists(stop, "duties", stop->duties);
    bool was_missed = tree_get(stop->source, "outcome") != NULL;
    bool keeps_outcome = stop->is_missed == was_missed && source_lists(stop, "missed_duties", stop->missed_duties);
    const char *key;
    json_t *given;
    json_object_foreach(stop->source, key, given) {
        bool is_outcome = g_str_equal(key, "outcome") || g_str_equal(key, "missed_duties");
        if (!keeps_duties && g_str_equal(key, "duties"))
            put_names(out, key, stop->duties);
        else if (stop->position.is_given && g_str_equal(key, "position"))
            put_position(out, key, &stop->position);
        else if (keeps_outcome || !is_outcome)
            put_tree(out, key, given);
    }
    if (!keeps_duties && !json_object_get(stop->source, "duties"))
        put_names(out, "duties", stop->duties);
    if (!keeps_outcome)
        put_outcome(out, stop);
}

static void put_stop_from_members(GString *out, const StopRecord *stop) {
    put_what_is_visited(out, stop);
    put_position(out, "position", &stop->position);
    put_integer(out, "start_s", stop->start_s);
    put_integer(out, "end_s", stop->end_s);
    if (stop->is_from_home) {
        put_open(out, "from_home", '{');
        put_integer(out, "return_s", stop->home_s);
        put_integer(out, "depart_s", stop->left_home_s);
        put_close(out, '}');
    }
    put_outcome(out, stop);
}

void put_settled_stop(GString *out, const StopRecord *stop) {
    put_open(out, NULL, '{');
    if (stop->source)
        put_stop_from_source(out, stop);
    else
        put_stop_from_members(out, stop);
    put_close(out, '}');
}
