#include "server/areas/snapshot.h"

#include "api/areas/area_pins.h"
#include "api/areas/definition.h"
#include "api/areas/disruption.h"
#include "api/areas/legacy.h"
#include "api/areas/rolling.h"
#include "api/areas/worked.h"
#include "api/text/dates.h"
#include "api/text/words.h"
#include "db/areas.h"
#include "db/disruptions.h"
#include "db/pins.h"
#include "server/areas/problem_store.h"
#include "server/clock.h"
#include "solver/mending/holding.h"
#include <math.h>

enum { ROLLING_LOOKAHEAD_DAYS = 14 };
/* A solve that is longer than this plans from the moment at which it will end. */
enum { LONGEST_UNANNOUNCED_S = 60 };
#define QUICK_MEND_S 0.6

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
        const char *seasonal = rows_text(rows, row, PAST_SEASONAL_VERSIONS);
        g_autoptr(json_t) versions = seasonal ? json_loads(seasonal, 0, NULL) : NULL;
        Past past = {day_or_none(rows, row, PAST_SINCE_DAY), (Day *)done->data, (int)done->len,
                     day_or_none(rows, row, PAST_RESUMED_DAY),
                     versions_last_rest(versions, json_array_size(versions), rows_text(rows, row, PAST_DUTY))};
        int location = tree_index_find(location_index, id), request = tree_index_find(request_index, id);
        if (location >= 0)
            location_roll(json_array_get(locations, (size_t)location), rows_text(rows, row, PAST_DUTY), &past, start);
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

/* Takes over the rows. */
static json_t *bodies_of(Rows *rows, int column) {
    json_t *list = json_array();
    for (int row = 0; row < rows_count(rows); row++)
        json_array_append_new(list, json_loads(rows_text(rows, row, column), 0, NULL));
    rows_free(rows);
    return list;
}

static void apply_hours(const Area *area, json_t *root, int start, bool balances) {
    if (!balances && !worked_is_limited(root))
        return;
    json_t *samplers = json_object_get(root, "samplers");
    g_autoptr(GHashTable) index = tree_index(samplers);
    g_autoptr(Rows) rows = publications_hours(area->db, area->name, date_text(start - RECENT_DAYS).text,
                                              date_text(start - calendar_weekday(start)).text, date_text(start).text);
    for (int row = 0; row < rows_count(rows); row++) {
        int at = tree_index_find(index, rows_text(rows, row, HOURS_SAMPLER));
        Worked worked = {day_or_none(rows, row, HOURS_SINCE_DAY), rows_integer(rows, row, HOURS_SINCE_MONDAY_S),
                         rows_integer(rows, row, HOURS_SINCE_FROM_S)};
        if (at >= 0)
            worked_roll(root, json_array_get(samplers, (size_t)at), worked, start, balances);
    }
}

static bool is_one_of(const json_t *options, const char *algorithms) {
    return word_position(algorithms, tree_id(options, "algorithm").text) >= 0;
}

/* Without a number of days, a plan covers all that is published, so that no later day rests on visits that have moved.
 */
static int days_to_plan(const Area *area, const PlanRequest *request, const json_t *root, int start) {
    int usual = tree_int(root, "days", USUAL_AREA_DAYS), published = MIN(area->published_end - start, MAX_DAYS);
    if (request->days > 0)
        return request->days;
    if (request->reach != PLAN_ROLLS && published > 0)
        return published;
    return request->start_date != NO_DATE || is_one_of(tree_get(root, "options"), "partition exact")
               ? usual
               : MAX(usual, published);
}

static void set_options(const PlanRequest *request, json_t *root, bool is_under_way) {
    if (!tree_get(root, "options"))
        json_object_set_new(root, "options", json_object());
    json_t *options = json_object_get(root, "options");
    if ((is_under_way || request->reach != PLAN_ROLLS) && !tree_get(request->options, "algorithm"))
        tree_options_reduce_to_search(options);
    json_object_update(options, request->options);
    double limit_s = json_number_value(json_object_get(options, "time_limit_s"));
    if (request->reach == PLAN_MENDS_QUICKLY && (limit_s == 0 || limit_s > QUICK_MEND_S))
        json_object_set_new(options, "time_limit_s", json_real(QUICK_MEND_S));
}

/* Days that were planned with a look-ahead hold visits that only the days after them need, and a plan without one
 * would drop those. Returns whether this plan's days are of that kind. */
