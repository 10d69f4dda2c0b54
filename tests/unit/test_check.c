/* Each rule of the checker is fired by a roster that just breaks it, and is silent for one that just keeps it. */
#include "tests/unit/support.h"

enum { A, B, REQUEST, LABORATORY, OTHER_LABORATORY };
enum { EIGHT = 8 * 3600, SERVICE_S = 600 };

/* JSON members to add to each part of the usual problem. */
typedef struct {
    const char *top, *sampler, *a, *b, *request;
} Extras;

static const char *or_none(const char *members) {
    return members ? members : "";
}

/* Home, a, b and the laboratory lie on a line, 100 s apart. The first day is a Monday. */
static Input *problem_with(Extras extras) {
    return input_from("{'start_date':'2027-01-04','days':9,'samplers':[{'id':'s','depot':{'x':0,'y':0}%s},"
                      "{'id':'t','depot':{'x':0,'y':0}}],'locations':["
                      "{'id':'a','position':{'x':100,'y':0},'service_s':600,'max_gap_days':30%s},"
                      "{'id':'b','position':{'x':200,'y':0},'service_s':600,'max_gap_days':30%s}],"
                      "'requests':[{'id':'r','position':{'x':200,'y':0},'service_s':600,'due':'2027-03-01'%s}],"
                      "'laboratories':[{'id':'lab','position':{'x':300,'y':0}},"
                      "{'id':'other','position':{'x':900,'y':0}}]%s}",
                      or_none(extras.sampler), or_none(extras.a), or_none(extras.b), or_none(extras.request),
                      or_none(extras.top));
}

static Stop stop_at(StopKind kind, Node node, Cost start_s, Cost length_s) {
    return (Stop){.kind = kind, .node = node, .start_s = start_s, .end_s = start_s + length_s, .duties = 1};
}

/* From 08:00 to 08:30, by a, b and the laboratory. */
static TimedTour usual_tour(Day day) {
    TimedTour tour = {day, 0, EIGHT, EIGHT + 1800, 1800, NEW_ARRAY(Stop, 4), 3};
    tour.stops[0] = stop_at(STOP_LOCATION, A, EIGHT + 100, SERVICE_S);
    tour.stops[1] = stop_at(STOP_LOCATION, B, EIGHT + 800, SERVICE_S);
    tour.stops[2] = stop_at(STOP_LABORATORY, LABORATORY, EIGHT + 1500, 0);
    return tour;
}

/* On the first Monday and Wednesday. */
static Roster usual_roster(void) {
    Roster roster = {NEW_ARRAY(TimedTour, 2), 2};
    roster.tours[0] = usual_tour(0);
    roster.tours[1] = usual_tour(2);
    return roster;
}

/* The violations as "rule tour/stop", with "; " between them. Releases the roster. */
static void assert_violations(const Problem *problem, Roster roster, const char *expected) {
    Verdict verdict = check_roster(problem, &roster);
    g_autoptr(GString) text = g_string_new("");
    for (int i = 0; i < verdict.violation_count; i++) {
        const Violation *violation = &verdict.violations[i];
        g_string_append_printf(text, "%s%s %d", i > 0 ? "; " : "", violation->rule, violation->tour);
        if (violation->stop >= 0)
            g_string_append_printf(text, "/%d", violation->stop);
    }
    verdict_release(&verdict);
    roster_release(&roster);
    assert_string_equal(text->str, expected);
}

typedef struct {
    const char *violations;
    Extras broken, kept;
} Case;

static void assert_cases(const Case *cases, int count) {
    for (int i = 0; i < count; i++) {
        g_autoptr(Input) broken = problem_with(cases[i].broken);
        assert_violations(broken->problem, usual_roster(), cases[i].violations);
        g_autoptr(Input) kept = problem_with(cases[i].kept);
        assert_violations(kept->problem, usual_roster(), "");
    }
}

