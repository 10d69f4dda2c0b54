/* Simulated annealing on one region, by steps of ruin and recreate. */
#pragma once

#include "solver/base/control.h"
#include "solver/search/pricing.h"
#include "solver/search/seeds.h"

/* What one thread works with. */
typedef struct {
    Routing *routing;
    Pricer pricer;
    Random random;
    Tuning tuning;
    Weights objective; /* by which the best state is kept */
    Neighbourhood neighbourhood;
    int trust_in_estimates; /* from 0 to 100: how often an edit that deferred its timing has proved as good as it looked
                             */
    Tour scratch[2];
} Annealer;

/* A stretch of the run, between two divisions of the plan. */
typedef struct {
    int64_t iterations;
    double seconds; /* it ends at whichever of the two comes first */
    double first_temperature, last_temperature;
    bool cools_by_clock;
    bool keeps_copies_apart; /* see round.h */
    double shortfall_price;  /* 0 to put shortfall before all else */
} Epoch;

/* As routing_new. Its routing is empty until it is loaded. */
Annealer *annealer_new(const Partition *partition, int region, const Plan *plan, const Options *options);
void annealer_free(Annealer *annealer);

/* Each time that the routing is better than it has been in this call, its changed routes are written to `best_plan`,
 * which must start equal to it. Returns the iterations made. */
int64_t anneal(Annealer *annealer, const Epoch *epoch, const Control *control, Plan *best_plan);
/* One iteration, on a region that has sites and routes. Returns whether its edit was kept. */
bool anneal_step(Annealer *annealer, double temperature);
