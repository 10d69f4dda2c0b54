#include "api/roster_text.h"

#include <string.h>

#include "api/exports/exports.h"
#include "api/roster_table.h"

static void clear_tour(void *element) {
    TourText *tour = element;
    g_free(tour->date);
    g_free(tour->sampler);
    g_free(tour->json);
}

RosterText *roster_text_new(char *head) {
    RosterText *roster = g_new(RosterText, 1);
    roster->head = head;
    roster->made_at = g_get_real_time() / G_USEC_PER_SEC;
    roster->tours = g_array_new(false, false, sizeof(TourText));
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

static GString *write_json(const RosterText *roster) {
    GString *out = g_string_new_len(roster->head, (gssize)strlen(roster->head) - 1);
    put_open(out, "tours", '[');
    for (guint i = 0; i < roster->tours->len; i++)
        put_raw(out, NULL, roster_text_tour(roster, i)->json);
    return g_string_append(out, "]}\n");
}

const char *const ROSTER_FORMAT_NAMES[] = {"json", "table", "csv", "xlsx", "ics", "geojson", NULL};

static const RosterFormat FORMATS[] = {
    {"json", "application/json", write_json, false},
    {"table", "text/plain; charset=utf-8", roster_table, false},
    {"csv", "text/csv; charset=utf-8", roster_csv, true},
    {"xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", roster_xlsx, true},
    {"ics", "text/calendar; charset=utf-8", roster_ics, true},
    {"geojson", "application/geo+json", roster_geojson, true},
};

const RosterFormat *roster_format_find(const char *name) {
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS); i++)
        if (strcmp(FORMATS[i].name, name) == 0)
            return &FORMATS[i];
    return NULL;
}
