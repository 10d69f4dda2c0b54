#include "api/roster/roster_table.h"

#include <inttypes.h>
#include <string.h>

#include "api/text/dates.h"
#include "api/text/words.h"

static void append_duration(GString *out, const char *before, int64_t seconds) {
    if (seconds < 3600)
        g_string_append_printf(out, "%s%" PRId64 " min %02" PRId64 " s", before, seconds / 60, seconds % 60);
    else
        g_string_append_printf(out, "%s%" PRId64 " h %02" PRId64 " min", before, seconds / 3600, seconds / 60 % 60);
}

static void append_named(GString *out, const char *id, const char *name) {
    append_printable(out, id);
    if (*name)
        append_printable(g_string_append(out, "  "), name);
}

static void append_tour(GString *out, const json_t *tour) {
    int date = 0;
    date_parse(member_text(tour, "date"), &date);
    const char *weekday = WEEKDAY_NAMES[calendar_weekday(date)];
    g_string_append_printf(out, "%c%s %s  ", g_ascii_toupper(weekday[0]), weekday + 1, member_text(tour, "date"));
    append_named(out, member_text(tour, "sampler"), member_text(tour, "sampler_name"));
    append_duration(out, "  (", member_integer(tour, "duration_s"));
    g_string_append_printf(out, ")\n  %s        leave home\n", clock_text(member_integer(tour, "depart_s")).text);
    size_t index;
    const json_t *stop;
    json_array_foreach(json_object_get(tour, "stops"), index, stop) {
        const char *kind = member_text(stop, "kind");
        const json_t *home = json_object_get(stop, "from_home");
        if (home)
            g_string_append_printf(out, "  %s-%s  at home\n", clock_text(member_integer(home, "return_s")).text,
                                   clock_text(member_integer(home, "depart_s")).text);
        g_string_append_printf(out, "  %s-%s  ", clock_text(member_integer(stop, "start_s")).text,
                               clock_text(member_integer(stop, "end_s")).text);
        if (strcmp(kind, "location") != 0)
            g_string_append_printf(out, "%s%s", kind, json_object_get(stop, "id") ? " " : "");
        append_named(out, member_text(stop, "id"), member_text(stop, "name"));
        g_autofree char *duties = stop_duties_text(stop);
        append_printable(g_string_append(out, *duties ? ": " : ""), duties);
        g_string_append(out, json_object_get(stop, "outcome") ? "  (missed)\n" : "\n");
    }
    g_string_append_printf(out, "  %s        home\n\n", clock_text(member_integer(tour, "return_s")).text);
}

void table_append_summary(GString *out, const json_t *summary) {
    g_string_append_printf(out, "Tours      %" PRId64 "\nVisits     %" PRId64, member_integer(summary, "tours"),
                           member_integer(summary, "visits"));
    append_duration(out, "\nTotal      ", member_integer(summary, "total_s"));
    append_duration(out, "\nDriving    ", member_integer(summary, "travel_s"));
    if (json_object_get(summary, "distance_km"))
        g_string_append_printf(out, ", %.0f km", json_number_value(json_object_get(summary, "distance_km")));
    append_duration(out, "\nService    ", member_integer(summary, "service_s"));
    append_duration(out, "\nLongest    ", member_integer(summary, "longest_tour_s"));
    g_string_append_printf(out, "\nShortfall  %" PRId64 "\n", member_integer(summary, "shortfall"));
    if (member_integer(summary, "changes") > 0)
        g_string_append_printf(out, "Changes    %" PRId64 "\n", member_integer(summary, "changes"));
}

static void append_workloads(GString *out, const json_t *samplers) {
    size_t index;
    const json_t *sampler;
    json_array_foreach(samplers, index, sampler) {
        append_named(out, member_text(sampler, "id"), member_text(sampler, "name"));
        g_string_append_printf(out, ": %" PRId64 " tours, %" PRId64 " visits", member_integer(sampler, "tours"),
                               member_integer(sampler, "visits"));
        append_duration(out, ", ", member_integer(sampler, "total_s"));
        if (member_integer(sampler, "available_s") > 0)
            g_string_append_printf(out, ", %.0f%% of their time",
                                   100 * (double)member_integer(sampler, "total_s") /
                                       (double)member_integer(sampler, "available_s"));
        g_string_append(out, index + 1 < json_array_size(samplers) ? "\n" : "\n\n");
    }
}

GString *roster_table(const RosterText *roster) {
    GString *out = g_string_new("");
    for (guint i = 0; i < roster->tours->len; i++) {
        g_autoptr(json_t) tour = roster_text_parse_tour(roster, i);
        append_tour(out, tour);
    }
    g_autoptr(json_t) head = json_loads(roster->head, 0, NULL);
    append_workloads(out, json_object_get(head, "samplers"));
    table_append_summary(out, json_object_get(head, "summary"));
    size_t index;
    const json_t *shortfall;
    json_array_foreach(json_object_get(head, "shortfalls"), index, shortfall) {
        append_printable(g_string_append(out, "  "), member_text(shortfall, "id"));
        append_printable(g_string_append(out, *member_text(shortfall, "duty") ? ", " : ""),
                         member_text(shortfall, "duty"));
        g_string_append_printf(out, ", %s to %s, %s: ", member_text(shortfall, "from"), member_text(shortfall, "to"),
                               member_text(shortfall, "reason"));
        append_printable(out, member_text(shortfall, "message"));
        g_string_append_c(out, '\n');
    }
    return out;
}
