#include "server/areas/snapshot.h"

#include "api/areas/definition.h"
#include "api/areas/disruption.h"
#include "api/areas/rolling.h"
#include "api/text/dates.h"
#include "db/areas.h"
#include "db/disruptions.h"
#include "db/publications.h"

enum { ROLLING_LOOKAHEAD_DAYS = 14, USUAL_START_S = 8 * 3600 };

static Seconds clock_of(const json_t *sampler, const char *key, Seconds fallback) {
    g_auto(Errors) ignored = {0};
    return field_clock(field_root(tree_get(sampler, key), &ignored), fallback);
}

/* Today if nobody can have left yet, or else tomorrow; but not before the area's own start or the published one. */
static int first_day_to_plan(const Area *area, const json_t *root) {
    g_autoptr(Rows) done = history_done_on(area->db, area->name, area->today_text);
    bool has_begun = rows_count(done) > 0;
    const json_t *samplers = json_object_get(root, "samplers");
    for (size_t i = 0; i < json_array_size(samplers); i++)
        has_begun |= area->now_s >= clock_of(json_array_get(samplers, i), "earliest_start", USUAL_START_S);
    return MAX(area->today + has_begun, MAX(tree_date(root, "start_date", 0), area->roster_start));
}

static int day_or_none(const Rows *rows, int row, int column) {
    return rows_text(rows, row, column) ? (int)rows_integer(rows, row, column) : NO_DATE;
}

static char *apply_history(const Area *area, json_t *root, int start) {
    json_t *locations = tree_list(root, "locations"), *requests = tree_list(root, "requests");
    g_autoptr(GHashTable) location_index = tree_index(locations), request_index = tree_index(requests);
    g_autoptr(Rows) rows = history_before(
        area->db, &area->hindsight, date_text(locations_recall_from(locations, start)).text, date_text(start).text);
    int64_t counts[3] = {0};
    for (int row = 0; row < rows_count(rows); row++) {
        const char *id = rows_text(rows, row, PAST_PLACE);
        g_autoptr(GArray) done = rows_days(rows, row, PAST_DONE_DAYS);
        Past past = {day_or_none(rows, row, PAST_SINCE_DAY), (Day *)done->data, (int)done->len};
        int location = tree_index_find(location_index, id), request = tree_index_find(request_index, id);
        if (location >= 0)
            location_roll(json_array_get(locations, (size_t)location), &past, start);
        else if (request >= 0 && past.done_count > 0)
            json_array_set_new(requests, (size_t)request, json_null());
        else if (request >= 0)
            request_roll(json_array_get(requests, (size_t)request), past.since);
        for (int i = 0; i < COUNT_OF(counts); i++)
            counts[i] += rows_integer(rows, row, PAST_ASSUMED_DONE + i);
    }
    tree_drop_nulls(requests);
    GString *out = g_string_new("{");
    put_integer(out, "done", counts[0]);
    put_integer(out, "missed", counts[1]);
    put_integer(out, "still_planned", counts[2]);
    return g_string_free(g_string_append_c(out, '}'), false);
}

static json_t *load_disruptions(const Area *area, int start) {
    g_autoptr(Rows) rows = disruptions_list(area->db, area->name, date_text(start).text, (Page){0, G_MAXINT - 1});
    json_t *list = json_array();
    for (int row = 0; row < rows_count(rows); row++)
        json_array_append_new(list, json_loads(rows_text(rows, row, DISRUPTION_BODY), 0, NULL));
    return list;
}

/* With no latest_end, a working day is taken to end a full tour after its earliest start. */
static void hold_back(const Area *area, json_t *sampler) {
    Seconds start = clock_of(sampler, "earliest_start", USUAL_START_S), leaves = MAX(start, area->now_s);
    bool ends_by_limit = !tree_get(sampler, "latest_end") && tree_get(sampler, "tour_limit_s");
    json_int_t left = start + (json_int_t)json_number_value(json_object_get(sampler, "tour_limit_s")) - leaves;
    json_t *span = add_span(sampler, "special_days", area->today, area->today);
    json_object_set_new(span, "earliest_start_s", json_integer(leaves));
    if (ends_by_limit)
        json_object_set_new(span, "tour_limit_s", json_integer(MAX(left, 1)));
}

