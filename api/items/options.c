#include "api/items/options.h"

#include <string.h>

#define AT(member) offsetof(Options, member)
#define ONLY(algorithm) (1U << (algorithm))

const char *const ALGORITHM_NAMES[] = {"search", "emsam", "gpmsam", "partition", "exact", NULL};
static const char *const OBJECTIVE_NAMES[] = {"total_time", "longest_tour", NULL};
const char *const PROCEDURE_NAMES[] = {"cheapest_insertion",
                                       "difference_insertion",
                                       "nearest_insertion",
                                       "farthest_insertion",
                                       "smallest_sum_insertion",
                                       "largest_sum_insertion",
                                       "nearest_addition",
                                       "nearest_neighbour",
                                       "double_sided_nearest_neighbour",
                                       "dynamic_weighting",
                                       "farthest_insertion_minmax",
                                       "farthest_insertion_maxmin",
                                       "cheapest_ratio",
                                       "largest_insertion",
                                       "loss",
                                       "random_insertion",
                                       "greatest_angle_insertion",
                                       "most_eccentric_ellipse",
                                       NULL};
static const char *const PREFERENCE_NAMES[] = {"none",         "cheapest_tour", "expensive_tour",
                                               "small_window", "large_window",  NULL};
static const char *const INITIAL_TOUR_NAMES[] = {"depot", "convex_hull", NULL};
static const char *const CONSTRUCTION_NAMES[] = {
    "average_length_subgraph", "average_length_local", "bfs_local_sequential",
    "bfs_global_simultaneous", "bfs_global_balanced",  "bfs_global_unbalanced",
    "random_balanced",         "random_unbalanced",    NULL};
static const char *const IMPROVEMENT_NAMES[] = {"transfer_and_swap", "transfer_outliers", "swap_and_lock",
                                                "transfer_and_lock", NULL};
static const char *const METRIC_NAMES[] = {"subgraph_cost", "local_cost", NULL};
static const char *const KERNEL_NAMES[] = {"portable", "avx2", "avx512", NULL};

const OptionSpec OPTION_SPECS[] = {
    {"algorithm", "algorithm", "The method", OPTION_CHOICE, AT(algorithm), .choices = ALGORITHM_NAMES},
    {"objective", "objective", "What to minimise after shortfall", OPTION_CHOICE, AT(objective),
     .choices = OBJECTIVE_NAMES},
    {"time_limit_s", "time-limit", "Seconds to run for", OPTION_NUMBER, AT(time_limit_s), .least = 0.001,
     .most = 86400},
    {"iterations", "iterations", "Steps of the search, or steps that a construction may undo", OPTION_INT64,
     AT(iterations), .most = 1e15},
    {"seed", "seed", "Seed of the random numbers", OPTION_INT64, AT(seed), .most = 0x1p53},
    {"threads", "threads", "Threads to use", OPTION_INT, AT(threads), .least = 1, .most = 256},
    {"procedure", "procedure", "How EMSAM selects and places", OPTION_CHOICE, AT(procedure), .choices = PROCEDURE_NAMES,
     .algorithms = ONLY(ALGORITHM_EMSAM)},
    {"preference", "preference", "What EMSAM narrows its candidates by", OPTION_CHOICE, AT(preference),
     .choices = PREFERENCE_NAMES, .algorithms = ONLY(ALGORITHM_EMSAM)},
    {"initial_tour", "initial-tour", "What EMSAM starts from", OPTION_CHOICE, AT(initial_tour),
     .choices = INITIAL_TOUR_NAMES, .algorithms = ONLY(ALGORITHM_EMSAM)},
    {"construction", "construction", "How a partition is made", OPTION_CHOICE, AT(construction),
     .choices = CONSTRUCTION_NAMES, .algorithms = ONLY(ALGORITHM_PARTITION)},
    {"improvements", "improvements", "How it is improved, with commas between", OPTION_CHOICES, AT(improvements),
     .choices = IMPROVEMENT_NAMES, .algorithms = ONLY(ALGORITHM_PARTITION)},
    {"outlier_factor", "outlier-factor", "What makes an outlier", OPTION_NUMBER, AT(outlier_factor), .least = 1,
     .most = 100, .algorithms = ONLY(ALGORITHM_PARTITION)},
    {"metric", "metric", "How GPMSAM scores a set", OPTION_CHOICE, AT(metric), .choices = METRIC_NAMES,
     .algorithms = ONLY(ALGORITHM_GPMSAM)},
    {"improve", "improve", "Hand the constructed roster to the search", OPTION_BOOLEAN, AT(improve),
     .algorithms = ONLY(ALGORITHM_EMSAM) | ONLY(ALGORITHM_GPMSAM) | ONLY(ALGORITHM_PARTITION)},
    {"balance", "balance", "Even out the samplers' loads", OPTION_BOOLEAN, AT(balance),
     .algorithms = ONLY(ALGORITHM_SEARCH)},
    {"balance_within", "balance-within", "Share of the mean by which a load may differ before it is evened out",
     OPTION_NUMBER, AT(balance_within), .most = 1, .algorithms = ONLY(ALGORITHM_SEARCH)},
    {"change_cost_s", "change-cost", "Price of each visit of the previous roster that is lost", OPTION_INT,
     AT(change_cost_s), .most = 1e7},
    {"freeze_days", "freeze-days", "Days in which the previous tours stay as they are", OPTION_INT, AT(freeze_days),
     .most = MAX_DAYS, .algorithms = ONLY(ALGORITHM_SEARCH)},
    {"lookahead_days", "lookahead-days", "Days to plan past the horizon, and then drop", OPTION_INT, AT(lookahead_days),
     .most = MAX_DAYS, .algorithms = ONLY(ALGORITHM_SEARCH) | ONLY(ALGORITHM_EMSAM) | ONLY(ALGORITHM_GPMSAM)},
    {"kernel", "kernel", "The widest instructions that the search may use", OPTION_CHOICE, AT(kernel),
     .choices = KERNEL_NAMES},
};
G_STATIC_ASSERT(sizeof(Algorithm) == sizeof(int));
G_STATIC_ASSERT(COUNT_OF(OPTION_SPECS) <= 64);
const int OPTION_SPEC_COUNT = COUNT_OF(OPTION_SPECS);

