/* The field tables, and records on their way from JSON and back. */
#include "tests/unit/support.h"

#include "api/items/item_reader.h"
#include "api/items/item_writer.h"
#include "api/items/options.h"
#include "api/items/position_field.h"
#include "api/items/problem_fields.h"
#include "api/json/tree.h"
#include "api/lists/import/fields.h"
#include "api/problem/method_limits.h"
#include "api/problem/problem_builder.h"
#include "api/roster/roster_writer.h"
#include "tests/unit/random_problem.h"

static char *with_quotes(const char *text) {
    return g_strdelimit(g_strdup(text), "'", '"');
}

/* JSON written with ' for ", as a field whose errors go to `errors`. */
static Field field_from(Arena *arena, const char *text, Errors *errors) {
    g_autofree char *quoted = with_quotes(text);
    g_autoptr(json_t) json = json_loads(quoted, 0, NULL);
    assert_non_null(json);
    return field_root(arena_keep_json(arena, json), errors);
}

/* Empties `out`. */
static void assert_written(GString *out, const char *expected) {
    g_autofree char *quoted = with_quotes(expected);
    assert_string_equal(out->str, quoted);
    g_string_truncate(out, 0);
}

static json_t *roster_of(Input *input) {
    g_autoptr(Solution) solution = solve_checked(input);
    solution->elapsed_s = 0;
    g_autoptr(RosterText) roster = roster_write(input, solution, NULL);
    json_t *tree = json_loads(roster->head, 0, NULL);
    json_t *tours = tree_list(tree, "tours");
    for (guint i = 0; i < roster->tours->len; i++)
        json_array_append_new(tours, roster_text_parse_tour(roster, i));
    return tree;
}

#define ASSERT_SAME(a, b, member) assert_memory_equal(&(a)->member, &(b)->member, sizeof(__typeof__((a)->member)))

static void assert_same_array(const void *a, const void *b, int count, size_t size) {
    assert_int_equal(a == NULL, b == NULL);
    if (a && b)
        assert_memory_equal(a, b, (size_t)count * size);
}

static void assert_same_rule(const RevisitRule *a, const RevisitRule *b) {
    ASSERT_SAME(a, b, kind);
    ASSERT_SAME(a, b, min_gap_days);
    ASSERT_SAME(a, b, max_gap_days);
    ASSERT_SAME(a, b, has_last_visit);
    ASSERT_SAME(a, b, last_visit);
    ASSERT_SAME(a, b, first_allowed);
    ASSERT_SAME(a, b, period);
    ASSERT_SAME(a, b, period_days);
    ASSERT_SAME(a, b, period_first);
    ASSERT_SAME(a, b, visits_per_period);
    ASSERT_SAME(a, b, visits_done);
    ASSERT_SAME(a, b, due);
    ASSERT_SAME(a, b, pattern_count);
    for (int i = 0; i < a->pattern_count; i++)
        ASSERT_SAME(a, b, patterns[i].days);
    assert_same_array(a->season, b->season, 1, sizeof(DaySet));
}

static void assert_same_sampler(const Sampler *a, const Sampler *b, int days) {
    assert_same_array(a->away, b->away, days, sizeof(bool));
    assert_int_equal(a->shifts == NULL, b->shifts == NULL);
    for (Day day = 0; day < days; day++) {
        const Shift *one = a->shifts ? &a->shifts[day] : &a->usual, *other = b->shifts ? &b->shifts[day] : &b->usual;
        ASSERT_SAME(one, other, tour_limit_s);
        ASSERT_SAME(one, other, earliest_start_s);
        ASSERT_SAME(one, other, latest_end_s);
        ASSERT_SAME(one, other, travel_factor);
    }
    ASSERT_SAME(a, b, break_after_s);
    ASSERT_SAME(a, b, break_s);
    ASSERT_SAME(a, b, break_window);
    ASSERT_SAME(a, b, week_limit_s);
    ASSERT_SAME(a, b, week_done_s);
    ASSERT_SAME(a, b, recent_s);
    ASSERT_SAME(a, b, end);
    ASSERT_SAME(a, b, capacity);
    ASSERT_SAME(a, b, laboratory);
}

