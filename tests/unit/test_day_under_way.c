/* How a day's published tours, its reports and the clock become a problem's `present`. */
#include "api/areas/area_disruptions.h"
#include "api/areas/definition.h"
#include "api/areas/present.h"
#include "tests/unit/support.h"

enum { MONDAY = 20822, HOUR_S = 3600 };

#define AREA                                                                                                           \
    "{'samplers': [{'id': 'ann', 'depot': {'x': 0, 'y': 0}}, {'id': 'bob', 'depot': {'x': 0, 'y': 0}}], 'locations': " \
    "["                                                                                                                \
    "{'id': 'a', 'position': {'x': 1, 'y': 0}, 'max_gap_days': 9}, {'id': 'b', 'position': {'x': 2, 'y': 0}, "         \
    "'max_gap_days': 9},"                                                                                              \
    "{'id': 'c', 'position': {'x': 3, 'y': 0}, 'max_gap_days': 9}]}"

/* Ann leaves at 8, is at a from 9 to 10, at b from 11 to 12 and at c from 13 to 14, and is home at 15. */
typedef struct {
    Arena *arena;
    ProblemRecord problem;
    TourRecord tour;
    Reports reports;
    Disruptions disruptions;
} Scene;

static void scene_clear(Scene *scene) {
    arena_unref(scene->arena);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Scene, scene_clear)

static Cost hours(double count) {
    return (Cost)(count * HOUR_S);
}

static void add_stop(Scene *scene, const char *id, double from, bool is_missed) {
    StopRecord stop = {
        .kind = STOP_LOCATION, .id = id, .is_missed = is_missed, .start_s = hours(from), .end_s = hours(from + 1)};
    ARRAY_ADD(scene->arena, scene->tour.stops, stop);
    scene->tour.return_s = hours(from + 2);
    scene->tour.duration_s = scene->tour.return_s - scene->tour.depart_s;
}

static Scene scene_new(void) {
    Scene scene = {.arena = arena_new(), .tour = {.date = MONDAY, .sampler = "ann", .depart_s = hours(8)}};
    g_autofree char *text = g_strdelimit(g_strdup(AREA), "'", '"');
    g_auto(Document) document = {.root = json_loads(text, 0, NULL)};
    g_auto(Errors) errors = {0};
    Definition definition = definition_read(scene.arena, &document, &errors);
    assert_int_equal(errors.count, 0);
    scene.problem = definition_problem(scene.arena, &definition);
    add_stop(&scene, "a", 9, false);
    add_stop(&scene, "b", 11, false);
    add_stop(&scene, "c", 13, false);
    return scene;
}

static void report(Scene *scene, const char *place, Outcome outcome, const char *sampler, double hour) {
    Report added = {.place = place,
                    .date = MONDAY,
                    .sampler = sampler,
                    .outcome = outcome,
                    .reported_moment = moment_of(MONDAY, hours(hour))};
    ARRAY_ADD(scene->arena, scene->reports, added);
}

static void disrupt(Scene *scene, DisruptionKind kind, const char *subject, double hour) {
    Disruption added = {.kind = kind,
                        .subject = subject,
                        .from = MONDAY,
                        .to = MONDAY,
                        .known_from = moment_of(MONDAY, hours(hour)),
                        .withdrawn_at = MOMENT_NEVER,
                        .body = "{}"};
    ARRAY_ADD(scene->arena, scene->disruptions, added);
}

static DayUnderWay day_at(Scene *scene, double hour) {
    PlannedVisits planned = {0};
    tour_add_visits(scene->arena, &scene->tour, &planned);
    return day_under_way_new(
        scene->arena, MONDAY, (TourRecords){&scene->tour, 1}, visits_join(scene->arena, planned, scene->reports),
        circumstances_new(scene->arena, moment_of(MONDAY, hours(hour)), false, scene->disruptions));
}

static void append_stops(GString *out, StopRecords stops) {
    ARRAY_EACH (stop, stops)
        g_string_append_printf(out, "%s%s", stop->id, stop->is_missed ? "!" : "");
}

/* As "settled|left", with ! after a miss, and then whether she is home and whether a stop was corrected. */
static void assert_division(Scene *scene, double hour, const char *expected) {
    DayUnderWay day = day_at(scene, hour);
    ProblemRecord problem = scene->problem;
    item_lists_unshare(scene->arena, &problem);
    disruptions_apply(scene->arena, &problem, scene->disruptions, false);
    DayLeft left = present_draw(scene->arena, &day, &problem);
    assert_int_equal(problem.present->tours.count, 1);
    const OutingRecord *outing = problem.present->tours.items;
    g_autoptr(GString) found = g_string_new("");
    append_stops(found, outing->stops);
    append_stops(g_string_append_c(found, '|'), left.rest.items[0].stops);
    g_string_append(found, outing->home_s != NO_TIME ? " home" : "");
    g_string_append(found, left.has_corrections ? " corrected" : "");
    assert_string_equal(found->str, expected);
}

TEST(a_stop_is_settled_once_the_sampler_has_left_for_it) {
    g_auto(Scene) scene = scene_new();
    assert_division(&scene, 8, "|abc");
    assert_division(&scene, 8.5, "a|bc");
    assert_division(&scene, 10, "a|bc");
    assert_division(&scene, 10.5, "ab|c");
    assert_division(&scene, 14.5, "abc| home");
}