static const Options DEFAULT_OPTIONS = {.iterations = -1,
                                        .seed = 1,
                                        .outlier_factor = 1.1,
                                        .balance_within = 0.05,
                                        .change_cost_s = 600,
                                        .kernel = KERNEL_AVX512};

static void read_option(const OptionSpec *spec, Field field, Options *options) {
    void *target = (char *)options + spec->offset;
    switch (spec->kind) {
    case OPTION_CHOICE: {
        int choice = field_choice(field, spec->choices, -1);
        if (choice >= 0)
            memcpy(target, &choice, sizeof choice); /* the target is one of several enum types */
        break;
    }
    case OPTION_CHOICES: {
        ChoiceList *list = target;
        list->count = field_length(field, LONGEST_CHOICE_LIST);
        for (int i = 0; i < list->count; i++)
            list->items[i] = field_choice(field_item(&field, i), spec->choices, 0);
        break;
    }
    case OPTION_INT:
        *(int *)target = field_int(field, (int)spec->least, (int)spec->most, *(int *)target);
        break;
    case OPTION_INT64:
        *(int64_t *)target = field_integer(field, (int64_t)spec->least, (int64_t)spec->most, *(int64_t *)target);
        break;
    case OPTION_NUMBER:
        *(double *)target = field_number(field, spec->least, spec->most, *(double *)target);
        break;
    case OPTION_BOOLEAN:
        if (field.json)
            *(bool *)target = field_boolean(field, false);
        break;
    }
}

static uint64_t bit_of(const OptionSpec *spec) {
    return (uint64_t)1 << (spec - OPTION_SPECS);
}

OptionsRecord options_record_read(Field field) {
    OptionsRecord options = {.values = DEFAULT_OPTIONS};
    Object object = object_open(field);
    for (const OptionSpec *spec = OPTION_SPECS; spec < OPTION_SPECS + OPTION_SPEC_COUNT; spec++) {
        Field option = object_field(&object, spec->key);
        read_option(spec, option, &options.values);
        if (option.json)
            options.given |= bit_of(spec);
        else if (json_object_get(object.field.json, spec->key))
            options.cleared |= bit_of(spec);
    }
    object_close(&object);
    return options;
}

json_t *option_value_from_flag(const OptionSpec *spec, const char *text, Errors *errors) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    /* JSON has no ".5", but people do. */
    g_autofree char *literal = g_strconcat(valid[0] == '.' ? "0" : "", valid, NULL);
    g_autoptr(json_t) value = spec->choices ? NULL : json_loads(literal, JSON_DECODE_ANY, NULL);
    if (spec->kind == OPTION_CHOICES) {
        g_auto(GStrv) names = g_strsplit(valid, ",", -1);
        value = json_array();
        for (char **name = names; *name; name++)
            json_array_append_new(value, json_string(g_strstrip(*name)));
    }
    if (!value)
        value = json_string(valid);
    Options scratch = DEFAULT_OPTIONS;
    int errors_before = errors->count;
    read_option(spec, field_root(value, errors), &scratch);
    return errors->count == errors_before ? g_steal_pointer(&value) : NULL;
}

