#include <stdlib.h>

#include "solver/base/random.h"
#include "solver/rules/pins.h"
#include "solver/rules/rostering.h"
#include "solver/rules/score.h"
#include "solver/rules/timing.h"
#include "solver/search/anneal.h"
#include "solver/search/cycle.h"
#include "solver/search/edit.h"
#include "solver/search/filling.h"
#include "solver/search/loading.h"
#include "solver/search/previous.h"
#include "tests/unit/random_problem.h"
#include "tests/unit/support.h"

/* Makes the roster the input's `previous`. */
static void set_previous(Input *input, const Roster *roster) {
    Problem *problem = input->problem;
    int capacity = 0;
    for (const TimedTour *tour = roster->tours; tour != roster->tours + roster->tour_count; tour++)
        for (int i = 0; i < tour->stop_count; i++) {
            Node site = tour->stops[i].node;
            bool is_repeat = false;
            for (int earlier = 0; earlier < i; earlier++)
                is_repeat |= tour->stops[earlier].node == site;
            if (site == NO_NODE || site >= problem->site_count || is_repeat)
                continue;
            RESERVE(problem->previous, capacity, problem->previous_count + 1);
            problem->previous[problem->previous_count++] =
                (PreviousVisit){tour->day, tour->sampler, site, "", "", tour->stops[i].duties};
        }
}

static Annealer *loaded_annealer(const Partition *partition, int region, const Plan *plan, const Options *options) {
    Annealer *annealer = annealer_new(partition, region, plan, options);
    routing_load(annealer->routing, plan, partition);
    return annealer;
}

static bool has_work(const Annealer *annealer) {
    return annealer->routing->sub.route_count > 0 && annealer->routing->sub.site_count > 0;
}

/* Searches each region from the same start, as threads would, and holds their sums against the joined plan. */
static void assert_terms_add_up(const Input *input, int regions, uint64_t seed) {
    const Problem *problem = input->problem;
    g_autoptr(Plan) plan = previous_plan(problem);
    pins_place(problem, plan);
    Terms expected = plan_score(problem, plan).terms;
    Partition partition = partition_new(problem);
    partition_divide(&partition, plan, NULL, regions, &(Random){seed});
    for (int region = 0; region < regions; region++) {
        Annealer *annealer = loaded_annealer(&partition, region, plan, &input->options);
        annealer->random = (Random){seed};
        Terms before = annealer->routing->terms;
        for (int step = 0; step < 300 && has_work(annealer); step++)
            anneal_step(annealer, 2000);
        for (Term term = 0; term < TERM_COUNT; term++)
            expected.of[term] += annealer->routing->terms.of[term] - before.of[term];
        routing_store(annealer->routing, plan);
        annealer_free(annealer);
    }
    partition_release(&partition);
    PlanScore actual = plan_score(problem, plan);
    /* Moves do not follow the longest tour, and take the mean load only between rounds. */
    for (Term term = 0; term < TERM_COUNT; term++)
        if (term != TERM_LONGEST_TOUR && term != TERM_IMBALANCE)
            assert_int_equal(actual.terms.of[term], expected.of[term]);
    Roster roster = roster_from_plan(problem, plan);
    Verdict verdict = check_roster(problem, &roster);
    assert_int_equal(verdict.violation_count, 0);
    assert_int_equal(verdict.summary.shortfall, actual.shortfall);
    verdict_release(&verdict);
    roster_release(&roster);
}

TEST(incremental_costs_equal_recomputed_ones_across_regions) {
    for (uint64_t seed = 0; seed < 600; seed++) {
        g_autoptr(Input) input =
            random_input(seed, (ProblemShape){30, 5, 16, seed % 5 > 0, seed % 2, true, seed % 7 > 1, seed % 11 > 3},
                         "{'iterations':20}");
        if (seed % 4 > 0) {
            g_autoptr(Solution) first = solve_checked(input);
            set_previous(input, &first->roster);
        }
        assert_terms_add_up(input, 1 + (int)(seed % 3), seed);
    }
}

static Cost insertion_by_definition(const Subproblem *sub, Node site, const Route *route, int *position) {
    Cost least = COST_NEVER;
    for (int gap = 0; gap <= route->count; gap++) {
        Cost detour = (Cost)submatrix_leg(&sub->matrix, route->nodes[gap], site) +
                      submatrix_leg(&sub->matrix, site, route->nodes[gap + 1]) - route->legs[gap];
        *position = detour < least ? gap + 1 : *position;
        least = LESSER(least, detour);
    }
    const LocalSite *local = &sub->sites[site];
    Cost added = least + local->service_s - route->eval.waiting_s;
    bool fits = route->eval.duration_s + added <= route->limit_s && local->demand <= route->spare_capacity;
    return fits && !route_bars(route, local) ? added : PRICE_NEVER;
}