TEST(each_rule_of_a_sampler_is_checked) {
    static const Case cases[] = {
        {"tour_limit 0; tour_limit 1", {.sampler = ",'tour_limit_s':1799"}, {.sampler = ",'tour_limit_s':1800"}},
        {"latest_end 0; latest_end 1", {.sampler = ",'latest_end':'08:29'"}, {.sampler = ",'latest_end':'08:30'"}},
        {"earliest_start 1",
         {.sampler = ",'by_weekday':{'wed':{'earliest_start':'08:01'}}"},
         {.sampler = ",'by_weekday':{'tue':{'earliest_start':'08:01'}}"}},
        {"not_working 1", {.sampler = ",'weekdays':['mon']"}, {.sampler = ",'weekdays':['mon','wed']"}},
        {"wrong_laboratory 0/2; wrong_laboratory 1/2",
         {.sampler = ",'laboratory':'other'"},
         {.sampler = ",'laboratory':'lab'"}},
        {"capacity 0; capacity 1",
         {.sampler = ",'capacity':4", .a = ",'demand':2", .b = ",'demand':3"},
         {.sampler = ",'capacity':5", .a = ",'demand':2", .b = ",'demand':3"}},
        {"break 0; break 1",
         {.sampler = ",'break':{'after_s':1799,'duration_s':60}"},
         {.sampler = ",'break':{'after_s':1800,'duration_s':60}"}},
        {"break 0; break 1",
         {.sampler = ",'break':{'between':['08:10','08:29'],'duration_s':60}"},
         {.sampler = ",'break':{'between':['08:10','08:30'],'duration_s':60}"}},
        {"week_limit 1", {.sampler = ",'week_limit_s':3599"}, {.sampler = ",'week_limit_s':3600"}},
        {"week_limit 0",
         {.sampler = ",'week_limit_s':9000,'week_done_s':7201"},
         {.sampler = ",'week_limit_s':9000,'week_done_s':5400"}},
    };
    assert_cases(cases, COUNT_OF(cases));
}

TEST(each_rule_of_a_site_is_checked) {
    static const Case cases[] = {
        {"out_of_season 1/0",
         {.a = ",'seasons':[{'from':'12-01','to':'01-05'}]"},
         {.a = ",'seasons':[{'from':'12-01','to':'01-06'}]"}},
        {"not_qualified 0/1; not_qualified 1/1", {.b = ",'samplers':['t']"}, {.b = ",'samplers':['s']"}},
        {"min_gap 1/0", {.a = ",'min_gap_days':3"}, {.a = ",'min_gap_days':2"}},
        {"min_gap 0/0",
         {.a = ",'min_gap_days':2,'last_visit':'2027-01-03'"},
         {.a = ",'min_gap_days':2,'last_visit':'2027-01-02'"}},
        {"holding_time 0/2; holding_time 1/2", {.a = ",'holding_s':799"}, {.a = ",'holding_s':800"}},
        {"hours 0/1; hours 1/1", {.b = ",'hours':[['08:00','08:13']]"}, {.b = ",'hours':[['08:00','08:14']]"}},
        {"hours 0/1; hours 1/1",
         {.b = ",'hours':[['08:00','08:23']],'finish_in_hours':true"},
         {.b = ",'hours':[['08:00','08:24']],'finish_in_hours':true"}},
        {"closed 1/0",
         {.a = ",'closures':[{'from':'2027-01-06','to':'2027-01-06'}]"},
         {.a = ",'closures':[{'from':'2027-01-05','to':'2027-01-05'}]"}},
    };
    assert_cases(cases, COUNT_OF(cases));
}

TEST(a_visit_may_not_stay_on_the_day_that_a_pin_moves_it_from) {
    static const Case cases[] = {
        {"instead_of 1/0",
         {.top = ",'pins':[{'id':'a','date':'2027-01-04','instead_of':'2027-01-06'}]"},
         {.top = ",'pins':[{'id':'a','date':'2027-01-04','instead_of':'2027-01-05'}]"}},
        {"instead_of 0/1",
         {.top = ",'pins':[{'id':'b','date':'2027-01-06','instead_of':'2027-01-04'}]"},
         {.top = ",'pins':[{'id':'b','date':'2027-01-04','instead_of':'2027-01-04'}]"}},
    };
    assert_cases(cases, COUNT_OF(cases));
}

TEST(a_site_that_was_missed_twice_is_not_tried_again_that_day) {
#define MISSED_A(start) "{'kind':'location','id':'a','start_s':" #start ",'end_s':" #start ",'outcome':'missed'}"
#define T_HAS_TRIED(stops) ",'present':{'time_s':900,'tours':[{'sampler':'t','depart_s':0,'stops':[" stops "]}]}"
    /* The usual roster has no tour for t, which is a violation of its own. */
    g_autoptr(Input) twice = problem_with((Extras){.top = T_HAS_TRIED(MISSED_A(100) "," MISSED_A(800))});
    assert_violations(twice->problem, usual_roster(), "missed_today 0/0; present -1");
    g_autoptr(Input) once = problem_with((Extras){.top = T_HAS_TRIED(MISSED_A(100))});
    assert_violations(once->problem, usual_roster(), "present -1");
}

