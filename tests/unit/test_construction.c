#include "solver/rules/rostering.h"
#include "solver/rules/timing.h"
#include "tests/unit/oracle.h"
#include "tests/unit/random_problem.h"
#include "tests/unit/support.h"

static void assert_same_as_oracle(const char *options) {
    int rescued = 0, out_of_budget = 0;
    for (uint64_t seed = 0; seed < 700; seed++) {
        g_autoptr(Input) input = random_input(seed, (ProblemShape){12, 3, 7, seed >= 400, false, true}, options);
        g_autoptr(Solution) solution = solve_checked(input);
        OracleResult oracle = oracle_construct(input->problem, &input->options);
        Roster expected = roster_from_plan(input->problem, oracle.plan);
        g_autofree char *text = tours_text(input->problem, &expected);
        assert_tours(input, solution, text);
        assert_int_equal(solution->iterations, oracle.undos);
        rescued += oracle.undos > 0 && solution->verdict.summary.shortfall == 0;
        out_of_budget += solution->stopped_by == STOPPED_BY_ITERATIONS;
        roster_release(&expected);
        plan_free(oracle.plan);
    }
    assert_true(rescued > 0 && out_of_budget > 0);
}

TEST(emsam_gives_its_oracles_tours) {
    assert_same_as_oracle("{'algorithm':'emsam','iterations':40}");
}

/* A capacity that nothing uses changes no tour, but has every position timed in full. */
TEST(each_procedure_gives_the_same_tour_with_and_without_outlines) {
    for (uint64_t seed = 0; seed < 20 * (PROCEDURE_MOST_ECCENTRIC_ELLIPSE + 1); seed++) {
        const char *options = "{'algorithm':'emsam','iterations':3}";
        g_autoptr(Input) one = random_input(seed, (ProblemShape){40, 1, 1}, options),
                         two = random_input(seed, (ProblemShape){40, 1, 1}, options);
        for (Node site = 0; site < one->problem->site_count; site++)
            one->problem->sites[site].rule.max_gap_days = two->problem->sites[site].rule.max_gap_days = 1;
        one->problem->samplers[0].usual.tour_limit_s = two->problem->samplers[0].usual.tour_limit_s = NO_TOUR_LIMIT;
        one->options.procedure = two->options.procedure = (Procedure)(seed / 20);
        if (one->options.procedure == PROCEDURE_GREATEST_ANGLE_INSERTION && one->problem->travel.model == TRAVEL_MATRIX)
            continue;
        two->problem->samplers[0].capacity = 1;
        g_autoptr(Solution) quick = solve_checked(one), slow = solve_checked(two);
        g_autofree char *expected = tours_text(two->problem, &slow->roster);
        assert_tours(one, quick, expected);
    }
}

TEST(each_procedure_and_preference_keeps_every_rule) {
    for (uint64_t seed = 0; seed < 360; seed++) {
        g_autoptr(Input) input =
            random_input(seed, (ProblemShape){10, 3, 6, true, false, true}, "{'algorithm':'emsam','iterations':20}");
        input->options.procedure = (Procedure)(seed % 18);
        input->options.preference = (Preference)(seed % 5);
        g_autoptr(Solution) solution = solve_checked(input);
        assert_true(solution->iterations <= 20);
    }
}

TEST(gpmsam_by_subgraph_cost_gives_its_oracles_tours) {
    assert_same_as_oracle("{'algorithm':'gpmsam','iterations':40}");
}

TEST(gpmsam_by_local_cost_gives_its_oracles_tours) {
    assert_same_as_oracle("{'algorithm':'gpmsam','metric':'local_cost','iterations':40}");
}

/* One sampler at the origin, with room for one of two sites a day. */
static Input *two_sites(int days, const char *near, const char *far, const char *options) {
    return input_from("{'start_date':'2027-01-04','days':%d,'options':{'algorithm':'emsam'%s},"
                      "'samplers':[{'id':'s','depot':{'x':0,'y':0},'tour_limit_s':45}],'locations':["
                      "{'id':'near','position':{'x':10,'y':0},%s},{'id':'far','position':{'x':-20,'y':0},%s}]}",
                      days, options, near, far);
}

TEST(backtracking_frees_the_only_day_that_a_site_has) {
    const char *only_tuesday = "'max_gap_days':2,'weekdays':['tue']";
    g_autoptr(Input) input = two_sites(2, "'max_gap_days':2", only_tuesday, "");
    g_autoptr(Solution) solution = solve_checked(input);
    assert_tours(input, solution, "0 s: near; 1 s: far");
    g_autoptr(Input) greedy = two_sites(2, "'max_gap_days':2", only_tuesday, ",'iterations':0");
    g_autoptr(Solution) short_solution = solve_checked(greedy);
    assert_tours(greedy, short_solution, "1 s: near");
}

TEST(the_only_room_goes_to_the_higher_priority) {
    g_autoptr(Input) input = two_sites(1, "'max_gap_days':1", "'max_gap_days':1,'priority':5", "");
    g_autoptr(Solution) solution = solve_checked(input);
    assert_tours(input, solution, "0 s: far");
    assert_int_equal(solution->shortfalls.items[0].cause, CAUSE_NO_TIME_LEFT);
}

TEST(a_stop_before_the_first_step_still_gives_a_sound_roster) {
    for (uint64_t seed = 0; seed < 200; seed++) {
        g_autoptr(Input) input =
            random_input(seed, (ProblemShape){40, 4, 20, true, false, true}, "{'algorithm':'gpmsam'}");
        Control control;
        control_start(&control);
        control.stop = true;
        g_autoptr(Solution) solution = solve(input->problem, &input->options, &control);
        assert_int_equal(solution->verdict.violation_count, 0);
        assert_int_equal(solution->stopped_by, STOPPED_BY_REQUEST);
    }
}

TEST(the_cheap_completion_visits_each_site_when_it_is_due) {
    g_autoptr(Input) input = two_sites(6, "'max_gap_days':3", "'max_gap_days':3", ",'time_limit_s':0.001");
    Control control;
    control_start(&control);
    control.started_at -= 1;
    g_autoptr(Solution) solution = solve(input->problem, &input->options, &control);
    assert_tours(input, solution, "1 s: far; 2 s: near; 4 s: far; 5 s: near");
    assert_int_equal(solution->stopped_by, STOPPED_BY_TIME_LIMIT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(emsam_gives_its_oracles_tours),
        cmocka_unit_test(gpmsam_by_subgraph_cost_gives_its_oracles_tours),
        cmocka_unit_test(gpmsam_by_local_cost_gives_its_oracles_tours),
        cmocka_unit_test(each_procedure_gives_the_same_tour_with_and_without_outlines),
        cmocka_unit_test(each_procedure_and_preference_keeps_every_rule),
        cmocka_unit_test(backtracking_frees_the_only_day_that_a_site_has),
        cmocka_unit_test(the_only_room_goes_to_the_higher_priority),
        cmocka_unit_test(a_stop_before_the_first_step_still_gives_a_sound_roster),
        cmocka_unit_test(the_cheap_completion_visits_each_site_when_it_is_due),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