static void assert_same_problem(const Problem *a, const Problem *b) {
    int days = a->days + a->lookahead_days;
    ASSERT_SAME(a, b, start_date);
    ASSERT_SAME(a, b, days);
    ASSERT_SAME(a, b, site_count);
    ASSERT_SAME(a, b, sampler_count);
    ASSERT_SAME(a, b, pin_count);
    ASSERT_SAME(a, b, previous_count);
    assert_int_equal(problem_place_count(a), problem_place_count(b));
    assert_same_array(a->travel.durations_s, b->travel.durations_s, a->travel.side * a->travel.side, sizeof(Seconds));
    for (Node node = 0; node < problem_place_count(a); node++) {
        const Place *one = &a->places[node], *other = &b->places[node];
        assert_string_equal(one->id, other->id);
        ASSERT_SAME(one, other, position.vector);
        ASSERT_SAME(one, other, position.index);
        ASSERT_SAME(one, other, service_s);
        ASSERT_SAME(one, other, hours_count);
        ASSERT_SAME(one, other, weekday_starts);
        ASSERT_SAME(one, other, finishes_in_hours);
        assert_same_array(one->hours, other->hours, one->hours_count, sizeof(Hours));
        assert_same_array(one->shut, other->shut, days + 2, sizeof(bool));
    }
    for (Node node = 0; node < a->site_count; node++) {
        const Site *one = &a->sites[node], *other = &b->sites[node];
        assert_same_rule(&one->rule, &other->rule);
        ASSERT_SAME(one, other, duty_position);
        ASSERT_SAME(one, other, on_site_s);
        ASSERT_SAME(one, other, priority);
        ASSERT_SAME(one, other, demand);
        ASSERT_SAME(one, other, holding_s);
        assert_same_array(one->closed, other->closed, days, sizeof(bool));
        assert_same_array(one->barred, other->barred, a->sampler_count, sizeof(bool));
    }
    for (int sampler = 0; sampler < a->sampler_count; sampler++)
        assert_same_sampler(&a->samplers[sampler], &b->samplers[sampler], days);
}

/* Makes it a re-plan of its own roster, with each of the first day's tours at its first stop. */
static void add_previous_and_present(json_t *problem, const json_t *roster) {
    json_t *outings = json_array(), *tour;
    size_t index;
    json_array_foreach(json_object_get(roster, "tours"), index, tour) {
        if (json_equal(json_object_get(tour, "date"), json_object_get(problem, "start_date")))
            json_array_append_new(outings, json_pack("{sOsOs[O]}", "sampler", json_object_get(tour, "sampler"),
                                                     "depart_s", json_object_get(tour, "depart_s"), "stops",
                                                     json_array_get(json_object_get(tour, "stops"), 0)));
    }
    json_object_set_new(problem, "previous", json_pack("{sO}", "tours", json_object_get(roster, "tours")));
    json_object_set_new(problem, "present", json_pack("{siso}", "time_s", 9 * 3600, "tours", outings));
}

static Input *input_from_tree(const json_t *problem) {
    g_autofree char *text = json_text(problem);
    return input_from("%s", text);
}

static void assert_survives_writing(Input *input) {
    g_autofree char *written = problem_record_text(&input->records);
    g_auto(Errors) errors = {0};
    g_autoptr(Input) again = input_parse_text(written, &errors);
    assert_non_null(again);
    g_autofree char *rewritten = problem_record_text(&again->records);
    assert_string_equal(written, rewritten);
    assert_same_problem(input->problem, again->problem);
    g_autoptr(json_t) roster = roster_of(input), other = roster_of(again);
    g_autofree char *roster_text = json_text(roster), *other_text = json_text(other);
    assert_string_equal(roster_text, other_text);
}

TEST(random_records_are_read_back_as_the_same_problem_and_roster) {
    for (uint64_t seed = 0; seed < 150; seed++) {
        g_autofree char *text = random_problem_text(seed, (ProblemShape){10, 3, 16, true, true, true, true, true},
                                                    "{'iterations':30,'threads':1}");
        g_autoptr(json_t) problem = json_loads(text, 0, NULL);
        g_autoptr(Input) input = input_from_tree(problem);
        assert_survives_writing(input);
        g_autoptr(json_t) roster = roster_of(input);
        add_previous_and_present(problem, roster);
        g_autoptr(Input) replan = input_from_tree(problem);
        assert_survives_writing(replan);
    }
}

#define LABELS "'name':'n','meta':{'b':[1,2.5],'a':null}"
#define AT "{'lon':-6,'lat':54.25," LABELS "}"
#define SPAN "'from':'2027-01-05','to':'2027-01-06'," LABELS
#define NEEDS "'priority':3,'skills':['boat'],'demand':2,'holding_s':9000"
#define OPEN "'position':" AT ",'service_s':60,'hours':{'tue':[['22:00','06:00']]," LABELS "},'finish_in_hours':true"
#define ACCESS "'weekdays':['mon','tue'],'closures':[{" SPAN "}],'samplers':['a']"
#define SEASONS "'seasons':[{'from':'11-01','to':'02-29'," LABELS "}]"
#define COUNTED                                                                                                        \
    "'max_gap_days':9,'min_gap_days':2,'last_visit':'2027-01-01','visits_per_period':0,'visits_done':1,"               \
    "'period':'month'," SEASONS
