/* What a method decides: the sites that each sampler visits on each day, in order. Times and laboratories follow from
 * that (see rules/timing.h). */
#pragma once

#include "solver/model/options.h"
#include "solver/model/problem.h"

typedef struct {
    Node *sites;
    int count, capacity;
} Tour;

typedef struct {
    int days, sampler_count;
    Tour *tours; /* day by day, then by sampler */
} Plan;

void tour_insert(Tour *tour, int position, Node site);
void tour_append(Tour *tour, Node site);
void tour_remove(Tour *tour, int position);
void tour_assign(Tour *tour, const Node *sites, int count);

/* Every tour starts empty. */
Plan *plan_new(const Problem *problem);
/* Both must be of the same problem. */
void plan_assign(Plan *plan, const Plan *source);
/* Drops the days from `days` on. */
void plan_truncate(Plan *plan, int days);
void plan_free(Plan *plan);

static inline Tour *plan_tour(const Plan *plan, Day day, int sampler) {
    return &plan->tours[day * plan->sampler_count + sampler];
}

/* Fills in each site's days, with day 0 if the present has it done. */
void plan_visit_days(const Problem *problem, const Plan *plan, DaySet *visited);

/* From 0, or -1 if it is not there. */
static inline int tour_find(const Tour *tour, Node site) {
    for (int position = 0; position < tour->count; position++)
        if (tour->sites[position] == site)
            return position;
    return -1;
}
