#include <libical/ical.h>
#include <string.h>

#include "api/roster/exports/exports.h"
#include "api/text/dates.h"
#include "api/text/words.h"

/* SEQUENCE must rise with each re-plan and fit 31 bits, so it counts seconds from 2020. */
enum { SEQUENCE_ZERO = 1577836800 };

static icaltimetype in_utc(int64_t instant) {
    return icaltime_from_timet_with_zone((time_t)instant, false, icaltimezone_get_utc_timezone());
}

/* A visit is the same event whenever in its day, and by whomever, it is made. A location may have two stops in a day,
 * for different duties. */
static char *event_id(const json_t *tour, const json_t *stop) {
    const char *kind = member_text(stop, "kind");
    bool is_visit = strcmp(kind, "location") == 0 || strcmp(kind, "request") == 0;
    g_autofree char *name = g_strjoin("\n", member_text(tour, "date"), kind, member_text(stop, "id"),
                                      is_visit ? "" : member_text(tour, "sampler"),
                                      json_string_value(json_array_get(json_object_get(stop, "duties"), 0)), NULL);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, name, -1);
    return g_strdup_printf("%.32s@roundsman", digest);
}

static void describe(icalcomponent *event, const json_t *tour, size_t index, const json_t *stop) {
    const char *kind = member_text(stop, "kind"), *id = member_text(stop, "id"), *name = member_text(stop, "name");
    g_autoptr(GString) text = g_string_new(strcmp(kind, "laboratory") == 0 ? "Laboratory: "
                                           : strcmp(kind, "break") == 0    ? "Break"
                                                                           : "");
    append_printable(text, *name ? name : id);
    icalcomponent_set_summary(event, text->str);
    g_string_printf(text, "Stop %zu of %zu", index + 1, json_array_size(json_object_get(tour, "stops")));
    append_printable(g_string_append(text, *id ? "\nId: " : ""), id);
    g_autofree char *duties = stop_duties_text(stop);
    append_printable(g_string_append(text, *duties ? "\nDuties: " : ""), duties);
    append_printable(g_string_append(text, "\nSampler: "), member_text(tour, "sampler"));
    g_string_append_printf(text, "\nLeave home at %s, back at %s", clock_text(member_integer(tour, "depart_s")).text,
                           clock_text(member_integer(tour, "return_s")).text);
    icalcomponent_set_description(event, text->str);
    const json_t *position = json_object_get(stop, "position");
    if (!json_is_number(json_object_get(position, "lat")))
        return;
    struct icalgeotype place = {json_number_value(json_object_get(position, "lat")),
                                json_number_value(json_object_get(position, "lon"))};
    icalcomponent_add_property(event, icalproperty_new_geo(place));
    /* Phones open a map from this, and not from GEO. */
    g_string_printf(text, "%.6f, %.6f", place.lat, place.lon);
    icalcomponent_set_location(event, text->str);
}

/* An area's time zone may have changed since a tour was published, so the instant that it was given comes first. */
static int64_t instant_of(const json_t *tour, const json_t *stop, const char *key, const char *clock_key,
                          GTimeZone *zone) {
    g_autoptr(GDateTime) given = g_date_time_new_from_iso8601(member_text(stop, key), NULL);
    int date = 0;
    date_parse(member_text(tour, "date"), &date);
    return given ? g_date_time_to_unix(given) : wall_clock_instant(zone, date, member_integer(stop, clock_key));
}

static void append_event(GString *out, const json_t *tour, size_t index, GTimeZone *zone, int64_t made_at) {
    const json_t *stop = json_array_get(json_object_get(tour, "stops"), index);
    int64_t start = instant_of(tour, stop, "start_at", "start_s", zone),
            end = instant_of(tour, stop, "end_at", "end_s", zone);
    g_autofree char *id = event_id(tour, stop);
    icalcomponent *event = icalcomponent_new_vevent();
    icalcomponent_set_uid(event, id);
    icalcomponent_set_dtstamp(event, in_utc(made_at));
    icalcomponent_set_sequence(event, (int)CLAMP(made_at - SEQUENCE_ZERO, 0, G_MAXINT));
    icalcomponent_set_dtstart(event, in_utc(start));
    if (end > start)
        icalcomponent_set_dtend(event, in_utc(end));
    describe(event, tour, index, stop);
    char *text = icalcomponent_as_ical_string_r(event);
    g_string_append(out, text);
    icalmemory_free_buffer(text);
    icalcomponent_free(event);
}

GString *roster_ics(const RosterText *roster) {
    g_autoptr(json_t) head = json_loads(roster->head, 0, NULL);
    g_autoptr(GTimeZone) zone = time_zone_open(member_text(head, "time_zone"));
    if (!zone)
        zone = g_time_zone_new_utc();
    GString *out =
        g_string_new("BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Roundsman//Roster//EN\r\nX-WR-CALNAME:Roundsman\r\n"
                     "REFRESH-INTERVAL;VALUE=DURATION:PT15M\r\nX-PUBLISHED-TTL:PT15M\r\n");
    size_t empty_length = out->len;
    for (guint i = 0; i < roster->tours->len; i++) {
        g_autoptr(json_t) tour = roster_text_parse_tour(roster, i);
        for (size_t index = 0; index < json_array_size(json_object_get(tour, "stops")); index++)
            if (!json_object_get(json_array_get(json_object_get(tour, "stops"), index), "outcome"))
                append_event(out, tour, index, zone, roster->made_at);
    }
    /* RFC 5545 wants at least one component, and a time zone shows nowhere. */
    if (out->len == empty_length)
        g_string_append(out, "BEGIN:VTIMEZONE\r\nTZID:Etc/"
                             "UTC\r\nBEGIN:STANDARD\r\nDTSTART:19700101T000000\r\nTZOFFSETFROM:+0000\r\nTZOFFSETTO:+"
                             "0000\r\nEND:STANDARD\r\nEND:VTIMEZONE\r\n");
    return g_string_append(out, "END:VCALENDAR\r\n");
}
