#include "solver/rules/budget.h"
#include "solver/rules/insertion.h"
#include "solver/search/budget_shares.h"
#include "tests/unit/random_problem.h"
#include "tests/unit/support.h"

enum { A, B };
enum { THURSDAY, FRIDAY, SATURDAY, SUNDAY, MONDAY };

/* A tour to a takes 1,000 s, and one to a and b 2,000 s. The first week has 4,000 s left. */
static Input *limited_input(void) {
    return input_from("{'start_date':'2027-01-07','days':6,'samplers':["
                      "{'id':'s','depot':{'x':0,'y':0},'week_limit_s':4500,'week_done_s':500}],'locations':["
                      "{'id':'a','position':{'x':500,'y':0},'max_gap_days':1},"
                      "{'id':'b','position':{'x':1000,'y':0},'max_gap_days':1}]}");
}

/* Each day has so many of a and b. */
static Plan *plan_of(const Problem *problem, const int *counts) {
    Plan *plan = plan_new(problem);
    for (Day day = 0; day < problem->days; day++)
        tour_assign(plan_tour(plan, day, 0), (Node[]){A, B}, counts[day]);
    return plan;
}

static void assert_counts(const Plan *plan, const int *expected) {
    for (Day day = 0; day < plan->days; day++)
        assert_int_equal(plan_tour(plan, day, 0)->count, expected[day]);
}

static TourEval lasting(Cost duration_s) {
    return tour_eval_lengthened(EMPTY_TOUR, duration_s);
}

TEST(a_tour_may_draw_what_the_past_and_the_other_tours_of_its_key_leave) {
    g_autoptr(Input) input = limited_input();
    const Problem *problem = input->problem;
    g_autoptr(Plan) plan = plan_of(problem, (int[]){2, 1, 0, 0, 0, 1});
    const Cost left_s[] = {[THURSDAY] = 3000, [FRIDAY] = 2000, [SATURDAY] = 1000, [SUNDAY] = 1000, [MONDAY] = 3500};
    for (int slot = 0; slot < COUNT_OF(left_s); slot++) {
        assert_true(budgets_allow(problem, plan, slot, lasting(left_s[slot])));
        assert_false(budgets_allow(problem, plan, slot, lasting(left_s[slot] + 1)));
    }
    assert_int_equal(insertion_within_budgets(problem, plan, SUNDAY, &plan->tours[SUNDAY], A).added_s, 1000);
    assert_int_equal(insertion_within_budgets(problem, plan, SUNDAY, &plan->tours[SUNDAY], B).added_s, COST_NEVER);
}

static bool holds_sunday(const Problem *problem, int slot, Node site) {
    return problem_slot_day(problem, slot) == SUNDAY && site == A;
}

TEST(trimming_takes_the_last_stops_that_are_not_held) {
    g_autoptr(Input) input = limited_input();
    const int overdrawn[] = {2, 2, 0, 2, 2, 2};
    g_autoptr(Plan) plan = plan_of(input->problem, overdrawn);
    budgets_trim(input->problem, plan, NULL);
    assert_counts(plan, (int[]){2, 2, 0, 0, 2, 2});
    g_autoptr(Plan) held = plan_of(input->problem, overdrawn);
    budgets_trim(input->problem, held, holds_sunday);
    assert_counts(held, (int[]){2, 1, 0, 1, 2, 2});
}

/* The regions draw on their shares at the same time, so together they must have no more than is left. */
TEST(the_regions_shares_of_a_budget_add_up_to_what_is_left_but_for_rounding) {
    enum { REGIONS = 3 };
    int shared = 0;
    for (uint64_t seed = 0; seed < 200; seed++) {
        g_autoptr(Input) input =
            random_input(seed, (ProblemShape){30, 4, 16, true, .with_loads = true}, "{'iterations':20}");
        const Problem *problem = input->problem;
        if (!budgets_apply(problem))
            continue;
        g_autoptr(Solution) solution = solve_checked(input);
        const BudgetRow *row = budget_row(BUDGET_WEEK);
        Cost *left = NEW_ARRAY(Cost, row->key_count(problem));
        int *holders = NEW_ARRAY(int, row->key_count(problem));
        for (int key = 0; key < row->key_count(problem); key++)
            left[key] = row->limit(problem, key);
        for (int i = 0; i < solution->roster.tour_count; i++) {
            const TimedTour *tour = &solution->roster.tours[i];
            left[row->key(problem, tour->day, tour->sampler, &EMPTY_TOUR)] -= tour->duration_s;
        }
        Partition partition = partition_new(problem);
        partition_divide(&partition, solution->plan, NULL, REGIONS, &(Random){seed});
        for (int region = 0; region < REGIONS; region++) {
            Subproblem sub;
            subproblem_init(&sub, &partition, region, solution->plan, false);
            BudgetShares *shares = budget_shares_new(&sub, &partition);
            for (int key = 0; key < row->key_count(problem); key++)
                if (shares->of[BUDGET_WEEK].left[key] > 0) {
                    left[key] -= shares->of[BUDGET_WEEK].left[key];
                    holders[key]++;
                }
            budget_shares_free(shares);
            subproblem_release(&sub);
        }
        for (int key = 0; key < row->key_count(problem); key++) {
            if (holders[key] > 0)
                assert_in_range(left[key], 0, REGIONS - 1);
            if (holders[key] > 1)
                shared++;
        }
        partition_release(&partition);
        free(left);
        free(holders);
    }
    assert_true(shared > 50);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tour_may_draw_what_the_past_and_the_other_tours_of_its_key_leave),
        cmocka_unit_test(trimming_takes_the_last_stops_that_are_not_held),
        cmocka_unit_test(the_regions_shares_of_a_budget_add_up_to_what_is_left_but_for_rounding),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