static bool set_lookahead(const Area *area, const PlanRequest *request, json_t *options, int end) {
    bool wants = area->roster_id && (end != area->published_end ||
                                     rows_boolean(area->parts, MAX(rows_count(area->parts) - 1, 0), PART_LOOKS_AHEAD));
    if (request->reach == PLAN_MENDS_AT_ONCE) {
        json_object_del(options, "lookahead_days");
        return wants;
    }
    if (wants && !tree_get(options, "lookahead_days") && !is_one_of(options, "partition exact"))
        json_object_set_new(options, "lookahead_days", json_integer(ROLLING_LOOKAHEAD_DAYS));
    return tree_int(options, "lookahead_days", 0) > 0;
}

static void set_frame(const PlanRequest *request, json_t *root, DaySpan horizon) {
    tree_set_date(root, "start_date", horizon.from);
    json_object_set_new(root, "days", json_integer(horizon.to - horizon.from + 1));
    for (const char *const *key = (const char *[]){"name", "meta", NULL}; *key; key++)
        if (tree_get(request->source, *key))
            json_object_set(root, *key, json_object_get(request->source, *key));
    for (const char *const *key = (const char *[]){"nightly", "unreported", "replan_on_change", NULL}; *key; key++)
        json_object_del(root, *key);
}

/* `left_today` is what is left of a day under way, or NULL. */
static char *write_problem(const Area *area, const Document *document, const json_t *left_today, DaySpan horizon) {
    g_autoptr(GString) tours = g_string_new("[");
    for (size_t i = 0; i < json_array_size(left_today); i++)
        put_tree(tours, NULL, json_array_get(left_today, i));
    g_autofree char *later = publications_previous(
        area->db, area->name, date_text(horizon.from + (left_today != NULL)).text, date_text(horizon.to).text);
    if (later)
        put_raw(tours, NULL, later);
    GString *out = g_string_new("");
    put_document(out, NULL, document->root, document);
    if (tours->len > 1) {
        put_open(g_string_truncate(out, out->len - 1), "previous", '{');
        put_raw(out, "tours", g_string_append_c(tours, ']')->str);
        g_autofree char *sketch = tree_int(tree_get(document->root, "options"), "lookahead_days", 0) > 0
                                      ? areas_lookahead(area->db, area->name)
                                      : NULL;
        if (sketch)
            put_raw(out, "lookahead", sketch);
        g_string_append(out, "}}");
    }
    return g_string_free(out, false);
}

/* It changes the document. `today` is NULL unless the plan starts on a day that has begun. */
static Snapshot draw(const Area *area, const PlanRequest *request, Document *document, int start, Today *today,
                     Errors *errors) {
    json_t *root = document->root;
    Snapshot snapshot = {.drawing = {.data_version = rows_integer(area->row, 0, AREA_DATA_VERSION),
                                     .news_seen = rows_integer(area->row, 0, AREA_LATEST_NEWS),
                                     .publication_seen = rows_integer(area->row, 0, AREA_PUBLICATION),
                                     .drawn_at = clock_now()}};
    set_options(request, root, today != NULL);
    json_t *options = json_object_get(root, "options");
    bool balances = json_is_true(json_object_get(options, "balance"));
    Page all = {0, G_MAXINT - 1};
    g_autoptr(json_t) disruptions = bodies_of(
        disruptions_list(area->db, area->name, date_text(start - (balances ? RECENT_DAYS : 0)).text, NULL, all),
        DISRUPTION_BODY);
    g_autoptr(json_t) pins =
        bodies_of(pins_list(area->db, area->name, date_text(MIN(start, area->today)).text, all), PIN_BODY);
    g_auto(WhatIf) what_if = what_if_apply(request, root, disruptions, pins, errors);
    snapshot.drawing.assumed = apply_history(area, root, start);
    disruptions_apply(root, disruptions);
    area_pins_apply(root, pins);
    apply_hours(area, root, start, balances);
    double limit_s = json_number_value(json_object_get(options, "time_limit_s"));
    if (today && request->reach != PLAN_MENDS_AT_ONCE && limit_s > LONGEST_UNANNOUNCED_S &&
        limit_s <= SECONDS_PER_DAY) {
        today->time_s += (Seconds)ceil(limit_s);
        snapshot.drawing.drawn_at += (Seconds)ceil(limit_s);
    }
    g_autoptr(json_t) left_today = today ? today_draw(today, root, &snapshot.corrects_today) : NULL;
    DaySpan horizon = {start, start + days_to_plan(area, request, root, start) - 1};
    set_frame(request, root, horizon);
    snapshot.drawing.looks_ahead = set_lookahead(area, request, options, horizon.to + 1);
    snapshot.problem = write_problem(area, document, left_today, horizon);
    snapshot.input = input_parse_text(snapshot.problem, errors);
    snapshot.needs_map = roads_choose(snapshot.input, area->db, true, errors);
    what_if_reroot_errors(&what_if, errors);
    if (errors->count > 0)
        g_clear_pointer(&snapshot.input, input_free);
    return snapshot;
}