static size_t size_of(const OptionSpec *spec) {
    static const size_t sizes[] = {
        [OPTION_CHOICE] = sizeof(int),    [OPTION_CHOICES] = sizeof(ChoiceList), [OPTION_INT] = sizeof(int),
        [OPTION_INT64] = sizeof(int64_t), [OPTION_NUMBER] = sizeof(double),      [OPTION_BOOLEAN] = sizeof(bool)};
    return sizes[spec->kind];
}

static const void *value_in(const Options *options, const OptionSpec *spec) {
    return (const char *)options + spec->offset;
}

/* A value that was set in code counts as given. */
static bool is_given(const OptionsRecord *options, const OptionSpec *spec) {
    return options->given & bit_of(spec) ||
           memcmp(value_in(&options->values, spec), value_in(&DEFAULT_OPTIONS, spec), size_of(spec)) != 0;
}

static void put_option(GString *out, const OptionSpec *spec, const void *value) {
    switch (spec->kind) {
    case OPTION_CHOICE: {
        int choice;
        memcpy(&choice, value, sizeof choice);
        put_string(out, spec->key, spec->choices[choice]);
        break;
    }
    case OPTION_CHOICES: {
        const ChoiceList *list = value;
        put_open(out, spec->key, '[');
        for (int i = 0; i < list->count; i++)
            put_string(out, NULL, spec->choices[list->items[i]]);
        put_close(out, ']');
        break;
    }
    case OPTION_INT:
        put_integer(out, spec->key, *(const int *)value);
        break;
    case OPTION_INT64:
        put_integer(out, spec->key, *(const int64_t *)value);
        break;
    case OPTION_NUMBER:
        put_real(out, spec->key, *(const double *)value);
        break;
    case OPTION_BOOLEAN:
        put_boolean(out, spec->key, *(const bool *)value);
        break;
    }
}

void put_option_members(GString *out, const OptionsRecord *options) {
    for (const OptionSpec *spec = OPTION_SPECS; spec < OPTION_SPECS + OPTION_SPEC_COUNT; spec++)
        if (is_given(options, spec))
            put_option(out, spec, value_in(&options->values, spec));
}

static const OptionSpec *spec_of(const char *key) {
    const OptionSpec *spec = OPTION_SPECS;
    for (; !g_str_equal(spec->key, key); spec++)
        g_assert(spec + 1 < OPTION_SPECS + OPTION_SPEC_COUNT);
    return spec;
}

bool options_has(const OptionsRecord *options, const char *key) {
    return is_given(options, spec_of(key));
}

static void take(OptionsRecord *options, const OptionSpec *spec, const Options *from) {
    memcpy((char *)&options->values + spec->offset, value_in(from, spec), size_of(spec));
    options->given |= bit_of(spec);
}

static void take_out(OptionsRecord *options, const OptionSpec *spec) {
    take(options, spec, &DEFAULT_OPTIONS);
    options->given &= ~bit_of(spec);
}

void options_overlay(OptionsRecord *options, const OptionsRecord *over) {
    for (const OptionSpec *spec = OPTION_SPECS; spec < OPTION_SPECS + OPTION_SPEC_COUNT; spec++) {
        /* The bits alone decide, so that a zeroed record gives nothing. */
        if (over->given & bit_of(spec))
            take(options, spec, &over->values);
        else if (over->cleared & bit_of(spec))
            take_out(options, spec);
    }
}

void options_reduce_to_search(OptionsRecord *options) {
    take_out(options, spec_of("algorithm"));
    for (const OptionSpec *spec = OPTION_SPECS; spec < OPTION_SPECS + OPTION_SPEC_COUNT; spec++)
        if (!option_applies(spec, ALGORITHM_SEARCH))
            take_out(options, spec);
}

void options_set_time_limit(OptionsRecord *options, double seconds) {
    g_assert(seconds > 0);
    take(options, spec_of("time_limit_s"), &(Options){.time_limit_s = seconds});
}

void options_set_lookahead(OptionsRecord *options, int days) {
    if (days < 0)
        take_out(options, spec_of("lookahead_days"));
    else
        take(options, spec_of("lookahead_days"), &(Options){.lookahead_days = days});
}
