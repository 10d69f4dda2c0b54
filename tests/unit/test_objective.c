#include "solver/rules/score.h"
#include "solver/search/edit.h"
#include "solver/search/filling.h"
#include "solver/search/loading.h"
#include "solver/search/previous.h"
#include "tests/unit/support.h"

static bool is_better(Objective objective, Terms one, Terms other) {
    Weights weights = weights_of_objective(&(Options){.objective = objective, .change_cost_s = 600});
    return terms_are_better(&weights, &one, &other);
}

#define TERMS(...) ((Terms){.of = {__VA_ARGS__}})

TEST(plans_rank_by_shortfall_then_by_the_weighted_terms_then_by_working_time) {
    Objective total = OBJECTIVE_TOTAL_TIME, longest = OBJECTIVE_LONGEST_TOUR;
    assert_true(is_better(total, TERMS([TERM_WORKING_TIME] = NO_TOUR_LIMIT), TERMS([TERM_SHORTFALL] = 1)));
    assert_true(is_better(total, TERMS([TERM_WORKING_TIME] = 599), TERMS([TERM_CHANGES] = 1)));
    assert_true(is_better(total, TERMS([TERM_CHANGES] = 1), TERMS([TERM_WORKING_TIME] = 600)));
    assert_true(is_better(total, TERMS([TERM_WORKING_TIME] = 9), TERMS([TERM_IMBALANCE] = 10)));
    assert_true(is_better(total, TERMS([TERM_LONGEST_TOUR] = 9), TERMS([TERM_WORKING_TIME] = 1)));
    assert_true(is_better(longest, TERMS([TERM_WORKING_TIME] = 9), TERMS([TERM_LONGEST_TOUR] = 1)));
    assert_true(is_better(longest, TERMS([TERM_WORKING_TIME] = 1), TERMS([TERM_WORKING_TIME] = 2)));
    assert_false(is_better(total, TERMS([TERM_WORKING_TIME] = 1), TERMS([TERM_WORKING_TIME] = 1)));
}

/* One tour to a and b, of 2,000 s, which `previous` also has. */
static Input *replanned_input(void) {
    return input_from("{'start_date':'2027-01-04','days':1,'samplers':[{'id':'s','depot':{'x':0,'y':0}}],'locations':["
                      "{'id':'a','position':{'x':500,'y':0},'max_gap_days':1},"
                      "{'id':'b','position':{'x':1000,'y':0},'max_gap_days':1,'priority':3}],"
                      "'previous':{'tours':[{'date':'2027-01-04','sampler':'s','stops':["
                      "{'kind':'location','id':'a'},{'kind':'location','id':'b'}]}]}}");
}

TEST(the_score_counts_each_term) {
    g_autoptr(Input) input = replanned_input();
    g_autoptr(Plan) plan = previous_plan(input->problem);
    tour_remove(&plan->tours[0], 1);
    Terms expected =
        TERMS([TERM_SHORTFALL] = 3, [TERM_WORKING_TIME] = 1000, [TERM_LONGEST_TOUR] = 1000, [TERM_CHANGES] = 1);
    PlanScore score = plan_score(input->problem, plan);
    assert_memory_equal(&score.terms, &expected, sizeof expected);
}

TEST(the_price_of_an_insertion_is_what_it_then_adds_to_the_terms) {
    g_autoptr(Input) input = replanned_input();
    g_autoptr(Plan) plan = previous_plan(input->problem);
    Partition partition = partition_new(input->problem);
    partition_divide(&partition, plan, NULL, 1, &(Random){0});
    Routing *routing = routing_new(&partition, 0, plan, &input->options);
    routing_load(routing, plan, &partition);
    routing_set_target(routing, 1900, 20);
    Pricer pricer;
    pricer_init(&pricer, routing, KERNEL_PORTABLE);
    Node b = routing->routes[0].nodes[2];
    edit_begin(routing);
    edit_remove(routing, 0, 2, 1);
    Terms without = routing->terms;
    Price price;
    pricer_price_days(&pricer, b, 0, 0, &price);
    /* Its time, its 100 s past the target, and the change that it takes back. */
    assert_int_equal(price, 1000 + 20 * 100 - 600);
    pricer_insert(&pricer, b, 0);
    assert_int_equal(routing_cost_since(routing, &without), price);
    pricer_release(&pricer);
    routing_free(routing);
    partition_release(&partition);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plans_rank_by_shortfall_then_by_the_weighted_terms_then_by_working_time),
        cmocka_unit_test(the_score_counts_each_term),
        cmocka_unit_test(the_price_of_an_insertion_is_what_it_then_adds_to_the_terms),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
