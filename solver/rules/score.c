#include "solver/rules/score.h"

#include "solver/rules/loads.h"
#include "solver/rules/pins.h"
#include "solver/rules/revisit.h"
#include "solver/rules/timing.h"

/* Above all the other shortfall that a problem can have. */
#define PIN_PRIORITY ((Cost)1 << 36)
/* Longer than any real tour, and short enough for every slot to have one. */
#define IMPOSSIBLE_TOUR_S ((Cost)1 << 44)

static void count_stops(const Problem *problem, const Tour *tour, PlanScore *score) {
    for (int i = 0; i < tour->count; i++)
        score->site_service_s += problem->places[tour->sites[i]].service_s;
    for (int i = 0; i < tour->count; i += problem_stop_length(problem, tour->sites + i, tour->count - i)) {
        score->visits++;
        if (problem->has_duties)
            score->site_service_s += problem->sites[tour->sites[i]].on_site_s;
    }
}

static void count_tours(const Problem *problem, const Plan *plan, PlanScore *score) {
    const Weights no_target = {0};
    Terms *terms = &score->terms;
    Cost *working_s = NEW_ARRAY(Cost, loads_account_count(problem));
    for (Day day = 0; day < plan->days; day++)
        for (int sampler = 0; sampler < plan->sampler_count; sampler++) {
            const Tour *tour = plan_tour(plan, day, sampler);
            TourEval eval = tour_evaluate_in(problem, problem_slot(problem, day, sampler), tour);
            eval.duration_s = LESSER(eval.duration_s, IMPOSSIBLE_TOUR_S);
            terms_change_tour(terms, &no_target, EMPTY_TOUR, eval);
            terms->of[TERM_LONGEST_TOUR] = GREATER(terms->of[TERM_LONGEST_TOUR], eval.duration_s);
            working_s[loads_account(problem, sampler, day)] += eval.duration_s;
            count_stops(problem, tour, score);
        }
    if (loads_are_balanced(problem))
        terms->of[TERM_IMBALANCE] = loads_imbalance(problem, working_s);
    free(working_s);
}

static void add_shortfall(PlanScore *score, Cost shortfall, Cost priority) {
    score->shortfall += shortfall;
    score->terms.of[TERM_SHORTFALL] += shortfall * priority;
}

static void count_shortfall(const Problem *problem, const Plan *plan, PlanScore *score) {
    DaySet *visited = RAW_ARRAY(DaySet, problem->site_count);
    plan_visit_days(problem, plan, visited);
    for (Node node = 0; node < problem->site_count; node++) {
        const Site *site = &problem->sites[node];
        add_shortfall(score, revisit_shortfall(&site->rule, &visited[node], problem->days), site->priority);
    }
    free(visited);
    for (int i = 0; i < problem->pin_count; i++)
        if (!pin_is_kept(problem, plan, &problem->pins[i]))
            add_shortfall(score, 1, PIN_PRIORITY);
}

static bool plan_keeps(const Problem *problem, const Plan *plan, const PreviousVisit *visit) {
    if (visit->sampler < 0)
        return false;
    const Tour *tour = plan_tour(plan, visit->day, visit->sampler);
    for (int i = 0; i < tour->count; i++)
        if (problem_leader(problem, tour->sites[i]) == visit->site)
            return true;
    return false;
}

static void count_changes(const Problem *problem, const Plan *plan, PlanScore *score) {
    for (int i = 0; i < problem->previous_count; i++)
        if (!plan_keeps(problem, plan, &problem->previous[i]))
            score->terms.of[TERM_CHANGES]++;
}

PlanScore plan_score(const Problem *problem, const Plan *plan) {
    PlanScore score = {0};
    count_tours(problem, plan, &score);
    count_shortfall(problem, plan, &score);
    count_changes(problem, plan, &score);
    return score;
}

bool plan_score_is_better(const Options *options, PlanScore one, PlanScore other) {
    Weights objective = weights_of_objective(options);
    return terms_are_better(&objective, &one.terms, &other.terms);
}
