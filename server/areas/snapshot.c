#include "server/areas/snapshot.h"

#include <math.h>

#include "api/areas/area_disruptions.h"
#include "api/areas/area_pins.h"
#include "api/areas/coming_changes.h"
#include "api/areas/present.h"
#include "api/areas/what_if.h"
#include "api/areas/worked.h"
#include "api/items/item_writer.h"
#include "api/items/tour_reader.h"
#include "api/problem/problem_builder.h"
#include "db/areas.h"
#include "db/disruptions.h"
#include "db/pins.h"
#include "db/planned_visits.h"
#include "db/stale_causes.h"
#include "server/areas/area_definition.h"
#include "server/areas/area_visits.h"
#include "server/areas/carrying_forward.h"
#include "server/areas/horizon.h"
#include "server/areas/problem_store.h"
#include "solver/mending/holding.h"

/* A solve that is longer than this plans from the moment at which it will end. */
enum { LONGEST_UNANNOUNCED_S = 60 };

typedef struct {
    const Area *area;
    const PlanRequest *request;
    const Definition *definition;
} Source;

static Scenario scenario_from(Source source, int start, bool balances) {
    const Area *area = source.area;
    Page all = {0, G_MAXINT - 1};
    /* Balance weighs the hours of the last weeks against those that could have been worked. */
    int disrupted_from = balances ? start - RECENT_DAYS : start;
    return (Scenario){
        .definition = definition_copy(area->arena, source.definition),
        .disruptions = disruptions_list(area->db, area->name, disrupted_from, NULL, all),
        .pins = pins_list(area->db, area->name, MIN(start, area->today), all),
    };
}

static const char *assumed_text(Arena *arena, Assumed assumed) {
    return arena_format(arena, "{\"done\":%d,\"missed\":%d,\"still_planned\":%d}", assumed.done, assumed.missed,
                        assumed.still_planned);
}

static Seconds announced_s(const PlanRequest *request, const Options *options) {
    bool is_long = options->time_limit_s > LONGEST_UNANNOUNCED_S && options->time_limit_s <= SECONDS_PER_DAY;
    return is_long && request->reach != PLAN_MENDS_AT_ONCE ? (Seconds)ceil(options->time_limit_s) : 0;
}

/* Sets `present`, and starts `previous` with what is left of the day. */
static void add_present(Source source, DayUnderWay day, Snapshot *snapshot) {
    Seconds later_s = announced_s(source.request, &snapshot->problem.options.values);
    day.time_s += later_s;
    snapshot->drawing.drawn_at += later_s;
    DayLeft left = present_draw(source.area->arena, &day, &snapshot->problem);
    snapshot->problem.previous = left.rest;
    snapshot->has_corrections = left.has_corrections;
}

static void add_previous(const Area *area, ProblemRecord *problem) {
    int first = problem->present ? problem->start_date + 1 : problem->start_date;
    PlannedVisits planned =
        planned_visits_between(area->db, area->name, first, problem->start_date + problem->days - 1);
    TourRecords later = tours_of_visits(area->arena, planned);
    ARRAY_EACH (tour, later)
        ARRAY_ADD(area->arena, problem->previous, *tour);
    problem->has_previous = problem->previous.count > 0;
    if (!problem->has_previous || problem->options.values.lookahead_days == 0)
        return;
    const char *text = areas_lookahead(area->db, area->name);
    g_autoptr(json_t) tours = text ? json_loads(text, 0, NULL) : NULL;
    g_auto(Errors) ignored = {0};
    problem->lookahead = planned_tours_read(area->arena, field_root(tours, &ignored));
}

/* `day` is NULL unless the plan starts on a day that has begun. */
static Snapshot draw(Source source, int start, const DayUnderWay *day, Errors *errors) {
    const Area *area = source.area;
    Arena *arena = area->arena;
    OptionsRecord options = source.definition->problem.options;
    horizon_set_options(source.request, day != NULL, &options);
    Scenario scenario = scenario_from(source, start, options.values.balance);
    coming_apply(arena, &scenario.definition, start);
    WhatIf what_if = what_if_apply(arena, source.request, &scenario, errors);
    Snapshot snapshot = {
        .problem = definition_problem(arena, &scenario.definition),
        .drawing.data_version = area->stored->data_version,
        .drawing.causes_seen = area->stored->latest_cause,
        .drawing.publication_seen = area->stored->publication,
        .drawing.drawn_at = area->instant,
    };
    ProblemRecord *problem = &snapshot.problem;
    problem->start_date = start;
    problem->options = options;
    identity_take_labels(arena, &problem->identity, source.request->source);
    snapshot.drawing.assumed = assumed_text(arena, carry_visits_forward(area, &scenario.definition, problem));
    ARRAY_EACH (request, problem->requests)
        request_forget_leavers(arena, request, source.definition->stored[ITEM_SAMPLER]);
    disruptions_apply(arena, problem, scenario.disruptions, source.request->starts_overnight);
    area_pins_apply(arena, problem, scenario.pins);
    carry_hours_forward(area, source.definition, problem);
    if (day)
        add_present(source, *day, &snapshot);
    snapshot.drawing.looks_ahead = horizon_set_end(area, source.request, problem);
    coming_trim(arena, problem);
    add_previous(area, problem);
    snapshot.input = input_build(arena, problem, errors);
    snapshot.needs_map = roads_choose(snapshot.input, area->db, true, errors);
    what_if_reroot_errors(&what_if, errors);
    if (errors->count > 0)
        g_clear_pointer(&snapshot.input, input_free);
    return snapshot;
}

