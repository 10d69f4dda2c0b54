#include <string.h>

#include "api/lists/sheets/writer.h"
#include "api/roster/exports/exports.h"
#include "api/text/dates.h"

static void append_coordinate(GString *out, const json_t *position, const char *key) {
    const json_t *value = json_object_get(position, key);
    g_autofree char *text = json_is_number(value) ? json_text(value) : NULL;
    g_string_append_printf(out, ",%s", text ? text : "");
}

static void append_stop(GString *out, const json_t *tour, size_t index, const json_t *stop) {
    csv_append_text(out, member_text(tour, "date"));
    csv_append_text(out, member_text(tour, "sampler"));
    csv_append_text(out, member_text(tour, "sampler_name"));
    g_string_append_printf(out, "%zu,%s,", index + 1, member_text(stop, "kind"));
    csv_append_text(out, member_text(stop, "id"));
    csv_append_text(out, member_text(stop, "name"));
    g_string_append_printf(out, "%s,%s,%s,%s,%s,%s", clock_text(member_integer(stop, "start_s")).text,
                           clock_text(member_integer(stop, "end_s")).text, member_text(stop, "start_at"),
                           member_text(stop, "end_at"), clock_text(member_integer(tour, "depart_s")).text,
                           clock_text(member_integer(tour, "return_s")).text);
    for (const char *const *key = (const char *[]){"lat", "lon", "x", "y", NULL}; *key; key++)
        append_coordinate(out, json_object_get(stop, "position"), *key);
    g_autofree char *duties = stop_duties_text(stop);
    csv_append_text(g_string_append_c(out, ','), duties);
    g_string_append_printf(out, "%s,%s\r\n", member_text(stop, "outcome"), member_text(stop, "visit_id"));
}

GString *roster_csv(const RosterText *roster) {
    GString *out = g_string_new("date,sampler,sampler_name,stop,kind,id,name,start,end,start_at,end_at,leaves_home,"
                                "back_home,lat,lon,x,y,duties,outcome,visit_id\r\n");
    for (guint i = 0; i < roster->tours->len; i++) {
        g_autoptr(json_t) tour = roster_text_parse_tour(roster, i);
        size_t index;
        const json_t *stop;
        json_array_foreach(json_object_get(tour, "stops"), index, stop) append_stop(out, tour, index, stop);
    }
    return csv_finish(out);
}