/* At 08:10 the sampler is at a, as on the usual tour. */
#define AT_A                                                                                                           \
    ",'present':{'time_s':29400,'tours':[{'sampler':'s','depart_s':28800,'stops':["                                    \
    "{'kind':'location','id':'a','start_s':28900,'end_s':29500}]}]}"

static const Case UNDER_WAY[] = {
    {"capacity 0; capacity 1",
     {AT_A, ",'capacity':4", ",'demand':2", ",'demand':3"},
     {AT_A, ",'capacity':5", ",'demand':2", ",'demand':3"}},
    {"holding_time 0/2; holding_time 1/2", {AT_A, .a = ",'holding_s':799"}, {AT_A, .a = ",'holding_s':800"}},
    {"break 0; break 1",
     {AT_A, ",'break':{'after_s':1799,'duration_s':60}"},
     {AT_A, ",'break':{'after_s':1800,'duration_s':60}"}},
    {"earliest_start 0", {",'present':{'time_s':28801}"}, {",'present':{'time_s':28800}"}},
    {"latest_end 0",
     {",'present':{'time_s':0}", ",'earliest_start':'07:00','tour_limit_s':5399"},
     {",'present':{'time_s':0}", ",'earliest_start':'07:00','tour_limit_s':5400"}},
    {"visited_twice 0/1", {",'present':{'time_s':0,'done':['b']}"}, {",'present':{'time_s':0,'missed':['b']}"}},
};

TEST(settled_stops_count_against_the_rest_of_the_day) {
    assert_cases(UNDER_WAY, COUNT_OF(UNDER_WAY));
}

/* As a fault in the methods' preparation might: it leaves them nothing to keep. */
static void spoil_prepared_data(Problem *problem) {
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        problem->samplers_today[sampler] = (Sampler){.usual = {NO_TOUR_LIMIT, 0, 1, NO_TOUR_LIMIT},
                                                     .capacity = NO_CAPACITY,
                                                     .end = problem->samplers[sampler].end};
        problem->present->outings[sampler].deliver_by_s = COST_NEVER;
    }
}

TEST(the_checker_reads_the_day_under_way_for_itself) {
    for (int i = 0; i < COUNT_OF(UNDER_WAY); i++) {
        g_autoptr(Input) input = problem_with(UNDER_WAY[i].broken);
        spoil_prepared_data(input->problem);
        assert_violations(input->problem, usual_roster(), UNDER_WAY[i].violations);
    }
}

TEST(the_checker_reads_least_gaps_and_patterns_for_itself) {
    g_autoptr(Input) input = problem_with((Extras){.a = ",'min_gap_days':2,'last_visit':'2027-01-03'"});
    input->problem->sites[A].rule.first_allowed = 0;
    assert_violations(input->problem, usual_roster(), "min_gap 0/0");

    g_autoptr(Input) weekly = input_from(
        "{'start_date':'2027-01-04','days':15,'samplers':[{'id':'s','depot':{'x':0,'y':0}}],'locations':[{'id':'a',"
        "'position':{'x':1,'y':0},'period_days':7,'patterns':[[1,3,3]],'seasons':[{'from':'01-05','to':'12-31'}]}]}");
    weekly->problem->sites[A].rule.patterns[0].days = (DaySet){{0}};
    Verdict verdict = check_roster(weekly->problem, &(Roster){0});
    Cost shortfall = verdict.summary.shortfall;
    verdict_release(&verdict);
    assert_int_equal(shortfall, 4); /* 6, 11, 13 and 18 January */
}

TEST(samples_that_were_taken_home_do_not_bind_a_second_outing) {
    g_autoptr(Input) input = problem_with((Extras){
        .a = ",'holding_s':900",
        .b = ",'last_visit':'2026-12-05'",
        .top = ",'options':{'iterations':50},'present':{'time_s':40000,'tours':[{'sampler':'s','depart_s':28800,"
               "'home_s':29600,'stops':[{'kind':'location','id':'a','start_s':28900,'end_s':29500}]}]}"});
    g_autoptr(Solution) solution = solve_checked(input);
    assert_tours(input, solution, "0 s: a b lab");
}

TEST(a_request_is_visited_once_and_not_before_its_earliest_date) {
    g_autoptr(Input) input = problem_with((Extras){.request = ",'earliest':'2027-01-06'"});
    const char *expected[] = {"request 0/1", "", "request 0/1; request 1/1"};
    for (int variant = 0; variant < COUNT_OF(expected); variant++) {
        Roster roster = usual_roster();
        for (int i = 0; i < roster.tour_count; i++)
            if (variant == i || variant == 2)
                roster.tours[i].stops[1] = stop_at(STOP_REQUEST, REQUEST, EIGHT + 800, SERVICE_S);
        assert_violations(input->problem, roster, expected[variant]);
    }
}

