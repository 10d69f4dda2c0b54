#include "api/roster_table.h"

#include <inttypes.h>
#include <string.h>

#include "api/dates.h"

static int64_t integer_of(const json_t *object, const char *key) {
    return json_integer_value(json_object_get(object, key));
}

static const char *string_of(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

void table_append_text(GString *out, const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        g_string_append_unichar(out, g_unichar_iscntrl(character) ? ' ' : character);
    }
}

static void append_duration(GString *out, const char *before, int64_t seconds) {
    if (seconds < 3600)
        g_string_append_printf(out, "%s%" PRId64 " min %02" PRId64 " s", before, seconds / 60, seconds % 60);
    else
        g_string_append_printf(out, "%s%" PRId64 " h %02" PRId64 " min", before, seconds / 3600, seconds / 60 % 60);
}

static void append_named(GString *out, const char *id, const char *name) {
    table_append_text(out, id);
    if (*name)
        table_append_text(g_string_append(out, "  "), name);
}

static void append_tour(GString *out, const json_t *tour) {
    int date = 0;
    date_parse(string_of(tour, "date"), &date);
    const char *weekday = WEEKDAY_NAMES[date_weekday(date)];
    g_string_append_printf(out, "%c%s %s  ", g_ascii_toupper(weekday[0]), weekday + 1, string_of(tour, "date"));
    append_named(out, string_of(tour, "sampler"), string_of(tour, "sampler_name"));
    append_duration(out, "  (", integer_of(tour, "duration_s"));
    g_string_append_printf(out, ")\n  %s        leave home\n", clock_text(integer_of(tour, "depart_s")).text);
    size_t index;
    const json_t *stop;
    json_array_foreach(json_object_get(tour, "stops"), index, stop) {
        const char *kind = string_of(stop, "kind");
        g_string_append_printf(out, "  %s-%s  ", clock_text(integer_of(stop, "start_s")).text,
                               clock_text(integer_of(stop, "end_s")).text);
        if (strcmp(kind, "location") != 0)
            g_string_append_printf(out, "%s%s", kind, json_object_get(stop, "id") ? " " : "");
        append_named(out, string_of(stop, "id"), string_of(stop, "name"));
        g_string_append_c(out, '\n');
    }
    g_string_append_printf(out, "  %s        home\n\n", clock_text(integer_of(tour, "return_s")).text);
}

void table_append_summary(GString *out, const json_t *summary) {
    g_string_append_printf(out, "Tours      %" PRId64 "\nVisits     %" PRId64, integer_of(summary, "tours"),
                           integer_of(summary, "visits"));
    append_duration(out, "\nTotal      ", integer_of(summary, "total_s"));
    append_duration(out, "\nDriving    ", integer_of(summary, "travel_s"));
    if (json_object_get(summary, "distance_km"))
        g_string_append_printf(out, ", %.0f km", json_number_value(json_object_get(summary, "distance_km")));
    append_duration(out, "\nService    ", integer_of(summary, "service_s"));
    append_duration(out, "\nLongest    ", integer_of(summary, "longest_tour_s"));
    g_string_append_printf(out, "\nShortfall  %" PRId64 "\n", integer_of(summary, "shortfall"));
    if (integer_of(summary, "changes") > 0)
        g_string_append_printf(out, "Changes    %" PRId64 "\n", integer_of(summary, "changes"));
}

GString *roster_table(const RosterText *roster) {
    GString *out = g_string_new("");
    for (guint i = 0; i < roster->tours->len; i++) {
        g_autoptr(json_t) tour = json_loads(roster_text_tour(roster, i)->json, 0, NULL);
        append_tour(out, tour);
    }
    g_autoptr(json_t) head = json_loads(roster->head, 0, NULL);
    table_append_summary(out, json_object_get(head, "summary"));
    size_t index;
    const json_t *shortfall;
    json_array_foreach(json_object_get(head, "shortfalls"), index, shortfall) {
        table_append_text(g_string_append(out, "  "), string_of(shortfall, "id"));
        g_string_append_printf(out, ", %s to %s, %s: ", string_of(shortfall, "from"), string_of(shortfall, "to"),
                               string_of(shortfall, "reason"));
        table_append_text(out, string_of(shortfall, "message"));
        g_string_append_c(out, '\n');
    }
    return out;
}
