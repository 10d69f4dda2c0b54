#include "api/problem/method_limits.h"

#include "api/problem/options_reader.h"
#include "solver/exact/exact.h"

#define PROGRAMMES "duties", "seasons", "patterns"

static const char *const *const REFUSED_KEYS[] = {
    [ALGORITHM_SEARCH] = (const char *const[]){NULL},
    [ALGORITHM_EMSAM] = (const char *const[]){PROGRAMMES, "visits_per_period", NULL},
    [ALGORITHM_GPMSAM] = (const char *const[]){PROGRAMMES, "visits_per_period", NULL},
    [ALGORITHM_PARTITION] = (const char *const[]){"duties", "skills", "samplers", NULL},
    [ALGORITHM_EXACT] = (const char *const[]){PROGRAMMES, "visits_per_period", "hours", "holding_s", "special_days",
                                              "by_weekday", NULL},
};

static void refuse(Field field, Algorithm algorithm) {
    if (field.json)
        field_error(field, "is a rule that algorithm %s cannot follow; use search, or leave it out",
                    ALGORITHM_NAMES[algorithm]);
}

/* EMSAM and GPMSAM plan a count by the gap beside it. A closure under a night shift is a rule of the clock. */
static void refuse_keys(Field list, const Input *input) {
    Algorithm algorithm = input->options.algorithm;
    for (int i = 0; i < (int)json_array_size(list.json); i++) {
        Object item = object_open(field_item(&list, i));
        bool goes_by_gap = algorithm != ALGORITHM_EXACT && object_field(&item, "max_gap_days").json;
        for (const char *const *key = REFUSED_KEYS[algorithm]; *key; key++)
            if (!goes_by_gap || !g_str_equal(*key, "visits_per_period"))
                refuse(object_field(&item, *key), algorithm);
        Field shut = object_field(&item, object_field(&item, "closures").json ? "closures" : "weekdays");
        if (algorithm == ALGORITHM_EXACT && input->problem->has_nights && shut.json &&
            object_field(&item, "position").json)
            field_error(shut, "is a rule that algorithm exact cannot follow where tours pass midnight; use search");
    }
}

static bool has_coordinates(const Problem *problem) {
    for (Node node = 0; node < problem_place_count(problem); node++)
        if (!problem->places[node].position.has_coordinates)
            return false;
    return true;
}

static void refuse_for_search_alone(const Input *input, Object *object) {
    Algorithm algorithm = input->options.algorithm;
    Field samplers = object_field(object, "samplers");
    if (algorithm != ALGORITHM_SEARCH && input->problem->pin_count > 0)
        refuse(object_field(object, "pins"), algorithm);
    for (int i = 0; algorithm != ALGORITHM_SEARCH && i < input->problem->sampler_count; i++) {
        Object sampler = object_open(field_item(&samplers, i)), rest = object_open(object_field(&sampler, "break"));
        refuse(object_field(&sampler, "week_limit_s"), algorithm);
        if (algorithm == ALGORITHM_EXACT)
            refuse(object_field(&rest, "between"), algorithm);
    }
}

void method_check_problem(const Input *input, Object *object) {
    const Problem *problem = input->problem;
    const Options *options = &input->options;
    for (const char *const *list = (const char *[]){"locations", "requests", "laboratories", "samplers", NULL}; *list;
         list++)
        if (options->algorithm != ALGORITHM_PARTITION || strcmp(*list, "samplers") != 0)
            refuse_keys(object_field(object, *list), input);
    if (problem->present && options->algorithm != ALGORITHM_SEARCH)
        field_error(object_field(object, "present"),
                    "is a day under way, which algorithm %s cannot plan; use search, or start on a later day",
                    ALGORITHM_NAMES[options->algorithm]);
    refuse_for_search_alone(input, object);
    Object given = object_open(object_field(object, "options"));
    if (options->procedure == PROCEDURE_GREATEST_ANGLE_INSERTION && !has_coordinates(problem))
        field_error(object_field(&given, "procedure"),
                    "greatest_angle_insertion needs coordinates, which some positions lack; give them, or use another");
    if (options->initial_tour == INITIAL_CONVEX_HULL &&
        (problem->sampler_count > 1 || problem->days + problem->lookahead_days > 1 || !has_coordinates(problem)))
        field_error(object_field(&given, "initial_tour"),
                    "convex_hull needs one sampler, one day and coordinates; use depot");
    if (options->algorithm == ALGORITHM_PARTITION && problem->days > 1)
        field_error(object_field(object, "days"),
                    "is more than the one day that algorithm partition plans; use search or gpmsam");
    if (options->algorithm != ALGORITHM_EXACT)
        return;
    if (problem->previous_count > 0 && options->change_cost_s > 0)
        field_error(object_field(object, "previous"),
                    "prices changes, which algorithm exact cannot follow; use search, or set change_cost_s to 0");
    if (!exact_is_within_reach(problem, options->objective))
        field_error(object_field(&given, "algorithm"),
                    "exact would take too long on %d sites, %d samplers and %d days; it manages about 10 sites over a "
                    "week, or 15 on one day. Use search",
                    problem->site_count, problem->sampler_count, problem->days);
}
