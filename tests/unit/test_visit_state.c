/* What becomes of a visit, and which id it keeps. */
#include "records/visit_ids.h"
#include "records/visit_state.h"
#include "tests/unit/support.h"

enum { MONDAY = 20822, TUESDAY, WEDNESDAY, THURSDAY, HOUR_S = 3600 };

static Moment at(int date, int hour) {
    return moment_of(date, (Cost)hour * HOUR_S);
}

/* Ann is at the well at ten on Monday. */
static const PlannedVisit BY_DAY = {.place = "well", .date = MONDAY, .sampler = "ann", .start_s = 10 * HOUR_S};
/* Her tour of Monday night is there at two, and home at six. */
static const PlannedVisit BY_NIGHT = {
    .place = "well", .date = MONDAY, .sampler = "ann", .start_s = 26 * HOUR_S, .overnight_until_s = 30 * HOUR_S};

static Disruption posted(DisruptionKind kind, const char *subject, int date, Moment known_from) {
    return (Disruption){.kind = kind,
                        .subject = subject,
                        .from = date,
                        .to = date,
                        .known_from = known_from,
                        .withdrawn_at = MOMENT_NEVER,
                        .body = "{}"};
}

static VisitState state_of(const PlannedVisit *plan, const Report *report, Moment now, bool assumes_done,
                           Disruptions all) {
    g_autoptr(Arena) arena = arena_new();
    Circumstances circumstances = circumstances_new(arena, now, assumes_done, all);
    return visit_state(&(Visit){.place = "well", .date = MONDAY, .plan = plan, .report = report}, &circumstances);
}

static VisitState undisturbed(const PlannedVisit *plan, Moment now, bool assumes_done) {
    return state_of(plan, NULL, now, assumes_done, (Disruptions){0});
}

static bool stops(Disruption disruption, const PlannedVisit *plan) {
    VisitState state = state_of(plan, NULL, at(THURSDAY, 0), true, (Disruptions){.items = &disruption, .count = 1});
    assert_true(state == VISIT_STOPPED || state == VISIT_ASSUMED_DONE);
    return state == VISIT_STOPPED;
}

TEST(an_unreported_visit_is_planned_until_its_day_ends_and_then_counts_as_the_area_says) {
    assert_int_equal(undisturbed(&BY_DAY, at(TUESDAY, 0) - 1, false), VISIT_PLANNED);
    assert_int_equal(undisturbed(&BY_DAY, at(TUESDAY, 0), false), VISIT_ASSUMED_MISSED);
    assert_int_equal(undisturbed(&BY_DAY, at(TUESDAY, 0), true), VISIT_ASSUMED_DONE);
    assert_int_equal(undisturbed(&BY_NIGHT, at(TUESDAY, 6) - 1, false), VISIT_PLANNED);
    assert_int_equal(undisturbed(&BY_NIGHT, at(TUESDAY, 6), false), VISIT_ASSUMED_MISSED);
}

TEST(a_day_that_has_ended_keeps_its_assumption) {
    PlannedVisit plan = BY_DAY;
    plan.assumption = ASSUME_MISSED;
    assert_int_equal(undisturbed(&plan, at(THURSDAY, 0), true), VISIT_ASSUMED_MISSED);
    plan.assumption = ASSUME_DONE;
    assert_int_equal(undisturbed(&plan, at(THURSDAY, 0), false), VISIT_ASSUMED_DONE);
}

TEST(a_report_outweighs_any_disruption) {
    Disruption absence = posted(SAMPLER_ABSENT, "ann", MONDAY, at(MONDAY, 7));
    Disruptions all = {.items = &absence, .count = 1};
    assert_int_equal(state_of(&BY_DAY, &(Report){.outcome = OUTCOME_DONE}, at(MONDAY, 12), false, all), VISIT_DONE);
    assert_int_equal(state_of(NULL, &(Report){.outcome = OUTCOME_MISSED}, at(THURSDAY, 0), true, all), VISIT_MISSED);
}

TEST(a_disruption_stops_only_what_starts_while_it_holds) {
    Disruption absence = posted(SAMPLER_ABSENT, "ann", MONDAY, at(MONDAY, 10));
    assert_true(stops(absence, &BY_DAY));
    absence.withdrawn_at = at(MONDAY, 10) + 1;
    assert_true(stops(absence, &BY_DAY));
    absence.known_from = at(MONDAY, 7);
    absence.withdrawn_at = at(MONDAY, 10);
    assert_false(stops(absence, &BY_DAY));
    assert_false(stops(posted(SAMPLER_ABSENT, "ann", MONDAY, at(MONDAY, 10) + 1), &BY_DAY));
    assert_false(stops(posted(SAMPLER_ABSENT, "ann", TUESDAY, 0), &BY_DAY));
    assert_false(stops(posted(SAMPLER_ABSENT, "bob", MONDAY, 0), &BY_DAY));
    assert_false(stops(posted(TOUR_SHORTENED, "ann", MONDAY, 0), &BY_DAY));
}

TEST(a_sampler_and_a_place_of_one_id_are_told_apart) {
    assert_true(stops(posted(LOCATION_CLOSED, "well", MONDAY, 0), &BY_DAY));
    assert_false(stops(posted(SAMPLER_ABSENT, "well", MONDAY, 0), &BY_DAY));
    assert_false(stops(posted(LOCATION_CLOSED, "ann", MONDAY, 0), &BY_DAY));
}

TEST(a_request_is_stopped_by_a_closure_that_is_posted_for_its_location) {
    PlannedVisit request = BY_DAY;
    request.location = "works";
    Disruption closure = posted(LOCATION_CLOSED, "works", MONDAY, 0);
    assert_true(stops(closure, &request));
    closure.body = NULL;
    assert_false(stops(closure, &request));
}

