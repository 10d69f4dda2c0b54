#include "server/areas/catching_up.h"

#include "api/areas/plan_tours.h"
#include "server/areas/mending.h"
#include "server/log.h"

/* It keeps the job's own options and last day. Today is planned again by the usual rule, unless the job asked for it,
 * or nothing else is published for it. */
static PlanRequest request_for(const Area *area, const FinishedPlan *finished, Errors *errors) {
    PlanRequest request = plan_request_parse(area->arena, finished->job->area_request, errors);
    options_reduce_to_search(&request.options);
    request.reach = PLAN_MENDS_AT_ONCE;
    request.publishes = false;
    request.last_date = finished->days.to;
    bool has_only_today = finished->days.from <= area->today && !area_published_day(area, area->today);
    if (request.start_date != NO_DATE || has_only_today)
        request.start_date = MAX(finished->days.from, area->today);
    return request;
}

static bool has_request_beyond(const TourRecord *tour, GHashTable *planned) {
    ARRAY_EACH (stop, tour->stops)
        if (stop->kind == STOP_REQUEST && !g_hash_table_contains(planned, stop->id))
            return true;
    return false;
}

static char *slot_key(Arena *arena, const TourRecord *tour) {
    return (char *)arena_format(arena, "%d %s", tour->date, tour->sampler);
}

/* The finished plan's tours, but the published ones before its first day, and where an urgent request has been promised
 * its slot meanwhile. */
static TourRecords tours_to_start_from(Arena *arena, const FinishedPlan *finished, TourRecords published) {
    GHashTable *planned_requests = arena_table(arena), *kept_slots = arena_table(arena);
    ARRAY_EACH (tour, finished->tours)
        ARRAY_EACH (stop, tour->stops)
            if (stop->kind == STOP_REQUEST)
                g_hash_table_add(planned_requests, (char *)stop->id);
    TourRecords tours = {0};
    ARRAY_EACH (tour, published) {
        if (tour->date >= finished->days.from && !has_request_beyond(tour, planned_requests))
            continue;
        ARRAY_ADD(arena, tours, *tour);
        g_hash_table_add(kept_slots, slot_key(arena, tour));
    }
    ARRAY_EACH (tour, finished->tours)
        if (!g_hash_table_contains(kept_slots, slot_key(arena, tour)))
            ARRAY_ADD(arena, tours, *tour);
    return tours;
}

static Solution *mend_tours(Input *input, TourRecords tours) {
    Control control;
    control_start(&control);
    options_settle_threads(&input->options, 1);
    Plan *given = plan_from_tours(input, tours);
    Plan *plan = solve_by_mending(input->problem, &input->options, given, &control);
    plan_free(given);
    Solution *solution = solution_new(input->problem, plan, &control, STOPPED_BY_COMPLETION);
    if (solution->verdict.violation_count == 0)
        return solution;
    log_message("error", "checker", "%s", solution->verdict.violations[0].message);
    solution_free(solution);
    return NULL;
}

CaughtUp catch_up(const Area *area, const FinishedPlan *finished, Errors *errors) {
    CaughtUp caught_up = {0};
    PlanRequest request = request_for(area, finished, errors);
    caught_up.snapshot = mend_draw(area, &request, &caught_up.unresolved, errors);
    Snapshot *snapshot = &caught_up.snapshot;
    if (!snapshot->input || snapshot->problem.start_date > finished->days.to)
        return caught_up;
    snapshot->drawing.looks_ahead = finished->job->looks_ahead;
    g_autoptr(Arena) scratch = arena_new();
    caught_up.solution =
        mend_tours(snapshot->input, tours_to_start_from(scratch, finished, snapshot->problem.previous));
    return caught_up;
}

void caught_up_clear(CaughtUp *caught_up) {
    solution_free(caught_up->solution);
    snapshot_clear(&caught_up->snapshot);
    input_free(caught_up->unresolved);
}