#define NEXT(count) "'next_rule':{'effective_from':'2027-01-06','visits_per_period':2," count "," LABELS "}"
#define NEXT_MONTHLY NEXT("'period':'month','max_gap_days':20,'min_gap_days':3," SEASONS)
#define NEXT_IN_DAYS NEXT("'period_days':9,'period_start':'2027-01-02'")
#define FIXED "'patterns':[[1,4],[]],'period_days':7,'period_start':'2027-01-02'"
#define SHIFT "{'earliest_start':'09:00','latest_end':'15:00','tour_limit_s':9000," LABELS "}"

/* It gives each row of each table something other than its default. A new row needs a value here. */
static const char EVERY_FIELD[] =
    "{'start_date':'2027-01-04','days':3,'time_zone':'Europe/London','closed_dates':['2027-01-06']," LABELS ","
    "'travel':{'model':'geodesic','detour':1.5,'speed_kmh':40," LABELS "},"
    "'options':{'iterations':0,'seed':1,'time_limit_s':0.25,'balance':false,'kernel':'avx2'," LABELS "},"
    "'samplers':[{'id':'a','depot':" AT ",'end':" AT ",'earliest_start':'07:00','latest_end':'17:00',"
    "'tour_limit_s':30000,'week_limit_s':90000,'week_done_s':60,'capacity':0,'skills':['boat'],'laboratory':'lab',"
    "'by_weekday':{'mon':" SHIFT ",'tue':" SHIFT ",'wed':" SHIFT ",'thu':" SHIFT ",'fri':" SHIFT ",'sat':" SHIFT
    ",'sun':" SHIFT "," LABELS "},'recent':{'total_s':5,'available_s':6," LABELS "},"
    "'break':{'after_s':0,'duration_s':60," LABELS "},'weekdays':['mon'],'absences':[{" SPAN "}],"
    "'special_days':[{" SPAN ",'tour_limit_s':5,'earliest_start_s':6,'travel_factor':1.5}]," LABELS "},"
    "{'id':'b','depot':" AT ",'absences':[],'break':{'between':['12:00','14:00'],'duration_s':60}}],"
    "'laboratories':[{'id':'lab'," OPEN "," LABELS "}],"
    "'locations':[{'id':'l'," OPEN "," ACCESS "," NEEDS "," COUNTED "," NEXT_MONTHLY "," LABELS "},"
    "{'id':'m','position':" AT ",'hours':[['10:00','11:00'],['09:00','10:30']]," FIXED "},"
    "{'id':'n','position':" AT ",'duties':[{'id':'d','service_s':5," NEEDS "," COUNTED "," NEXT_MONTHLY "," LABELS "},"
    "{'id':'e'," FIXED "},{'id':'f'," NEXT_IN_DAYS "}]},{'id':'o','position':" AT "," NEXT_IN_DAYS "}],"
    "'requests':[{'id':'r'," OPEN "," ACCESS "," NEEDS ",'earliest':'2027-01-04','due':'2027-01-05'," LABELS "}],"
    "'pins':[{'id':'n','sampler':'a','duty':'d','date':'2027-01-05','instead_of':'2027-01-06'," LABELS "}],"
    "'present':{'time_s':40000,'done':['l'],'missed':[{'id':'n','duty':'d'," LABELS "}]," LABELS ","
    "'tours':[{'sampler':'a','depart_s':0,'return_s':50000,'home_s':39000,'position':" AT "," LABELS ","
    "'stops':[{'kind':'location','outcome':'missed','id':'l','start_s':5,'end_s':6,'other':1}]}]},"
    "'previous':{'tours':[{'date':'2027-01-05','sampler':'a','stops':[{'kind':'location','id':'n','duties':['d']}]}],"
    "'lookahead':[{'date':'2027-01-09','sampler':'b','stops':[{'kind':'request','id':'r'}]}]}}";