TEST(after_midnight_a_closure_goes_by_the_calendar_and_only_a_sudden_absence_does) {
    assert_true(stops(posted(LOCATION_CLOSED, "well", TUESDAY, 0), &BY_NIGHT));
    assert_false(stops(posted(LOCATION_CLOSED, "well", MONDAY, 0), &BY_NIGHT));
    assert_true(stops(posted(SAMPLER_ABSENT, "ann", MONDAY, at(TUESDAY, 1)), &BY_NIGHT));
    assert_true(stops(posted(SAMPLER_ABSENT, "ann", TUESDAY, at(TUESDAY, 1)), &BY_NIGHT));
    assert_false(stops(posted(SAMPLER_ABSENT, "ann", TUESDAY, at(MONDAY, 9)), &BY_NIGHT));
}

TEST(a_report_covers_its_own_duty_or_the_whole_place) {
    g_autoptr(Arena) arena = arena_new();
    PlannedVisit planned[] = {{.place = "well", .duty = "lead", .date = TUESDAY},
                              {.place = "well", .duty = "iron", .date = TUESDAY},
                              {.place = "well", .duty = "lead", .date = MONDAY},
                              {.place = "well", .duty = "iron", .date = MONDAY}};
    Report reports[] = {{.place = "well", .date = TUESDAY},
                        {.place = "well", .duty = "lead", .date = MONDAY},
                        {.place = "tap", .date = MONDAY}};
    Visits visits = visits_join(arena, (PlannedVisits){planned, 4}, (Reports){reports, 3});
    Visits monday = visits_on(visits, "well", MONDAY), tuesday = visits_on(visits, "well", TUESDAY);
    assert_int_equal(monday.count, 2);
    assert_true(monday.items[0].report && monday.items[0].plan && !monday.items[1].report);
    assert_string_equal(monday.items[1].duty, "iron");
    assert_int_equal(tuesday.count, 2);
    assert_int_equal(visits_reports(arena, tuesday).count, 1);
    assert_null(visits_at(visits, "tap").items[0].plan);
    assert_int_equal(visits_at(visits, "spring").count, 0);
}

static PlannedVisit stop_on(int date, const char *duty, const char *id) {
    return (PlannedVisit){.visit_id = id, .place = "well", .duty = duty, .date = date, .sampler = "ann", .stop = 1};
}

TEST(a_visit_that_stays_keeps_its_id_and_those_that_move_keep_theirs_in_order) {
    g_autoptr(Arena) arena = arena_new();
    PlannedVisit before[] = {stop_on(MONDAY, NULL, "first"), stop_on(WEDNESDAY, NULL, "second"),
                             stop_on(THURSDAY + 2, NULL, "third")};
    PlannedVisit after[] = {stop_on(THURSDAY + 9, NULL, NULL), stop_on(THURSDAY + 3, NULL, NULL),
                            stop_on(THURSDAY, NULL, NULL), stop_on(WEDNESDAY, NULL, NULL)};
    planned_visits_identify(arena, (PlannedVisits){after, 4},
                            visits_join(arena, (PlannedVisits){before, 3}, (Reports){0}));
    assert_string_equal(after[3].visit_id, "second");
    assert_string_equal(after[2].visit_id, "first");
    assert_string_equal(after[1].visit_id, "third");
    assert_true(g_uuid_string_is_valid(after[0].visit_id));
}

TEST(an_id_goes_to_one_stop_of_its_own_duty_and_stays_with_a_report) {
    g_autoptr(Arena) arena = arena_new();
    PlannedVisit before[] = {stop_on(MONDAY, "lead", "missed"), stop_on(TUESDAY, "iron", "both"),
                             stop_on(TUESDAY, "zinc", "both")};
    Report miss = {.visit_id = "missed", .place = "well", .duty = "lead", .date = MONDAY, .outcome = OUTCOME_MISSED};
    PlannedVisit after[] = {stop_on(WEDNESDAY, "lead", NULL), stop_on(THURSDAY, "tin", NULL),
                            stop_on(THURSDAY, "zinc", NULL), stop_on(THURSDAY + 1, "iron", NULL)};
    planned_visits_identify(arena, (PlannedVisits){after, 4},
                            visits_join(arena, (PlannedVisits){before, 3}, (Reports){&miss, 1}));
    assert_true(g_uuid_string_is_valid(after[0].visit_id));
    assert_string_equal(after[1].visit_id, "both");
    assert_string_equal(after[2].visit_id, "both");
    assert_true(g_uuid_string_is_valid(after[3].visit_id));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_unreported_visit_is_planned_until_its_day_ends_and_then_counts_as_the_area_says),
        cmocka_unit_test(a_day_that_has_ended_keeps_its_assumption),
        cmocka_unit_test(a_report_outweighs_any_disruption),
        cmocka_unit_test(a_disruption_stops_only_what_starts_while_it_holds),
        cmocka_unit_test(a_sampler_and_a_place_of_one_id_are_told_apart),
        cmocka_unit_test(a_request_is_stopped_by_a_closure_that_is_posted_for_its_location),
        cmocka_unit_test(after_midnight_a_closure_goes_by_the_calendar_and_only_a_sudden_absence_does),
        cmocka_unit_test(a_report_covers_its_own_duty_or_the_whole_place),
        cmocka_unit_test(a_visit_that_stays_keeps_its_id_and_those_that_move_keep_theirs_in_order),
        cmocka_unit_test(an_id_goes_to_one_stop_of_its_own_duty_and_stays_with_a_report),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
