#include <stdlib.h>

#include "solver/check.h"
#include "solver/model/travel.h"
#include "solver/rules/timing.h"
#include "tests/unit/random_problem.h"
#include "tests/unit/support.h"

/* Every time in these problems is a whole number of ticks, so some best schedule lies on that grid. */
enum { TICK_S = 100, LAST_TICK_S = 16 * 3600, MOST_STOPS = 4 };

typedef struct {
    const Problem *problem;
    Node nodes[MOST_STOPS + 1]; /* the sites, any laboratory, and home */
    int sites, count, break_before;
    Cost departure, best;
} Trial;

static bool is_open_at(const Place *place, Cost time) {
    bool is_open = place->hours_count == 0;
    for (int i = 0; i < place->hours_count; i++)
        is_open |= time >= place->hours[i].opens_s && time <= place->hours[i].closes_s;
    return is_open;
}

/* Tries every start for each stop in turn. Starting later than need be can only help a holding time. */
static void try_starts(Trial *trial, int stop, Node here, Cost now, Cost stale_at) {
    const Problem *problem = trial->problem;
    const Sampler *sampler = &problem->samplers[0];
    now = stop == trial->break_before && sampler->has_break_window ? GREATER(now, sampler->break_window.opens_s) : now;
    if (stop == trial->break_before &&
        now > (sampler->has_break_window ? sampler->break_window.closes_s : trial->departure + sampler->break_after_s))
        return;
    Node node = trial->nodes[stop];
    Seconds leg = travel_by_definition(problem, here, node);
    now += leg + (stop == trial->break_before ? sampler->break_s : 0);
    Cost duration = now - trial->departure;
    if (leg == NO_ROAD || duration >= trial->best || now > sampler->usual.latest_end_s)
        return;
    if (stop == trial->count) {
        bool is_due = sampler->has_break_window
                          ? trial->departure < sampler->break_window.opens_s && now > sampler->break_window.closes_s
                          : duration > sampler->break_after_s;
        if (trial->break_before >= 0 || sampler->break_s == 0 || !is_due)
            trial->best = duration;
        return;
    }
    const Place *place = &problem->places[node];
    Cost holding = stop < trial->sites ? problem->sites[node].holding_s : 0;
    for (Cost start = now; start <= GREATER(now, LAST_TICK_S) && start <= stale_at; start += TICK_S) {
        if (!is_open_at(place, start))
            continue;
        Cost end = start + place->service_s;
        try_starts(trial, stop + 1, node, end, holding > 0 ? LESSER(stale_at, end + holding) : stale_at);
        if (holding == 0 || end + holding >= stale_at)
            break;
    }
}

static Cost brute_force(const Problem *problem, int sites) {
    const Sampler *sampler = &problem->samplers[0];
    Trial trial = {
        problem, {0, 1, 2}, sites, sites + (problem->laboratory_count > 0), .best = sampler->usual.tour_limit_s + 1};
    trial.nodes[trial.count] = sampler->end;
    for (int i = 0; i < GREATER(problem->laboratory_count, 1); i++) {
        if (problem->laboratory_count > 0 &&
            !problem_may_use(problem, 0, trial.nodes[sites] = problem_laboratory(problem, i)))
            continue;
        for (trial.break_before = -1; trial.break_before <= (sampler->break_s > 0 ? trial.count : -1);
             trial.break_before++)
            for (trial.departure = sampler->usual.earliest_start_s; trial.departure <= LAST_TICK_S;
                 trial.departure += TICK_S)
                try_starts(&trial, 0, problem_home(problem, 0), trial.departure, COST_NEVER);
    }
    return trial.best <= sampler->usual.tour_limit_s ? trial.best : COST_NEVER;
}

TEST(timing_equals_a_brute_force_over_departures_waits_laboratories_and_break_places) {
    int possible = 0, impossible = 0, with_waiting = 0, with_break = 0, late_departures = 0, with_lunch = 0;
    for (uint64_t seed = 0; seed < 30000; seed++) {
        g_autoptr(Input) input = random_input(seed, (ProblemShape){3, 1, 1, true, .with_loads = seed % 2}, "{}");
        const Problem *problem = input->problem;
        if (problem->travel.model != TRAVEL_MATRIX)
            continue;
        int count = LESSER(problem->site_count, 3);
        TimedTour tour = {0};
        TourQuery query = {problem, 0, (Node[]){0, 1, 2}, count, NULL, WAIVE_SKILLS | WAIVE_CAPACITY};
        TourEval eval = tour_evaluate(&query, &tour);
        assert_int_equal(eval.duration_s, brute_force(problem, count));
        if (!tour_eval_is_possible(eval)) {
            assert_null(tour.stops);
            impossible++;
            continue;
        }
        assert_int_equal(tour.return_s - tour.depart_s, eval.duration_s);
        assert_int_equal(tour.duration_s, eval.duration_s);
        possible++;
        with_waiting += eval.waiting_s > 0;
        with_break += tour.stop_count > count + (problem->laboratory_count > 0);
        late_departures += tour.depart_s > problem->samplers[0].usual.earliest_start_s;
        with_lunch +=
            problem->samplers[0].has_break_window && tour.stop_count > count + (problem->laboratory_count > 0);
        free(tour.stops);
    }
    assert_true(possible > 1000 && impossible > 1000);
    assert_true(with_lunch > 20 && with_waiting > 20 && with_break > 20 && late_departures > 20);
}

TEST(a_sample_is_taken_late_rather_than_left_to_go_stale) {
    g_autoptr(Input) input =
        input_from("{'start_date':'2027-01-04','days':1,'samplers':[{'id':'s','depot':{'x':0,'y':0}}],"
                   "'laboratories':[{'id':'lab','position':{'x':300,'y':0},'hours':[['12:00','13:00']]}],'locations':["
                   "{'id':'a','position':{'x':100,'y':0},'max_gap_days':1,'hours':[['08:00','09:00']]},"
                   "{'id':'b','position':{'x':200,'y':0},'max_gap_days':1,'holding_s':600}]}");
    TimedTour tour = {0};
    assert_int_equal(tour_time(input->problem, 0, (Node[]){0, 1}, 2, &tour), 100 + 3 * 3600 + 300);
    assert_int_equal(tour.stops[1].start_s, 12 * 3600 - 600);
    free(tour.stops);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(timing_equals_a_brute_force_over_departures_waits_laboratories_and_break_places),
        cmocka_unit_test(a_sample_is_taken_late_rather_than_left_to_go_stale),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