/* `objects` are all those of the table's kind. */
static void assert_every_row_given(const FieldTable *table, const json_t *objects) {
    for (FieldWalk walk = {.table = table}; field_walk_next(&walk);) {
        g_autoptr(json_t) values = json_array();
        for (size_t i = 0; i < json_array_size(objects); i++) {
            json_t *value = tree_get(json_array_get(objects, i), walk.row->key);
            if (walk.row->type == &LIST_FIELD)
                json_array_extend(values, value);
            else
                json_array_append(values, value);
        }
        if (json_array_size(values) == 0)
            fail_msg("EVERY_FIELD lacks %s", walk.row->key);
        if (walk.row->feature == FEATURE_UNNAMED)
            fail_msg("the row of %s names no feature", walk.row->key);
        if (walk.row->table)
            assert_every_row_given(walk.row->table, values);
    }
}

TEST(the_writer_loses_no_field) {
    g_autofree char *text = with_quotes(EVERY_FIELD);
    g_autoptr(json_t) given = json_pack("[o]", json_loads(text, 0, NULL));
    assert_every_row_given(&PROBLEM_FIELDS, given);
    g_autoptr(Input) input = input_from("%s", EVERY_FIELD);
    g_autofree char *written = problem_record_text(&input->records);
    g_autoptr(json_t) read_back = json_loads(written, 0, NULL);
    if (!json_equal(json_array_get(given, 0), read_back))
        fail_msg("it was written as %s", written);
}

TEST(a_feature_that_no_method_declares_is_followed_by_the_search_alone) {
    for (Algorithm algorithm = 0; ALGORITHM_NAMES[algorithm]; algorithm++) {
        assert_true(method_follows(algorithm, FEATURE_BASIC));
        assert_int_equal(method_follows(algorithm, FEATURE_COUNT), algorithm == ALGORITHM_SEARCH);
        assert_int_equal(method_follows(algorithm, FEATURE_UNNAMED), algorithm == ALGORITHM_SEARCH);
    }
}

/* The console names a column's field by its key, without the unit. */
TEST(a_column_can_be_given_to_each_field_by_its_key) {
    FieldSpecs specs = field_specs();
    assert_true(specs.count > 0);
    g_autoptr(GRegex) unit = g_regex_new("_(s|days)$", 0, 0, NULL);
    ARRAY_EACH (spec, specs) {
        g_autofree char *name = g_regex_replace(unit, spec->key, -1, 0, "", 0, NULL);
        for (ListKind list = 0; list < LIST_ROWS; list++)
            if (spec->lists & 1U << list && setting_meaning(name, list).spec != spec)
                fail_msg("%s does not stand for %s", name, spec->key);
    }
}

TEST(records_that_were_changed_in_code_are_checked_and_built_again) {
    g_autoptr(Input) input = input_from("%s", EVERY_FIELD);
    ProblemRecord records = input->records;
    ARRAY_ADD(input->arena, records.locations, records.locations.items[0]);
    records.start_date = records.locations.items[0].rule.last_visit;
    records.samplers.count = 0;
    records.pins.count = 0;
    records.present = NULL;
    g_auto(Errors) errors = {0};
    assert_null(input_build(input->arena, &records, &errors));
    g_autoptr(GString) pointers = g_string_new("");
    for (int i = 0; i < errors.count; i++)
        g_string_append_printf(pointers, "%s ", errors_at(&errors, i)->pointer);
    assert_written(pointers,
                   "/samplers /locations/0/samplers/0 /locations/0/last_visit /locations/2/duties/0/last_visit "
                   "/locations/4/id /locations/4/samplers/0 /locations/4/last_visit /requests/0/samplers/0 ");
    errors_clear(&errors);
    g_autoptr(Input) again = input_build(input->arena, &input->records, &errors);
    assert_non_null(again);
    assert_same_problem(input->problem, again->problem);
}

TEST(a_request_takes_from_its_location_what_it_does_not_give) {
    g_autoptr(Arena) arena = arena_new();
    g_auto(Errors) errors = {0};
    LocationRecord location = location_record_read(
        arena,
        field_from(arena,
                   "{'id':7,'name':'Weir','position':{'x':1,'y':2},'service_s':100,'demand':4,'priority':9,"
                   "'weekdays':['mon'],'skills':['key'],'holding_s':900,'duties':[{'id':'a','max_gap_days':1,"
                   "'service_s':20,'skills':['boat'],'holding_s':600},{'id':'b','max_gap_days':1,'service_s':3}]}",
                   &errors));
    RequestRecord request = area_request_read(
        arena, field_from(arena, "{'id':'r','location':7,'duties':['a','gone','a'],'demand':0}", &errors));
    assert_int_equal(errors.count, 0);
    RequestRecord placed = request_at_location(arena, &request, &location);
    g_autoptr(GString) out = g_string_new("");
    put_request_record(out, &placed);
    assert_written(
        out, "{'id':'r','position':{'x':1,'y':2},'service_s':120,'weekdays':['mon'],'skills':['key','boat'],'demand':0,"
             "'holding_s':600,'name':'Weir','meta':{'location':7,'location_name':'Weir','duties':['a','gone']}}");
    assert_string_equal(placed.location, "7");
    assert_int_equal(location.place.needs.skills.count, 1);
}