/* A job that publishes leaves out the days that have ended, and keeps its last day. Returns false if that is all. */
static bool leave_out_the_past(const Area *area, PlanRequest *request, const Definition *definition, Errors *errors) {
    if (!request->publishes || request->start_date == NO_DATE || request->start_date >= area->today)
        return true;
    int end = request->start_date + (request->days > 0 ? request->days : definition_days(definition));
    if (end <= area->today)
        errors_add(errors, "/start_date",
                   "gives only days that have ended (today is %s here), and these cannot be published again; leave it "
                   "out to plan from now on",
                   area->today_text);
    request->start_date = area->today;
    request->days = end - area->today;
    return end > area->today;
}

/* Whether anything has happened since today's tours were planned that could need them mended. */
static bool may_mend_today(const Area *area, const PlanRequest *request) {
    if (!area_published_day(area, area->today) || request->options.values.algorithm != ALGORITHM_SEARCH)
        return false;
    return request->what_if || stale_causes_unseen(area->db, area->name, area->today, area->today, 1).count > 0 ||
           area_count_lapsed(area, (DaySpan){area->today, area->today}) > 0;
}

bool snapshot_day_holds(const Snapshot *snapshot, const Area *area) {
    g_assert(snapshot->input && snapshot->input->problem->present);
    g_auto(Errors) ignored = {0};
    return !snapshot->has_corrections && roads_resolve(snapshot->input, area->db, NULL, &ignored) &&
           today_holds(snapshot->input->problem);
}

/* A day that has begun is planned again only if its tours no longer hold. */
static Snapshot draw_from_today_or_tomorrow(Source source, const DayUnderWay *day, Errors *errors) {
    const Area *area = source.area;
    if (errors->count > 0 || !may_mend_today(area, source.request))
        return draw(source, area->today + 1, NULL, errors);
    g_auto(Errors) ignored = {0};
    Snapshot trial = draw(source, area->today, day, &ignored);
    bool was_judged = trial.input != NULL;
    if (was_judged && !snapshot_day_holds(&trial, area))
        return trial;
    snapshot_clear(&trial);
    Snapshot snapshot = draw(source, area->today + 1, NULL, errors);
    snapshot.drawing.vouches_for = was_judged ? area->today_text : NULL;
    return snapshot;
}

Snapshot snapshot_take(const Area *area, const PlanRequest *asked, Errors *errors) {
    g_assert(area->arena == db_arena(area->db));
    PlanRequest request = *asked;
    int open_from = request.start_date != NO_DATE ? MIN(request.start_date, area->today) : area->today;
    const Definition *definition = area_load_to_plan(area, open_from, request.admitted, errors);
    if (!definition || errors->count > 0 || !leave_out_the_past(area, &request, definition, errors))
        return (Snapshot){0};
    plan_request_check_options(&request, errors);
    Source source = {area, &request, definition};
    int start = request.start_date;
    if (start == NO_DATE)
        start = MAX(area->today, MAX(definition->problem.start_date, area->stored->first_published_day));
    if (start != area->today && !request.starts_overnight)
        return draw(source, start, NULL, errors);
    DayUnderWay day = area_day_under_way(area, start);
    if (!day_has_begun(&day, &definition->problem))
        return draw(source, start, NULL, errors);
    if (request.start_date != NO_DATE)
        return draw(source, start, &day, errors);
    return draw_from_today_or_tomorrow(source, &day, errors);
}

void snapshot_clear(Snapshot *snapshot) {
    g_clear_pointer(&snapshot->input, input_free);
}

void snapshot_store(const Snapshot *snapshot, const Area *area, const char *job_id, int attempt) {
    if (!snapshot->input)
        return;
    g_autofree char *text = problem_record_text(&snapshot->problem);
    if (!problem_store(area->db, job_id, attempt, area->name, text))
        return;
    problems_set_drawing(area->db, job_id, attempt, &snapshot->drawing);
    const char *needs_map = snapshot->needs_map.text[0] ? snapshot->needs_map.text : NULL;
    problems_set_map(area->db, job_id, attempt, needs_map, snapshot->input->travel.map);
}