TEST(a_week_starts_on_monday) {
    g_autoptr(Input) input = problem_with((Extras){.sampler = ",'week_limit_s':1800"});
    for (Day day = 6; day <= 7; day++) {
        Roster roster = usual_roster();
        roster.tours[1].day = day;
        assert_violations(input->problem, roster, day == 6 ? "week_limit 1" : "");
    }
}

/* Spoils the usual roster's second tour by a statement. */
#define ASSERT_SPOILT(problem, statement, expected)                                                                    \
    do {                                                                                                               \
        Roster roster = usual_roster();                                                                                \
        TimedTour *tour = &roster.tours[1];                                                                            \
        statement;                                                                                                     \
        assert_violations(problem, roster, expected);                                                                  \
    } while (0)

TEST(a_tour_must_add_up) {
    g_autoptr(Input) input = problem_with((Extras){0});
    const Problem *problem = input->problem;
    ASSERT_SPOILT(problem, tour->sampler = -1, "unknown_sampler 1");
    ASSERT_SPOILT(problem, tour->day = 9, "outside_horizon 1");
    ASSERT_SPOILT(problem, tour->day = 0, "two_tours 1; visited_twice 1/0; visited_twice 1/1");
    ASSERT_SPOILT(problem, tour->duration_s++, "duration 1");
    ASSERT_SPOILT(problem, tour->return_s--, "return_time 1; duration 1");
    ASSERT_SPOILT(problem, tour->stops[0].start_s++, "service_time 1/0");
    ASSERT_SPOILT(problem, tour->stops[0] = stop_at(STOP_LOCATION, A, EIGHT + 99, SERVICE_S), "too_early 1/0");
    ASSERT_SPOILT(problem, tour->stops[0].node = NO_NODE, "unknown_stop 1/0");
    ASSERT_SPOILT(problem, tour->stops[0].duties = 0, "service_time 1/0; duties 1/0");
    ASSERT_SPOILT(problem, tour->stop_count = 2, "return_time 1; laboratory 1");
    ASSERT_SPOILT(problem, tour->stops[tour->stop_count++] = tour->stops[2], "laboratory 1/3");
    ASSERT_SPOILT(problem, tour->stop_count = 0, "return_time 1; empty_tour 1");
}

TEST(a_tour_under_way_starts_with_its_settled_stops) {
    g_autoptr(Input) input = problem_with((Extras){AT_A});
    Roster roster = usual_roster();
    roster.tours[0].stops[0].end_s--;
    assert_violations(input->problem, roster, "present 0/0");
}

TEST(a_leg_needs_a_road) {
    g_autoptr(Input) input = input_from(
        "{'start_date':'2027-01-04','days':1,'samplers':[{'id':'s','depot':{'index':0}}],'travel':{'durations_s':"
        "[[0,null],[100,0]]},'locations':[{'id':'a','position':{'index':1},'max_gap_days':1}]}");
    Roster roster = {NEW_ARRAY(TimedTour, 1), 1};
    roster.tours[0] = (TimedTour){0, 0, EIGHT, EIGHT + 100, 100, NEW_ARRAY(Stop, 1), 1};
    roster.tours[0].stops[0] = stop_at(STOP_LOCATION, A, EIGHT, 0);
    assert_violations(input->problem, roster, "no_road 0/0");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rule_of_a_sampler_is_checked),
        cmocka_unit_test(each_rule_of_a_site_is_checked),
        cmocka_unit_test(a_visit_may_not_stay_on_the_day_that_a_pin_moves_it_from),
        cmocka_unit_test(a_site_that_was_missed_twice_is_not_tried_again_that_day),
        cmocka_unit_test(settled_stops_count_against_the_rest_of_the_day),
        cmocka_unit_test(the_checker_reads_the_day_under_way_for_itself),
        cmocka_unit_test(the_checker_reads_least_gaps_and_patterns_for_itself),
        cmocka_unit_test(samples_that_were_taken_home_do_not_bind_a_second_outing),
        cmocka_unit_test(a_request_is_visited_once_and_not_before_its_earliest_date),
        cmocka_unit_test(a_week_starts_on_monday),
        cmocka_unit_test(a_tour_must_add_up),
        cmocka_unit_test(a_tour_under_way_starts_with_its_settled_stops),
        cmocka_unit_test(a_leg_needs_a_road),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
