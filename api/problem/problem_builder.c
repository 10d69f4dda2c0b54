#include "api/problem/problem_builder.h"

#include "api/items/problem_fields.h"
#include "api/problem/method_limits.h"
#include "api/problem/options_check.h"
#include "api/problem/pin_builder.h"
#include "api/problem/place_builder.h"
#include "api/problem/present_builder.h"
#include "api/problem/previous_builder.h"
#include "api/problem/travel_builder.h"
#include "api/text/dates.h"
#include "solver/rules/loads.h"
#include "solver/rules/today.h"

enum { MOST_SITES_WITH_DUTIES = 5 * MAX_SITES };

static int count_location_sites(const ProblemRecord *records) {
    int sites = 0;
    ARRAY_EACH (location, records->locations)
        sites += location_site_count(location);
    return sites;
}

/* An area's lists grow an item at a time, so no reader has seen their lengths. One that is too long is emptied. */
static void limit_lists(ProblemRecord *records, const Field *root) {
    for (FieldWalk walk = {.table = &PROBLEM_FIELDS}; field_walk_next(&walk);) {
        if (walk.row->type != &LIST_FIELD)
            continue;
        void *member = (char *)records + walk.offset;
        int count = list_of(member).count;
        if (count <= walk.row->most)
            continue;
        field_refuse_length(field_member(root, walk.row->key), (size_t)count, (int)walk.row->most);
        memset(member, 0, walk.row->size);
    }
    int sites = count_location_sites(records);
    if (sites <= MOST_SITES_WITH_DUTIES)
        return;
    field_error(field_member(root, "locations"), "has %d duties in all, past the limit of %d; split it", sites,
                MOST_SITES_WITH_DUTIES);
    records->locations.count = 0;
}

/* Unless the reader has said what is wrong with it. */
static void report_lack(Field field, const char *lack, const char *wanted) {
    if (!field_has_error(field))
        field_error(field, "is %s; give %s", lack, wanted);
}

static void check_required(const ProblemRecord *records, const Field *root) {
    if (records->samplers.count == 0)
        report_lack(field_member(root, "samplers"), records->samplers.items ? "empty" : "missing", SAMPLERS_WANTED);
    if (records->start_date == NO_DATE)
        report_lack(field_member(root, "start_date"), "missing", START_DATE_WANTED);
    if (records->days == 0)
        report_lack(field_member(root, "days"), "missing", DAYS_WANTED);
}

static int count_waypoints(const ProblemRecord *records) {
    int count = 0;
    ARRAY_EACH (sampler, records->samplers)
        if (sampler->end.is_given)
            count++;
    if (!records->present)
        return count;
    ARRAY_EACH (tour, records->present->tours)
        if (tour->position.is_given)
            count++;
    return count;
}

static void build_horizon(Builder *builder) {
    const ProblemRecord *records = builder->records;
    Problem *problem = builder->problem;
    g_assert(records->days >= 0 && records->days <= MAX_DAYS);
    bool is_known = records->start_date != NO_DATE;
    problem->start_date = is_known ? records->start_date : 0;
    problem->days = MAX(records->days, 1);
    problem->lookahead_days = MIN(records->options.values.lookahead_days, MAX_DAYS - problem->days);
    builder->horizon = (Horizon){problem->start_date, problem->days + problem->lookahead_days, is_known};
    builder->input->zone = time_zone_open(records->time_zone);
    if (!builder->input->zone)
        field_error(field_member(&builder->root, "time_zone"),
                    "is not a known time zone; give an IANA name such as Europe/London");
}

static void build_items(Builder *builder) {
    const ProblemRecord *records = builder->records;
    Field samplers = field_member(&builder->root, "samplers");
    Field locations = field_member(&builder->root, "locations");
    Field requests = field_member(&builder->root, "requests");
    Field laboratories = field_member(&builder->root, "laboratories");
    for (int i = 0; i < records->samplers.count; i++)
        home_build(builder, &records->samplers.items[i], field_item(&samplers, i), i);
    Node node = 0;
    for (int i = 0; i < records->locations.count; i++) {
        location_build(builder, &records->locations.items[i], field_item(&locations, i), node);
        node += location_site_count(&records->locations.items[i]);
    }
    for (int i = 0; i < records->requests.count; i++)
        request_build(builder, &records->requests.items[i], field_item(&requests, i), node++);
    for (int i = 0; i < records->laboratories.count; i++)
        laboratory_build(builder, &records->laboratories.items[i], field_item(&laboratories, i), node++);
    g_assert(node == problem_home(builder->problem, 0));
    for (int i = 0; i < records->samplers.count; i++)
        own_laboratory_build(builder, &records->samplers.items[i], field_item(&samplers, i), i);
}

static void prepare(Input *input) {
    Problem *problem = input->problem;
    problem->balance_within = input->options.balance ? input->options.balance_within : -1;
    previous_build(input);
    problem_prepare(problem);
    if (problem->present)
        today_prepare(problem);
    if (!travel_awaits_roads(&problem->travel))
        loads_prepare(problem);
}

Input *input_build_at(Arena *arena, const ProblemRecord *problem, Field root) {
    root.json = NULL;
    Builder builder = {.root = root, .had_errors = root.errors->count > 0};
    ProblemRecord records = *problem;
    limit_lists(&records, &root);
    check_required(&records, &root);
    options_check(&records.options, field_member(&root, "options"));
    builder.problem = problem_new(count_location_sites(&records) + records.requests.count, records.laboratories.count,
                                  records.samplers.count, count_waypoints(&records));
    g_autoptr(Input) input = input_new(arena, &records, builder.problem);
    g_autoptr(GHashTable) skill_holders = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    builder.input = input;
    builder.records = &input->records;
    builder.skill_holders = skill_holders;
    build_horizon(&builder);
    travel_start(&builder);
    build_items(&builder);
    present_build(&builder);
    pins_build(&builder);
    travel_finish(&builder);
    if (root.errors->count > 0)
        return NULL;
    prepare(input);
    method_check_problem(input, root);
    return root.errors->count == 0 ? g_steal_pointer(&input) : NULL;
}

Input *input_build(Arena *arena, const ProblemRecord *problem, Errors *errors) {
    return input_build_at(arena, problem, field_root(NULL, errors));
}