/* A job that publishes leaves out the days that have ended, and keeps its last day. Returns false if that is all. */
static bool leave_out_the_past(const Area *area, PlanRequest *request, const json_t *root, Errors *errors) {
    if (!request->publishes || request->start_date == NO_DATE || request->start_date >= area->today)
        return true;
    int end = request->start_date + (request->days > 0 ? request->days : tree_int(root, "days", USUAL_AREA_DAYS));
    if (end <= area->today)
        errors_add(errors, "/start_date",
                   "gives only days that have ended (today is %s here), and these cannot be published again; leave it "
                   "out to plan from now on",
                   area->today_text);
    request->start_date = area->today;
    request->days = end - area->today;
    return end > area->today;
}

static bool may_mend_today(const Area *area, const PlanRequest *request) {
    if (!area_covers_today(area) || (tree_get(request->options, "algorithm") && !is_one_of(request->options, "search")))
        return false;
    g_autoptr(Rows) news = news_unseen(area->db, area->name, area->today_text, area->today_text, 1);
    return rows_count(news) > 0 || request->what_if;
}

/* Road times are not to be waited for under the lock, so without them any news counts. */
static bool has_to_start_today(const Area *area, const Snapshot *snapshot) {
    Input *input = snapshot->input;
    g_auto(Errors) ignored = {0};
    return input && (snapshot->corrects_today || !roads_resolve(input, area->db, NULL, &ignored) ||
                     !today_holds(input->problem));
}

Snapshot snapshot_take(const Area *area, const PlanRequest *asked, Errors *errors) {
    PlanRequest request = *asked;
    g_auto(Document) document = {0};
    int open_on = request.start_date != NO_DATE ? MIN(request.start_date, area->today) : area->today;
    if (!area_load_to_plan(area, open_on, request.admitted, &document) ||
        !leave_out_the_past(area, &request, document.root, errors))
        return (Snapshot){0};
    g_auto(Today) today = area_today(area);
    bool has_begun = today_has_begun(&today, json_object_get(document.root, "samplers"));
    int start = request.start_date;
    if (start == NO_DATE)
        start = MAX(area->today, MAX(tree_date(document.root, "start_date", 0),
                                     (int)rows_integer(area->row, 0, AREA_FIRST_PUBLISHED_DAY)));
    if (start != area->today || !has_begun || request.start_date != NO_DATE)
        return draw(area, &request, &document, start, start == area->today && has_begun ? &today : NULL, errors);
    if (!may_mend_today(area, &request))
        return draw(area, &request, &document, start + 1, NULL, errors);
    g_auto(Errors) ignored = {0};
    Snapshot trial = draw(area, &request, &document, start, &today, &ignored);
    if (has_to_start_today(area, &trial))
        return trial;
    bool holds = trial.input != NULL;
    snapshot_clear(&trial);
    g_auto(Document) again = {0};
    Snapshot snapshot = area_load_to_plan(area, open_on, request.admitted, &again)
                            ? draw(area, &request, &again, start + 1, NULL, errors)
                            : (Snapshot){0};
    snapshot.drawing.vouches_for = holds ? area->today_text : NULL;
    return snapshot;
}

void snapshot_clear(Snapshot *snapshot) {
    g_free(snapshot->problem);
    g_free(snapshot->drawing.assumed);
    input_free(snapshot->input);
}

void snapshot_store(const Snapshot *snapshot, const Area *area, const char *job_id, int attempt) {
    if (!snapshot->problem || !problem_store(area->db, job_id, attempt, area->name, snapshot->problem))
        return;
    problems_set_drawing(area->db, job_id, attempt, &snapshot->drawing);
    problems_set_map(area->db, job_id, attempt, snapshot->needs_map.text[0] ? snapshot->needs_map.text : NULL,
                     snapshot->input ? snapshot->input->travel.map : NULL);
}