TEST(a_sampler_who_reports_a_later_stop_is_ahead_of_the_clock) {
    g_auto(Scene) scene = scene_new();
    report(&scene, "b", OUTCOME_DONE, "ann", 9);
    assert_division(&scene, 9, "ab|c");
}

TEST(a_sampler_who_falls_ill_keeps_only_what_had_begun) {
    g_auto(Scene) scene = scene_new();
    disrupt(&scene, SAMPLER_ABSENT, "ann", 10.5);
    assert_division(&scene, 10.5, "a|bc");
    assert_division(&scene, 16, "a|bc");
}

TEST(a_closure_turns_a_sampler_back_from_the_stop_that_she_is_driving_to) {
    g_auto(Scene) scene = scene_new();
    disrupt(&scene, LOCATION_CLOSED, "b", 10.5);
    assert_division(&scene, 10.5, "a|bc");
    assert_division(&scene, 12.5, "ac|b");
}

TEST(a_stop_that_somebody_else_has_made_leaves_the_tour) {
    g_auto(Scene) scene = scene_new();
    report(&scene, "c", OUTCOME_DONE, "bob", 9);
    assert_division(&scene, 9.5, "a|b corrected");
}

TEST(a_miss_is_of_the_stop_only_if_the_sampler_had_left_for_it) {
    g_auto(Scene) scene = scene_new();
    report(&scene, "a", OUTCOME_MISSED, "ann", 9.2);
    report(&scene, "c", OUTCOME_MISSED, "ann", 9.2);
    assert_division(&scene, 9.5, "a!|bc corrected");
}

TEST(a_second_try_is_needless_once_the_miss_is_corrected_unless_it_has_begun) {
    g_auto(Scene) scene = scene_new();
    scene.tour.stops.items[0].is_missed = true;
    add_stop(&scene, "a", 15, false);
    report(&scene, "a", OUTCOME_MISSED, "ann", 9.2);
    assert_division(&scene, 10.5, "a!b|ca");
    scene.reports.items[0].outcome = OUTCOME_DONE;
    assert_division(&scene, 10.5, "ab|c corrected");
    assert_division(&scene, 15.5, "a!bca|");
}

TEST(a_removed_sampler_who_is_out_is_kept_to_get_home) {
    g_auto(Scene) scene = scene_new();
    item_list_remove(&scene.problem, ITEM_SAMPLER, 0);
    ProblemRecord before_leaving = scene.problem;
    DayUnderWay early = day_at(&scene, 7), late = day_at(&scene, 9.5);
    present_draw(scene.arena, &early, &before_leaving);
    assert_int_equal(before_leaving.samplers.count + before_leaving.present->tours.count, 1);
    present_draw(scene.arena, &late, &scene.problem);
    assert_int_equal(scene.problem.samplers.count, 2);
    assert_string_equal(scene.problem.samplers.items[1].identity.id, "ann");
    assert_false(sampler_works_on(&scene.problem.samplers.items[1], (Dates){0}, MONDAY));
}

TEST(a_day_has_begun_at_the_earliest_start_or_with_a_report) {
    g_auto(Scene) scene = scene_new();
    DayUnderWay before = day_at(&scene, 7.9), at_start = day_at(&scene, 8);
    assert_false(day_has_begun(&before, &scene.problem));
    assert_true(day_has_begun(&at_start, &scene.problem));
    report(&scene, "a", OUTCOME_DONE, NULL, 7);
    before = day_at(&scene, 7.9);
    assert_true(day_has_begun(&before, &scene.problem));
}

TEST(other_tours_agree_with_the_day_until_it_reaches_where_they_differ) {
    g_auto(Scene) scene = scene_new();
    TourRecord shorter = scene.tour;
    shorter.stops.count = 2;
    DayUnderWay at_b = day_at(&scene, 11.5), leaving_b = day_at(&scene, 12.5);
    assert_true(day_agrees_with(&at_b, (TourRecords){&shorter, 1}));
    assert_false(day_agrees_with(&leaving_b, (TourRecords){&shorter, 1}));
    shorter.sampler = "bob";
    assert_false(day_agrees_with(&at_b, (TourRecords){&shorter, 1}));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stop_is_settled_once_the_sampler_has_left_for_it),
        cmocka_unit_test(a_sampler_who_reports_a_later_stop_is_ahead_of_the_clock),
        cmocka_unit_test(a_sampler_who_falls_ill_keeps_only_what_had_begun),
        cmocka_unit_test(a_closure_turns_a_sampler_back_from_the_stop_that_she_is_driving_to),
        cmocka_unit_test(a_stop_that_somebody_else_has_made_leaves_the_tour),
        cmocka_unit_test(a_miss_is_of_the_stop_only_if_the_sampler_had_left_for_it),
        cmocka_unit_test(a_second_try_is_needless_once_the_miss_is_corrected_unless_it_has_begun),
        cmocka_unit_test(a_removed_sampler_who_is_out_is_kept_to_get_home),
        cmocka_unit_test(a_day_has_begun_at_the_earliest_start_or_with_a_report),
        cmocka_unit_test(other_tours_agree_with_the_day_until_it_reaches_where_they_differ),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
