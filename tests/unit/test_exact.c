#include "solver/exact/exact.h"
#include "solver/rules/score.h"
#include "solver/rules/timing.h"
#include "tests/unit/random_problem.h"
#include "tests/unit/support.h"

typedef struct {
    const Input *input;
    Plan *plan;
    DaySet visited[5];
    PlanScore best;
} Enumeration;

static bool every_tour_is_possible(const Problem *problem, const Plan *plan) {
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++)
        if (tour_time(problem, slot, plan->tours[slot].sites, plan->tours[slot].count, NULL) == COST_NEVER)
            return false;
    return true;
}

/* Each site on each day is left out, or put at each position of each tour. */
static void enumerate(Enumeration *all, int step) {
    const Problem *problem = all->input->problem;
    Day day = step / problem->site_count;
    Node site = step % problem->site_count;
    if (site == 0 && !every_tour_is_possible(problem, all->plan))
        return;
    if (day == problem->days) {
        PlanScore score = plan_score(problem, all->plan);
        all->best = plan_score_is_better(&all->input->options, score, all->best) ? score : all->best;
        return;
    }
    enumerate(all, step + 1);
    if (!problem_is_open(problem, site, day) || !revisit_allows(&problem->sites[site].rule, &all->visited[site], day))
        return;
    day_set_add(&all->visited[site], day);
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        Tour *tour = plan_tour(all->plan, day, sampler);
        for (int position = 0; position <= tour->count && problem_works(problem, sampler, day); position++) {
            tour_insert(tour, position, site);
            enumerate(all, step + 1);
            tour_remove(tour, position);
        }
    }
    day_set_remove(&all->visited[site], day);
}

TEST(exact_agrees_with_plain_enumeration) {
    int compared = 0, with_shortfall = 0;
    for (uint64_t seed = 0; seed < 700; seed++) {
        g_autoptr(Input) input = random_input(seed, (ProblemShape){3, 2, 4, seed % 2}, "{}");
        const Problem *problem = input->problem;
        if (problem->has_clock_rules || problem->site_count * problem->days > 9)
            continue;
        input->options.algorithm = ALGORITHM_EXACT;
        input->options.objective = seed % 3 ? OBJECTIVE_TOTAL_TIME : OBJECTIVE_LONGEST_TOUR;
        g_autoptr(Plan) empty = plan_new(problem);
        Enumeration all = {input, empty, .best = plan_score(problem, empty)};
        enumerate(&all, 0);
        Control control;
        control_start(&control);
        g_autoptr(Plan) plan = plan_exactly(problem, &input->options, &control);
        g_autoptr(Solution) checked = solve_checked(input);
        PlanScore score = plan_score(problem, plan);
        assert_int_equal(score.terms.of[TERM_SHORTFALL], all.best.terms.of[TERM_SHORTFALL]);
        assert_int_equal(score.terms.of[TERM_WORKING_TIME], all.best.terms.of[TERM_WORKING_TIME]);
        assert_false(plan_score_is_better(&input->options, all.best, score));
        compared++;
        with_shortfall += checked->verdict.summary.shortfall > 0;
    }
    assert_true(compared > 300 && with_shortfall > 30);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(exact_agrees_with_plain_enumeration)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
