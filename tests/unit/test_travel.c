#include "solver/model/travel.h"
#include "solver/ordering/ordering.h"
#include "tests/unit/support.h"

TEST(a_degree_of_latitude_takes_what_the_formula_says) {
    g_autoptr(Input) input =
        input_from("{'start_date':'2027-01-04','days':1,'samplers':["
                   "{'id':'a','depot':{'lat':52,'lon':0}},{'id':'b','depot':{'lat':53,'lon':0}}]}");
    /* 111,195.08 m times 1.3, at 50 km/h. */
    assert_int_equal(travel_by_definition(input->problem, 0, 1), 10408);
}

TEST(the_fast_formula_gives_the_definitions_integers) {
    enum { COUNT = 400 };
    Random random = {1};
    for (int round = 0; round < 6; round++) {
        Problem *problem = problem_new(COUNT, 0, 0, 0);
        problem->travel =
            (Travel){.model = round % 2 ? TRAVEL_PLANAR : TRAVEL_GEODESIC, .detour = 1.3, .speed_kmh = 50, .scale = 1};
        /* Tenths put many planar legs exactly half way between two integers. */
        int spread = (int[]){10, 100, 900}[round / 2];
        for (Node node = 0; node < COUNT; node++) {
            problem->places[node].position.x = random_between(&random, -spread, spread) / 10.0;
            problem->places[node].position.y = random_between(&random, -spread, spread) / 10.0;
        }
        problem_prepare(problem);
        TravelBatch batch = {0};
        travel_batch_fill(&batch, problem, NULL, COUNT);
        Seconds row[COUNT];
        for (Node from = 0; from < COUNT; from++) {
            travel_batch_from(&batch, from, row);
            for (Node to = 0; to < COUNT; to++) {
                assert_int_equal(row[to], travel_by_definition(problem, from, to));
                assert_int_equal(row[to], travel_seconds(problem, to, from));
            }
        }
        travel_batch_release(&batch);
        problem_free(problem);
    }
}

enum { SIDE = 32 };

static Seconds table_leg(const void *table, Node from, Node to) {
    return ((const Seconds *)table)[from * SIDE + to];
}

static Cost shortest_by_enumeration(const Seconds *table, Node from, unsigned left, Node end) {
    Cost best = left ? COST_NEVER : table_leg(table, from, end);
    for (Node next = 0; next < SIDE; next++)
        if (left >> next & 1) {
            Cost length =
                table_leg(table, from, next) + shortest_by_enumeration(table, next, left & ~(1U << next), end);
            best = LESSER(best, length);
        }
    return best;
}

TEST(ordering_is_exact_for_few_stops_and_a_gain_for_many) {
    Random random = {2};
    for (int round = 0; round < 200; round++) {
        Seconds table[SIDE * SIDE];
        for (int i = 0; i < SIDE * SIDE; i++)
            table[i] = random_below(&random, 1000);
        int count =
            round % 2 ? random_between(&random, 1, ORDERING_EXACT_STOPS) : random_between(&random, 15, SIDE - 2);
        Node path[SIDE];
        for (int i = 0; i < SIDE; i++)
            path[i] = i;
        ordering_improve((Legs){table_leg, table}, path, count);
        Cost before = 0, after = 0;
        unsigned seen = 0, stops = (2U << count) - 2;
        for (int i = 0; i <= count; i++) {
            before += table_leg(table, i, i + 1);
            after += table_leg(table, path[i], path[i + 1]);
            seen |= 1U << path[i];
        }
        assert_int_equal(seen, stops | 1);
        if (count <= ORDERING_EXACT_STOPS)
            assert_int_equal(after, shortest_by_enumeration(table, 0, stops, count + 1));
        else
            assert_true(after < before);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_degree_of_latitude_takes_what_the_formula_says),
        cmocka_unit_test(the_fast_formula_gives_the_definitions_integers),
        cmocka_unit_test(ordering_is_exact_for_few_stops_and_a_gain_for_many),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
