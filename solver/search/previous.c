#include "solver/search/previous.h"

#include <stdlib.h>

#include "solver/base/day_set.h"
#include "solver/rules/loads.h"
#include "solver/rules/score.h"
#include "solver/rules/timing.h"

enum { WEEK = 7, FORTNIGHT = 14 };

static bool is_possible(const Problem *problem, int slot, const Tour *tour) {
    return tour_time(problem, slot, tour->sites, tour->count, NULL) < COST_NEVER;
}

/* Keeps each stop in turn that leaves the tour possible. */
static void shorten(const Problem *problem, int slot, Tour *tour, DaySet *visited) {
    int count = tour->count;
    tour->count = 0;
    for (int i = 0; i < count; i++) {
        tour->sites[tour->count++] = tour->sites[i];
        if (!is_possible(problem, slot, tour))
            day_set_remove(&visited[tour->sites[--tour->count]], slot / problem->sampler_count);
    }
}

void plan_drop_impossible(const Problem *problem, Plan *plan) {
    DaySet *visited = NEW_ARRAY(DaySet, problem->site_count);
    plan_visit_days(problem, &(Plan){0}, visited);
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++) {
        Tour *tour = &plan->tours[slot];
        Day day = slot / plan->sampler_count;
        int count = problem_works(problem, slot % plan->sampler_count, day) ? tour->count : 0;
        tour->count = 0;
        for (int i = 0; i < count; i++) {
            Node site = tour->sites[i];
            if (!problem_is_open(problem, site, day) ||
                !revisit_allows(&problem->sites[site].rule, &visited[site], day))
                continue;
            day_set_add(&visited[site], day);
            tour->sites[tour->count++] = site;
        }
        if (!is_possible(problem, slot, tour))
            shorten(problem, slot, tour, visited);
    }
    free(visited);
    loads_trim_weeks(problem, plan, NULL);
}

static void append_visit(Plan *plan, const PreviousVisit *visit) {
    for (DutySet left = visit->duties; left && visit->site != NO_NODE && visit->sampler >= 0;)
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

void previous_continue(const Problem *problem, const Options *options, Plan *plan) {
    int covered = previous_days(problem), period = covered > WEEK ? FORTNIGHT : WEEK;
    if (covered == 0 || covered == problem->days)
        return;
    Plan *longer = plan_new(problem);
    plan_assign(longer, plan);
    int sketched = covered;
    for (const PreviousVisit *visit = problem->sketch; visit && visit < problem->sketch + problem->sketch_count;
         visit++)
        if (visit->day >= covered) {
            append_visit(longer, visit);
            sketched = GREATER(sketched, visit->day + 1);
        }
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
    int slots = start->days * start->sampler_count, *counts = NEW_ARRAY(int, slots);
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

void previous_restore_order(const Problem *problem, Plan *plan) {
    if (problem->previous_count == 0)
        return;
    Plan *before = previous_plan(problem);
    int *marks = NEW_ARRAY(int, problem->site_count);
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++) {
        Tour *tour = &plan->tours[slot], *old = &before->tours[slot];
        bool is_same = tour->count == old->count;
        for (int i = 0; is_same && i < old->count; i++)
            marks[old->sites[i]] = slot + 1;
        for (int i = 0; is_same && i < tour->count; i++)
            is_same = marks[tour->sites[i]] == slot + 1;
        if (is_same && tour_time(problem, slot, old->sites, old->count, NULL) <=
                           tour_time(problem, slot, tour->sites, tour->count, NULL))
            tour_assign(tour, old->sites, old->count);
    }
    free(marks);
    plan_free(before);
}
