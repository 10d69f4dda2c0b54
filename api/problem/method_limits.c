#include "api/problem/method_limits.h"

#include "api/items/options.h"
#include "api/items/problem_fields.h"
#include "solver/exact/exact.h"

#define FOLLOWS(...) ((const Feature[]){FEATURE_BASIC, __VA_ARGS__, FEATURE_UNNAMED})
/* EMSAM and GPMSAM plan a count by the gap beside it. */
#define CONSTRUCTIONS_FOLLOW                                                                                           \
    FOLLOWS(FEATURE_GAPS, FEATURE_COUNTS_BESIDE_GAPS, FEATURE_OPENING_HOURS, FEATURE_CLOSURES,                         \
            FEATURE_CLOSURES_AT_NIGHT, FEATURE_QUALIFICATIONS, FEATURE_CAPACITIES, FEATURE_HOLDING_TIMES,              \
            FEATURE_WEEKDAY_SHIFTS, FEATURE_SPECIAL_DAYS, FEATURE_BREAKS, FEATURE_BREAK_WINDOWS,                       \
            FEATURE_PRICED_CHANGES)

/* The search follows every feature. For another method, one that is not listed here is refused. */
static const Feature *const FEATURES_FOLLOWED[] = {
    [ALGORITHM_EMSAM] = CONSTRUCTIONS_FOLLOW,
    [ALGORITHM_GPMSAM] = CONSTRUCTIONS_FOLLOW,
    [ALGORITHM_PARTITION] = FOLLOWS(
        FEATURE_GAPS, FEATURE_COUNTS, FEATURE_COUNTS_BESIDE_GAPS, FEATURE_PATTERNS, FEATURE_SEASONS,
        FEATURE_OPENING_HOURS, FEATURE_CLOSURES, FEATURE_CLOSURES_AT_NIGHT, FEATURE_CAPACITIES, FEATURE_HOLDING_TIMES,
        FEATURE_WEEKDAY_SHIFTS, FEATURE_SPECIAL_DAYS, FEATURE_BREAKS, FEATURE_BREAK_WINDOWS, FEATURE_PRICED_CHANGES),
    [ALGORITHM_EXACT] =
        FOLLOWS(FEATURE_GAPS, FEATURE_CLOSURES, FEATURE_QUALIFICATIONS, FEATURE_CAPACITIES, FEATURE_BREAKS),
};

bool method_follows(Algorithm algorithm, Feature feature) {
    if (algorithm == ALGORITHM_SEARCH)
        return true;
    for (const Feature *followed = FEATURES_FOLLOWED[algorithm]; *followed != FEATURE_UNNAMED; followed++)
        if (*followed == feature)
            return true;
    return false;
}

static bool has_field(const FieldTable *table, const char *key, const void *record) {
    FieldWalk walk = field_find(table, key);
    return walk.row && field_is_set(&walk, record);
}

/* What a field that is set asks of a method. For a few, that depends on the rest of the problem. */
static Feature feature_asked(const Input *input, const FieldWalk *walk, const void *record) {
    const Problem *problem = input->problem;
    Feature feature = walk->row->feature;
    if (feature == FEATURE_COUNTS && has_field(walk->table, "max_gap_days", record))
        return FEATURE_COUNTS_BESIDE_GAPS;
    if (feature == FEATURE_CLOSURES && problem->has_nights) {
        /* Once is enough for a place. */
        bool is_said = g_str_equal(walk->row->key, "weekdays") && has_field(walk->table, "closures", record);
        return is_said ? feature : FEATURE_CLOSURES_AT_NIGHT;
    }
    if (feature == FEATURE_PINS && problem->pin_count == 0)
        return FEATURE_BASIC;
    if (feature == FEATURE_PRICED_CHANGES && (problem->previous_count == 0 || input->options.change_cost_s == 0))
        return FEATURE_BASIC;
    return feature;
}

static void refuse(Field field, Feature feature, const char *algorithm) {
    switch (feature) {
    case FEATURE_CLOSURES_AT_NIGHT:
        field_error(field, "is a rule that algorithm %s cannot follow where tours pass midnight; use search",
                    algorithm);
        break;
    case FEATURE_PRESENT:
        field_error(field, "is a day under way, which algorithm %s cannot plan; use search, or start on a later day",
                    algorithm);
        break;
    case FEATURE_PRICED_CHANGES:
        field_error(field, "prices changes, which algorithm %s cannot follow; use search, or set change_cost_s to 0",
                    algorithm);
        break;
    default:
        field_error(field, "is a rule that algorithm %s cannot follow; use search, or leave it out", algorithm);
    }
}

static void check_record(const Input *input, const FieldTable *table, const void *record, Field owner) {
    Algorithm algorithm = input->options.algorithm;
    for (FieldWalk walk = {.table = table}; field_walk_next(&walk);) {
        if (!field_is_set(&walk, record))
            continue;
        const FieldRow *row = walk.row;
        const char *member = (const char *)record + walk.offset;
        Field field = field_member(&owner, row->key);
        Feature feature = feature_asked(input, &walk, record);
        if (!method_follows(algorithm, feature)) {
            refuse(field, feature, ALGORITHM_NAMES[algorithm]);
        } else if (row->type == &OBJECT_FIELD) {
            check_record(input, row->table, member, field);
        } else if (row->type == &LIST_FIELD) {
            AnyList list = list_of(member);
            for (int i = 0; i < list.count; i++)
                check_record(input, row->table, list.items + (size_t)i * row->table->size, field_item(&field, i));
        }
    }
}

static bool has_coordinates(const Problem *problem) {
    for (Node node = 0; node < problem_place_count(problem); node++)
        if (!problem->places[node].position.has_coordinates)
            return false;
    return true;
}

/* Limits of size and shape, which belong to no one field. */
static void check_shape(const Input *input, const Field *root) {
    const Problem *problem = input->problem;
    const Options *options = &input->options;
    Field given = field_member(root, "options");
    if (options->procedure == PROCEDURE_GREATEST_ANGLE_INSERTION && !has_coordinates(problem))
        field_error(field_member(&given, "procedure"),
                    "greatest_angle_insertion needs coordinates, which some positions lack; give them, or use another");
    if (options->initial_tour == INITIAL_CONVEX_HULL &&
        (problem->sampler_count > 1 || problem->days + problem->lookahead_days > 1 || !has_coordinates(problem)))
        field_error(field_member(&given, "initial_tour"),
                    "convex_hull needs one sampler, one day and coordinates; use depot");
    if (options->algorithm == ALGORITHM_PARTITION && problem->days > 1)
        field_error(field_member(root, "days"),
                    "is more than the one day that algorithm partition plans; use search or gpmsam");
    if (options->algorithm == ALGORITHM_EXACT && !exact_is_within_reach(problem, options->objective))
        field_error(field_member(&given, "algorithm"),
                    "exact would take too long on %d sites, %d samplers and %d days; it manages about 10 sites over a "
                    "week, or 15 on one day. Use search",
                    problem->site_count, problem->sampler_count, problem->days);
}

void method_check_problem(const Input *input, Field root) {
    if (input->options.algorithm != ALGORITHM_SEARCH)
        check_record(input, &PROBLEM_FIELDS, &input->records, root);
    check_shape(input, &root);
}
