#include "api/roster_text.h"

#include <string.h>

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

static GString *write_json(const RosterText *roster) {
    GString *out = g_string_new_len(roster->head, (gssize)strlen(roster->head) - 1);
    put_open(out, "tours", '[');
    for (guint i = 0; i < roster->tours->len; i++)
        put_raw(out, NULL, roster_text_tour(roster, i)->json);
    return g_string_append(out, "]}\n");
}

const char *const ROSTER_FORMAT_NAMES[] = {"json", "table", NULL};

static const RosterFormat FORMATS[] = {
    {"json", "application/json", write_json},
    {"table", "text/plain; charset=utf-8", roster_table},
};

const RosterFormat *roster_format_find(const char *name) {
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS); i++)
        if (strcmp(FORMATS[i].name, name) == 0)
            return &FORMATS[i];
    return NULL;
}
