#include "api/roster/roster_text.h"

static void clear_tour(void *element) {
    TourText *tour = element;
    g_free(tour->date);
    g_free(tour->sampler);
    g_free(tour->json);
}

RosterText *roster_text_new(char *head) {
    RosterText *roster = g_new(RosterText, 1);
    *roster = (RosterText){.head = head,
                           .tours = g_array_new(false, false, sizeof(TourText)),
                           .made_at = g_get_real_time() / G_USEC_PER_SEC};
    g_array_set_clear_func(roster->tours, clear_tour);
    return roster;
}

void roster_text_add(RosterText *roster, const char *date, const char *sampler, const char *json) {
    TourText tour = {g_strdup(date), g_strdup(sampler), g_strdup(json)};
    g_array_append_val(roster->tours, tour);
}

void roster_text_free(RosterText *roster) {
    if (!roster)
        return;
    g_free(roster->head);
    g_array_unref(roster->tours);
    g_free(roster);
}

json_t *roster_text_parse_tour(const RosterText *roster, guint index) {
    return json_loads(roster_text_tour(roster, index)->json, 0, NULL);
}

const char *member_text(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

int64_t member_integer(const json_t *object, const char *key) {
    return json_integer_value(json_object_get(object, key));
}

char *stop_duties_text(const json_t *stop) {
    GString *out = g_string_new("");
    size_t index, at;
    const json_t *id, *other;
    json_array_foreach(json_object_get(stop, "duties"), index, id) {
        const json_t *name = id;
        json_array_foreach(json_object_get(stop, "duty_labels"), at, other) {
            name = json_equal(json_object_get(other, "id"), id) && json_object_get(other, "name")
                       ? json_object_get(other, "name")
                       : name;
        }
        g_string_append_printf(out, "%s%s", index > 0 ? ", " : "", json_is_string(name) ? json_string_value(name) : "");
        json_array_foreach(json_object_get(stop, "missed_duties"), at, other)
            g_string_append(out, json_equal(other, id) ? " (missed)" : "");
    }
    return g_string_free(out, false);
}