static void assert_insertions_are_right(InsertionCache *cache, Node site) {
    const Routing *routing = cache->routing;
    const Subproblem *sub = &routing->sub;
    insertion_cache_renew(cache, &(InsertionMode){0}, site, 0, sub->days - 1);
    for (Day day = 0; day < sub->days; day++) {
        Cost least = PRICE_NEVER;
        for (int route = sub->day_starts[day]; route < sub->day_starts[day + 1]; route++) {
            int position = 0;
            Cost added = insertion_by_definition(sub, site, &routing->routes[route], &position);
            assert_int_equal(*insertion_added_s(&cache->current, route), added);
            assert_true(added == PRICE_NEVER ||
                        position_without_flag(*insertion_position(&cache->current, route)) == position);
            least = LESSER(least, added);
        }
        assert_int_equal(*insertion_least_s(&cache->current, day), least);
    }
}

/* The limits lie on both sides of what 16 bits hold, and a removal may leave a leg with no road. */
TEST(cached_insertions_equal_their_definition_with_and_without_blocks) {
    int with_blocks = 0;
    for (uint64_t seed = 0; seed < 300; seed++) {
        g_autoptr(Input) input = random_input(seed, (ProblemShape){50, 4, 8, seed % 2, .with_periods = false}, "{}");
        Problem *problem = input->problem;
        for (int sampler = 0; sampler < problem->sampler_count; sampler++)
            problem->samplers[sampler].usual.tour_limit_s =
                (Cost[]){9000, 30000, UINT16_MAX - 1, UINT16_MAX}[seed / 2 % 4];
        input->options.kernel = (Kernel)(seed % 3);
        g_autoptr(Plan) plan = plan_new(problem);
        Partition partition = partition_new(problem);
        partition_divide(&partition, plan, NULL, 1, &(Random){seed});
        Annealer *annealer = loaded_annealer(&partition, 0, plan, &input->options);
        Routing *routing = annealer->routing;
        fill_routing(&annealer->pricer, &annealer->random, FILL_AFRESH, &(Control){0});
        for (int step = 0; step < 20 && has_work(annealer); step++) {
            anneal_step(annealer, 2000);
            /* Time windows revise entries. */
            if (annealer->pricer.windows)
                routing_renew_versions(routing);
            edit_begin(routing);
            int route = random_below(&annealer->random, routing->sub.route_count);
            int count = routing->routes[route].count;
            edit_remove(routing, route, GREATER(count / 2, 1), LESSER(count, 1));
            assert_insertions_are_right(&annealer->pricer.cache,
                                        random_below(&annealer->random, routing->sub.site_count));
            edit_undo(routing);
        }
        with_blocks += annealer->pricer.cache.blocks != NULL;
        annealer_free(annealer);
        partition_release(&partition);
    }
    assert_in_range(with_blocks, 100, 250);
}

static char *solved_tours(Input *input, Kernel kernel, int cores) {
    input->options.kernel = kernel;
    input->options.cores = cores;
    Control control;
    control_start(&control);
    g_autoptr(Solution) solution = solve(input->problem, &input->options, &control);
    assert_int_equal(solution->verdict.violation_count, 0);
    assert_true(solution->iterations == input->options.iterations || solution->stopped_by == STOPPED_BY_COMPLETION);
    return tours_text(input->problem, &solution->roster);
}

static void assert_repeatable(Input *input) {
    g_autofree char *expected = solved_tours(input, KERNEL_PORTABLE, 1);
    for (Kernel kernel = KERNEL_AVX2; kernel <= KERNEL_AVX512; kernel++) {
        g_autofree char *tours = solved_tours(input, kernel, 3);
        assert_string_equal(tours, expected);
    }
}

TEST(neither_the_kernel_nor_the_cores_change_the_tours) {
    for (uint64_t seed = 0; seed < 40; seed++) {
        ProblemShape shape = {60, seed % 2 ? 20 : 2, seed % 5 ? 10 : 120, seed % 3 == 0, seed % 3 == 0, true};
        g_autoptr(Input) input = random_input(seed, shape, "{'iterations':300,'threads':3}");
        assert_repeatable(input);
    }
}

TEST(regions_are_joined_the_same_way_whichever_ends_first) {
    g_autoptr(Input) input = generated_input(700, 12, 10);
    input->options.threads = 3;
    input->options.iterations = 3000;
    assert_repeatable(input);
}

TEST(a_long_horizon_starts_from_a_cycle_and_has_no_shortfall) {
    g_autoptr(Input) input = generated_input(60, 3, 150);
    input->options.iterations = 0;
    g_autoptr(Solution) first = solve_checked(input);
    input->options.iterations = 3000;
    g_autoptr(Solution) solution = solve_checked(input);
    assert_int_equal(solution->verdict.summary.shortfall, 0);
    assert_true(solution->verdict.summary.travel_s < first->verdict.summary.travel_s * 0.9);
}

