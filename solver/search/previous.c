#include "solver/search/previous.h"

#include <assert.h>

#include "solver/base/day_set.h"
#include "solver/rules/budget.h"
#include "solver/rules/score.h"
#include "solver/rules/timing.h"

enum { WEEK = 7, FORTNIGHT = 14 };

/* Keeps each stop in turn that leaves the tour possible. */
static void shorten(const Problem *problem, int slot, Tour *tour, DaySet *visited) {
    int count = tour->count;
    tour->count = 0;
    for (int i = 0; i < count; i++) {
        Node site = tour->sites[i];
        tour->sites[tour->count++] = site;
        if (tour_is_possible(problem, slot, tour))
            continue;
        tour->count--;
        day_set_remove(&visited[site], problem_slot_day(problem, slot));
    }
}

/* Keeps the stops that their sites allow on that day, and adds them to `visited`. */
static void keep_allowed(const Problem *problem, Day day, Tour *tour, DaySet *visited) {
    int count = tour->count;
    tour->count = 0;
    for (int i = 0; i < count; i++) {
        Node site = tour->sites[i];
        if (!problem_is_open(problem, site, day) || !revisit_allows(&problem->sites[site].rule, &visited[site], day))
            continue;
        day_set_add(&visited[site], day);
        tour->sites[tour->count++] = site;
    }
}

void plan_drop_impossible(const Problem *problem, Plan *plan) {
    DaySet *visited = NEW_ARRAY(DaySet, problem->site_count);
    plan_visit_days(problem, &(Plan){0}, visited);
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++) {
        Tour *tour = &plan->tours[slot];
        Day day = problem_slot_day(problem, slot);
        if (!problem_works(problem, slot % plan->sampler_count, day))
            tour->count = 0;
        keep_allowed(problem, day, tour, visited);
        if (!tour_is_possible(problem, slot, tour))
            shorten(problem, slot, tour, visited);
    }
    free(visited);
    budgets_trim(problem, plan, NULL);
}

static void append_visit(Plan *plan, const PreviousVisit *visit) {
    if (visit->site == NO_NODE || visit->sampler < 0)
        return;
    assert(visit->day >= 0 && visit->day < plan->days);
    for (DutySet left = visit->duties; left;)
        tour_append(plan_tour(plan, visit->day, visit->sampler), visit->site + duty_set_take(&left));
}

Plan *previous_plan(const Problem *problem) {
    Plan *plan = plan_new(problem);
    for (int i = 0; i < problem->previous_count; i++)
        append_visit(plan, &problem->previous[i]);
    plan_drop_impossible(problem, plan);
    return plan;
}

int previous_days(const Problem *problem) {
    int days = 0;
    for (int i = 0; i < problem->previous_count; i++)
        days = GREATER(days, problem->previous[i].day + 1);
    return days;
}

/* Adds the previous look-ahead from that day on. Returns the day after the last that then has tours. */
static Day append_sketch(const Problem *problem, Plan *plan, Day first) {
    Day end = first;
    for (int i = 0; i < problem->sketch_count; i++) {
        const PreviousVisit *visit = &problem->sketch[i];
        if (visit->day < first)
            continue;
        append_visit(plan, visit);
        end = GREATER(end, visit->day + 1);
    }
    return end;
}

void previous_continue(const Problem *problem, const Options *options, Plan *plan) {
    int covered = previous_days(problem);
    if (covered == 0 || covered == problem->days)
        return;
    Plan *longer = plan_new(problem);
    plan_assign(longer, plan);
    Day sketched = append_sketch(problem, longer, covered);
    int period = covered > WEEK ? FORTNIGHT : WEEK;
    for (Day day = GREATER(sketched, period); day < problem->days; day++)
        for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
            const Tour *earlier = plan_tour(longer, day - period, sampler);
            tour_assign(plan_tour(longer, day, sampler), earlier->sites, earlier->count);
        }
    plan_drop_impossible(problem, longer);
    if (plan_score_is_better(options, plan_score(problem, longer), plan_score(problem, plan)))
        plan_assign(plan, longer);
    plan_free(longer);
}

static int count_stops(const Problem *problem, const Tour *tour) {
    int stops = 0;
    for (int i = 0; i < tour->count; i += problem_stop_length(problem, tour->sites + i, tour->count - i))
        stops++;
    return stops;
}

bool *previous_frozen_slots(const Problem *problem, const Plan *start, int freeze_days) {
    int slots = start->days * start->sampler_count;
    int *counts = NEW_ARRAY(int, slots);
    for (int i = 0; i < problem->previous_count; i++) {
        const PreviousVisit *visit = &problem->previous[i];
        if (visit->sampler >= 0 && visit->day < freeze_days)
            counts[problem_slot(problem, visit->day, visit->sampler)]++;
    }
    bool *frozen = NEW_ARRAY(bool, slots);
    for (int slot = 0; slot < slots; slot++)
        frozen[slot] = counts[slot] > 0 && counts[slot] == count_stops(problem, &start->tours[slot]);
    free(counts);
    return frozen;
}

/* `marks` is by site, and does not yet hold `mark`. */
static bool has_same_sites(const Tour *one, const Tour *other, int *marks, int mark) {
    if (one->count != other->count)
        return false;
    for (int i = 0; i < other->count; i++)
        marks[other->sites[i]] = mark;
    for (int i = 0; i < one->count; i++)
        if (marks[one->sites[i]] != mark)
            return false;
    return true;
}

void previous_restore_order(const Problem *problem, Plan *plan) {
    if (problem->previous_count == 0)
        return;
    Plan *before = previous_plan(problem);
    int *marks = NEW_ARRAY(int, problem->site_count);
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++) {
        Tour *tour = &plan->tours[slot];
        const Tour *old = &before->tours[slot];
        if (has_same_sites(tour, old, marks, slot + 1) &&
            tour_evaluate_in(problem, slot, old).duration_s <= tour_evaluate_in(problem, slot, tour).duration_s)
            tour_assign(tour, old->sites, old->count);
    }
    free(marks);
    plan_free(before);
}