#define PUBLISHED_TOUR                                                                                                 \
    "{'date':'2027-01-04','sampler':'a','sampler_name':'Ann','sampler_meta':[1],'depot':{'index':3,'lon':-6,'lat':54." \
    "5},"                                                                                                              \
    "'depart_s':0,'return_s':9,'duration_s':9,'stops':[{'kind':'location','id':'l','duties':['a','b'],"                \
    "'missed_duties':['b'],'start_s':1,'end_s':2}]}"

TEST(a_settled_stop_is_its_source_but_for_its_duties_and_outcome) {
    g_autoptr(Arena) arena = arena_new();
    g_auto(Errors) errors = {0};
    StopRecord stop = tour_record_read(arena, field_from(arena, PUBLISHED_TOUR, &errors)).stops.items[0];
    g_autoptr(GString) out = g_string_new("");
    put_settled_stop(out, &stop);
    assert_written(out, "{'kind':'location','id':'l','duties':['a','b'],'missed_duties':['b'],'start_s':1,'end_s':2}");
    stop.duties = stop.missed_duties;
    stop.is_missed = true;
    put_settled_stop(out, &stop);
    assert_written(out, "{'kind':'location','id':'l','duties':['b'],'start_s':1,'end_s':2,'outcome':'missed'}");
    stop.source = NULL;
    put_settled_stop(out, &stop);
    assert_written(out, "{'kind':'location','id':'l','duties':['b'],'start_s':1,'end_s':2,'outcome':'missed'}");
}

TEST(a_sampler_is_recalled_from_a_tour_and_may_lose_their_index) {
    g_autoptr(Arena) arena = arena_new();
    g_auto(Errors) errors = {0};
    TourRecord tour = tour_record_read(arena, field_from(arena, PUBLISHED_TOUR, &errors));
    SamplerRecord sampler = sampler_of_tour(arena, &tour);
    g_autoptr(GString) out = g_string_new("");
    put_record(out, NULL, ITEM_FIELDS[ITEM_SAMPLER], &sampler);
    assert_written(out, "{'id':'a','depot':{'index':3,'lon':-6,'lat':54.5},'name':'Ann','meta':[1]}");
    sampler.depot.has_index = false;
    put_position(out, NULL, &sampler.depot);
    assert_written(out, "{'lon':-6,'lat':54.5}");
}

TEST(options_are_laid_over_each_other_and_reduced_to_the_search) {
    g_autoptr(Arena) arena = arena_new();
    g_auto(Errors) errors = {0};
    OptionsRecord options = options_record_read(
        field_from(arena, "{'algorithm':'partition','improvements':['swap_and_lock'],'seed':5,'threads':2}", &errors));
    OptionsRecord over = options_record_read(field_from(arena, "{'seed':1,'threads':null}", &errors));
    options_overlay(&options, &over);
    options_set_lookahead(&options, 0);
    g_autoptr(GString) out = g_string_new("");
    put_option_members(out, &options);
    assert_written(out, "'algorithm':'partition','seed':1,'improvements':['swap_and_lock'],'lookahead_days':0");
    options_reduce_to_search(&options);
    options_set_lookahead(&options, -1);
    options_set_time_limit(&options, 0.6);
    put_option_members(out, &options);
    assert_written(out, "'time_limit_s':0.6,'seed':1");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_records_are_read_back_as_the_same_problem_and_roster),
        cmocka_unit_test(the_writer_loses_no_field),
        cmocka_unit_test(a_feature_that_no_method_declares_is_followed_by_the_search_alone),
        cmocka_unit_test(a_column_can_be_given_to_each_field_by_its_key),
        cmocka_unit_test(records_that_were_changed_in_code_are_checked_and_built_again),
        cmocka_unit_test(a_request_takes_from_its_location_what_it_does_not_give),
        cmocka_unit_test(a_settled_stop_is_its_source_but_for_its_duties_and_outcome),
        cmocka_unit_test(a_sampler_is_recalled_from_a_tour_and_may_lose_their_index),
        cmocka_unit_test(options_are_laid_over_each_other_and_reduced_to_the_search),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