TEST(cycles_are_planned_only_where_they_hold_much_of_a_long_or_large_plan) {
    static const struct {
        int locations, days, gap;
        Cycles cycles;
    } cases[] = {{600, 28, 7, {0}},          {100, 56, 7, {0}},        {600, 56, 7, {2, {7, 14}}},
                 {100, 84, 7, {2, {7, 28}}}, {100, 84, 28, {1, {28}}}, {100, 364, 7, {1, {28}}},
                 {100, 364, 91, {0}}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        g_autoptr(Input) input = generated_input(cases[i].locations, cases[i].locations / 20, cases[i].days);
        for (Node site = 0; site < input->problem->site_count; site++)
            input->problem->sites[site].rule =
                (RevisitRule){.min_gap_days = 1, .last_visit = -1, .max_gap_days = cases[i].gap};
        Cycles cycles = cycles_for(input->problem);
        assert_memory_equal(&cycles, &cases[i].cycles, sizeof cycles);
        input->options.iterations = 300;
        g_autoptr(Solution) solution = solve_checked(input);
        assert_int_equal(solution->verdict.summary.shortfall, 0);
    }
}

static PlanScore score_of(const Input *input, const Solution *solution) {
    const Summary *summary = &solution->verdict.summary;
    PlanScore score = {.terms.of = {[TERM_WORKING_TIME] = summary->total_s,
                                    [TERM_LONGEST_TOUR] = summary->longest_tour_s,
                                    [TERM_CHANGES] = summary->changes}};
    for (Node site = 0; site < input->problem->site_count; site++)
        score.terms.of[TERM_SHORTFALL] +=
            (Cost)solution->verdict.shortfall[site] * input->problem->sites[site].priority;
    for (int i = 0; i < solution->shortfalls.count; i++)
        score.terms.of[TERM_SHORTFALL] += solution->shortfalls.items[i].pin ? 1000000 : 0;
    return score;
}

TEST(it_takes_its_own_output_and_never_returns_worse) {
    for (uint64_t seed = 0; seed < 150; seed++) {
        g_autoptr(Input) input = random_input(
            seed, (ProblemShape){25, 4, 12, true, true, true, seed % 7 > 1, seed % 11 > 3}, "{'iterations':200}");
        input->options.objective = seed % 3 ? OBJECTIVE_TOTAL_TIME : OBJECTIVE_LONGEST_TOUR;
        input->options.change_cost_s = seed % 2 ? 600 : 0;
        g_autoptr(Solution) first = solve_checked(input);
        set_previous(input, &first->roster);
        input->options.iterations = (int64_t)(seed % 5) * 20;
        g_autoptr(Solution) second = solve_checked(input);
        assert_false(plan_score_is_better(&input->options, score_of(input, first), score_of(input, second)));
    }
}

TEST(improve_never_returns_worse_than_the_construction) {
    for (uint64_t seed = 0; seed < 60; seed++) {
        g_autoptr(Input) input = random_input(seed, (ProblemShape){8, 3, 6}, "{'algorithm':'emsam'}");
        g_autoptr(Solution) built = solve_checked(input);
        input->options.improve = true;
        input->options.iterations = 30;
        g_autoptr(Solution) improved = solve_checked(input);
        assert_false(plan_score_is_better(&input->options, score_of(input, built), score_of(input, improved)));
    }
}

TEST(a_ring_of_one_way_roads_is_found_though_no_site_can_be_served_alone) {
    g_autoptr(Input) input = input_from(
        "{'start_date':'2027-01-04','days':1,'samplers':[{'id':'s','depot':{'index':0}}],'travel':{'durations_s':"
        "[[0,1,null,null],[null,0,1,null],[null,null,0,1],[1,null,null,0]]},'locations':["
        "{'id':'a','position':{'index':1},'max_gap_days':1},{'id':'b','position':{'index':2},'max_gap_days':1},"
        "{'id':'c','position':{'index':3},'max_gap_days':1}]}");
    g_autoptr(Solution) solution = solve_checked(input);
    assert_tours(input, solution, "0 s: a b c");
    assert_int_equal(solution->stopped_by, STOPPED_BY_COMPLETION);
}