static void pin_departures(const Area *area, const json_t *samplers) {
    g_autoptr(Rows) tours =
        publications_view(area->db, area->name, &(TourFilter){.from = area->today_text, .to = area->today_text});
    for (size_t i = 0; i < json_array_size(samplers); i++) {
        json_t *sampler = json_array_get(samplers, i);
        int row = 0;
        while (row < rows_count(tours) &&
               g_strcmp0(rows_text(tours, row, TOUR_SAMPLER), tree_id(sampler, "id").text) != 0)
            row++;
        g_autoptr(json_t) tour = row < rows_count(tours) ? json_loads(rows_text(tours, row, TOUR_BODY), 0, NULL) : NULL;
        if (!tour)
            hold_back(area, sampler);
        else
            json_object_set_new(add_span(sampler, "special_days", area->today, area->today), "earliest_start_s",
                                json_integer(MIN(tree_int(tour, "depart_s", 0), area->now_s)));
    }
}

static void set_horizon(const Area *area, const PlanRequest *request, json_t *root, int start, int days) {
    tree_set_date(root, "start_date", start);
    json_object_set_new(root, "days", json_integer(days));
    if (!tree_get(root, "options"))
        json_object_set_new(root, "options", json_object());
    json_t *options = json_object_get(root, "options");
    json_object_update(options, request->options);
    if (area->roster_id && start + days > area->roster_end && !tree_get(options, "lookahead_days") &&
        !g_strv_contains((const char *[]){"partition", "exact", NULL}, tree_id(options, "algorithm").text))
        json_object_set_new(options, "lookahead_days", json_integer(ROLLING_LOOKAHEAD_DAYS));
    for (const char *const *key = (const char *[]){"name", "meta", NULL}; *key; key++)
        if (tree_get(request->source, *key))
            json_object_set(root, *key, json_object_get(request->source, *key));
    json_object_del(root, "nightly");
    json_object_del(root, "unreported");
}

Snapshot snapshot_take(const Area *area, const PlanRequest *request, bool is_under_way, Errors *errors) {
    Snapshot snapshot = {0};
    g_auto(Document) document = {0};
    bool is_dated = request->start_date != NO_DATE;
    if (!area_load(area, is_dated ? date_text(request->start_date).text : "infinity", &document))
        return snapshot;
    json_t *root = document.root;
    int start = is_dated ? request->start_date : first_day_to_plan(area, root);
    int days = request->days > 0 ? request->days : tree_int(root, "days", USUAL_AREA_DAYS);
    g_autoptr(json_t) disruptions = load_disruptions(area, start);
    g_auto(WhatIf) what_if = what_if_apply(request, root, disruptions, errors);
    snapshot.assumed = apply_history(area, root, start);

    disruptions_apply(root, disruptions);
    if (is_under_way)
        pin_departures(area, json_object_get(root, "samplers"));
    set_horizon(area, request, root, start, days);
    GString *out = g_string_new("");
    put_document(out, NULL, root, &document);
    g_autofree char *previous =
        publications_previous(area->db, area->name, date_text(start).text, date_text(start + days - 1).text);
    if (previous) {
        put_raw(g_string_truncate(out, out->len - 1), "previous", previous);
        put_close(out, '}');
    }
    snapshot.problem = g_string_free(out, false);
    snapshot.input = input_parse_text(snapshot.problem, errors);
    what_if_reroot_errors(&what_if, errors);
    return snapshot;
}

void snapshot_clear(Snapshot *snapshot) {
    g_free(snapshot->problem);
    g_free(snapshot->assumed);
    input_free(snapshot->input);
}

NewJob snapshot_job(const Snapshot *snapshot, const Area *area, const PlanRequest *request, const char *request_text) {
    return (NewJob){.problem = snapshot->problem,
                    .area = area->name,
                    .area_request = request_text,
                    .assumed = snapshot->assumed,
                    .data_version = rows_integer(area->row, 0, AREA_DATA_VERSION),
                    .publishes = request->publishes,
                    .is_what_if = request->what_if != NULL};
}
