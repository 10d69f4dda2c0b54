#include "api/roster/check_report.h"

#include <inttypes.h>
#include <stdlib.h>

#include "api/roster/roster_table.h"
#include "api/roster/roster_writer.h"
#include "api/text/words.h"

static TimedTour read_tour(const Input *input, Field field) {
    g_autoptr(Arena) arena = arena_new();
    TourRecord record = tour_record_read(arena, field);
    TimedTour tour = {.day = record.date != NO_DATE ? record.date - input->problem->start_date : -1,
                      .sampler = input_find_sampler(input, record.sampler),
                      .depart_s = record.depart_s,
                      .return_s = record.return_s,
                      .duration_s = record.duration_s,
                      .stop_count = record.stops.count,
                      .stops = NEW_ARRAY(Stop, record.stops.count)};
    for (int i = 0; i < tour.stop_count; i++) {
        int strays;
        tour.stops[i] = input_stop(input, &record.stops.items[i], &strays);
        if (strays > 0)
            tour.stops[i].duties = 0;
    }
    return tour;
}

static void check_listed_shortfalls(const Input *input, Field list, GStringChunk *ids, Verdict *verdict) {
    const Problem *problem = input->problem;
    g_autofree bool *listed = g_new0(bool, (size_t)problem->site_count + 1);
    for (int i = 0, count = field_length(list, G_MAXINT); i < count; i++) {
        Object object = object_open(field_item(&list, i));
        const char *id = field_id(field_required(object_field(&object, "id"), "the location's id"), ids);
        Node leader = input_find_place(input, id),
             duty = input_find_duty(input, leader, field_id(object_field(&object, "duty"), ids));
        bool is_short = false;
        for (Node site = leader;
             leader != NO_NODE && site < problem->site_count && problem->sites[site].leader == leader; site++)
            if (verdict->shortfall[site] > 0 && (duty == NO_NODE || duty == site))
                is_short = listed[site] = true;
        if (id && !is_short)
            verdict_add(verdict, "misreported", -1, -1, "shortfalls lists %s, which has none", id);
    }
    for (Node site = 0; site < problem->site_count; site++)
        if (verdict->shortfall[site] > 0 && !listed[site])
            verdict_add(verdict, "misreported", -1, -1, "shortfalls leaves out %s", problem->places[site].id);
}

/* A roster written by hand may leave these out; what it does say has to be true. */
static void check_claims(const Input *input, Object *roster, GStringChunk *ids, Verdict *verdict) {
    Object summary = object_open(object_field(roster, "summary"));
    for (int i = 0; i < SUMMARY_FIELD_COUNT; i++) {
        const char *key = SUMMARY_FIELDS[i].key;
        Cost actual = summary_value(&verdict->summary, &SUMMARY_FIELDS[i]);
        Cost claimed = field_integer(object_field(&summary, key), 0, INT64_MAX, actual);
        if (claimed != actual)
            verdict_add(verdict, "misreported", -1, -1, "summary.%s is %" PRId64 ", but should be %" PRId64, key,
                        claimed, actual);
    }
    bool is_feasible = verdict->summary.shortfall == 0;
    if (field_boolean(object_field(roster, "feasible"), is_feasible) != is_feasible)
        verdict_add(verdict, "misreported", -1, -1, "feasible should be %s", is_feasible ? "true" : "false");
    Field shortfalls = object_field(roster, "shortfalls");
    if (shortfalls.json)
        check_listed_shortfalls(input, shortfalls, ids, verdict);
}

static void put_violation(GString *out, const Violation *violation, const json_t *tours) {
    g_autoptr(GString) pointer = g_string_new("");
    put_open(out, NULL, '{');
    put_string(out, "rule", violation->rule);
    if (violation->tour >= 0) {
        const json_t *tour = json_array_get(tours, (size_t)violation->tour);
        g_string_printf(pointer, "/tours/%d", violation->tour);
        put_tree(out, "date", json_object_get(tour, "date"));
        put_tree(out, "sampler", json_object_get(tour, "sampler"));
        if (violation->stop >= 0) {
            g_string_append_printf(pointer, "/stops/%d", violation->stop);
            put_tree(out, "id",
                     json_object_get(json_array_get(json_object_get(tour, "stops"), (size_t)violation->stop), "id"));
        }
    }
    put_string(out, "pointer", pointer->str);
    g_autofree char *message = g_utf8_make_valid(violation->message, -1);
    put_string(out, "message", message);
    put_close(out, '}');
}

static GString *write_report(const Verdict *verdict, const json_t *tours) {
    GString *out = g_string_new("{");
    put_boolean(out, "valid", verdict->violation_count == 0);
    put_boolean(out, "feasible", verdict->summary.shortfall == 0);
    put_summary(out, &verdict->summary, NULL, NULL);
    put_integer(out, "violation_count", verdict->violation_count);
    put_open(out, "violations", '[');
    for (int i = 0; i < MIN(verdict->violation_count, MAX_LISTED_VIOLATIONS); i++)
        put_violation(out, &verdict->violations[i], tours);
    return g_string_append(out, "]}\n");
}

GString *check_report(const Input *input, Field roster_field, bool *is_valid) {
    g_autoptr(GStringChunk) ids = g_string_chunk_new(4096);
    Object object = object_open(field_required(roster_field, "a roster"));
    Field tours = field_required(object_field(&object, "tours"), "the list of tours");
    Roster roster = {.tour_count = field_length(tours, MAX_DAYS * MAX_SAMPLERS)};
    roster.tours = NEW_ARRAY(TimedTour, roster.tour_count);
    for (int i = 0; i < roster.tour_count; i++)
        roster.tours[i] = read_tour(input, field_item(&tours, i));
    Verdict verdict = check_roster(input->problem, &roster);
    check_claims(input, &object, ids, &verdict);
    GString *report = roster_field.errors->count == 0 ? write_report(&verdict, tours.json) : NULL;
    *is_valid = verdict.violation_count == 0;
    verdict_release(&verdict);
    roster_release(&roster);
    return report;
}

GString *check_report_table(const GString *report) {
    static const char *const parts[] = {"date", "sampler", "id", "rule", "message"};
    g_autoptr(json_t) tree = json_loads(report->str, 0, NULL);
    GString *out = g_string_new("");
    size_t index;
    const json_t *violation;
    json_array_foreach(json_object_get(tree, "violations"), index, violation) {
        for (int i = 0; i < COUNT_OF(parts); i++) {
            const json_t *part = json_object_get(violation, parts[i]);
            if (!part || json_is_null(part))
                continue;
            g_autofree char *text = json_is_string(part) ? g_strdup(json_string_value(part)) : json_text(part);
            append_printable(out, text);
            g_string_append(out, i + 1 < COUNT_OF(parts) ? "  " : "\n");
        }
    }
    json_int_t count = json_integer_value(json_object_get(tree, "violation_count"));
    if (count == 0)
        g_string_append(out, "The roster keeps every rule.\n\n");
    else
        g_string_append_printf(out, "\nBroken rules: %" JSON_INTEGER_FORMAT "\n\n", count);
    table_append_summary(out, json_object_get(tree, "summary"));
    return out;
}