TEST(the_longest_tour_objective_shares_the_work) {
    const char *problem = "{'start_date':'2027-01-04','days':1,'options':{'objective':'%s'},'samplers':["
                          "{'id':'s','depot':{'x':0,'y':0}},{'id':'t','depot':{'x':0,'y':0}}],'locations':["
                          "{'id':'a','position':{'x':30,'y':0},'max_gap_days':1},"
                          "{'id':'b','position':{'x':0,'y':40},'max_gap_days':1}]}";
    for (int longest = 0; longest < 2; longest++) {
        g_autoptr(Input) input = input_from(problem, longest ? "longest_tour" : "total_time");
        g_autoptr(Solution) solution = solve_checked(input);
        assert_int_equal(solution->verdict.summary.longest_tour_s, longest ? 80 : 120);
    }
}

TEST(a_far_cluster_is_served_in_place_of_one_site_that_weighs_less) {
    g_autoptr(GString) taps = g_string_new("");
    for (int i = 0; i < 7; i++)
        g_string_append_printf(taps, ",{'id':'t%d','position':{'x':0,'y':%d},'max_gap_days':1,'service_s':60}", i,
                               900 + i);
    for (int seed = 0; seed < 10; seed++) {
        g_autoptr(Input) input =
            input_from("{'start_date':'2027-01-04','days':1,'options':{'seed':%d},'samplers':["
                       "{'id':'s','depot':{'x':0,'y':0},'tour_limit_s':2500}],'locations':["
                       "{'id':'works','position':{'x':0,'y':-800},'max_gap_days':1,'service_s':600,'priority':6}%s]}",
                       seed, taps->str);
        g_autoptr(Solution) solution = solve_checked(input);
        assert_int_equal(score_of(input, solution).terms.of[TERM_SHORTFALL], 6);
    }
}

/* Clusters of sites with priorities, and tours too short for them all. */
static Input *overfull_input(uint64_t seed) {
    Random random = {seed};
    g_autoptr(GString) sites = g_string_new("");
    for (int i = 0, x = 0, y = 0, count = random_between(&random, 5, 8); i < count; i++) {
        bool moves_on = i == 0 || random_below(&random, 3) == 0;
        x = moves_on ? random_between(&random, -1000, 1000) : x + random_between(&random, -60, 60);
        y = moves_on ? random_between(&random, -1000, 1000) : y + random_between(&random, -60, 60);
        int service_s = random_between(&random, 100, 900), priority = random_between(&random, 1, 6);
        g_string_append_printf(sites,
                               "%s{'id':'%d','position':{'x':%d,'y':%d},'max_gap_days':1,'service_s':%d,'priority':%d}",
                               i ? "," : "", i, x, y, service_s, priority);
    }
    return input_from(
        "{'start_date':'2027-01-04','days':%d,'samplers':[{'id':'s','depot':{'x':0,'y':0},'tour_limit_s':3000}%s],"
        "'locations':[%s]}",
        1 + (int)(seed % 3 == 0), seed % 3 == 1 ? ",{'id':'t','depot':{'x':300,'y':0},'tour_limit_s':2000}" : "",
        sites->str);
}

TEST(with_too_little_time_the_weighted_shortfall_is_the_least_possible) {
    int equal = 0, with_shortfall = 0;
    for (uint64_t seed = 0; seed < 100; seed++) {
        g_autoptr(Input) input = overfull_input(seed);
        g_autoptr(Solution) searched = solve_checked(input);
        input->options.algorithm = ALGORITHM_EXACT;
        g_autoptr(Solution) best = solve_checked(input);
        equal += score_of(input, searched).terms.of[TERM_SHORTFALL] == score_of(input, best).terms.of[TERM_SHORTFALL];
        with_shortfall += best->verdict.summary.shortfall > 0;
    }
    print_message("%d of 100 reach the least weighted shortfall.\n", equal);
    assert_true(equal >= 99 && with_shortfall >= 70);
}

int main(int count, char **arguments) {
    if (count > 1)
        cmocka_set_test_filter(arguments[1]);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(incremental_costs_equal_recomputed_ones_across_regions),
        cmocka_unit_test(cached_insertions_equal_their_definition_with_and_without_blocks),
        cmocka_unit_test(neither_the_kernel_nor_the_cores_change_the_tours),
        cmocka_unit_test(regions_are_joined_the_same_way_whichever_ends_first),
        cmocka_unit_test(a_long_horizon_starts_from_a_cycle_and_has_no_shortfall),
        cmocka_unit_test(cycles_are_planned_only_where_they_hold_much_of_a_long_or_large_plan),
        cmocka_unit_test(it_takes_its_own_output_and_never_returns_worse),
        cmocka_unit_test(a_far_cluster_is_served_in_place_of_one_site_that_weighs_less),
        cmocka_unit_test(with_too_little_time_the_weighted_shortfall_is_the_least_possible),
        cmocka_unit_test(improve_never_returns_worse_than_the_construction),
        cmocka_unit_test(a_ring_of_one_way_roads_is_found_though_no_site_can_be_served_alone),
        cmocka_unit_test(the_longest_tour_objective_shares_the_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
