#include <inttypes.h>
#include <stdio.h>
#include <uv.h>

#include "server/commands/commands.h"
#include "server/commands/problem_file.h"
#include "solver/solve.h"

enum { USUAL_LIMIT_S = 10, THESIS_PROCEDURES = PROCEDURE_NEAREST_NEIGHBOUR + 1 };

/* The options that pick each method. */
static json_t *list_methods(void) {
    json_t *methods = json_pack("[{ss}]", "algorithm", "search");
    for (int i = 0; i < THESIS_PROCEDURES; i++)
        json_array_append_new(methods, json_pack("{ssss}", "algorithm", "emsam", "procedure", PROCEDURE_NAMES[i]));
    json_array_append_new(methods, json_pack("{ssss}", "algorithm", "gpmsam", "metric", "subgraph_cost"));
    json_array_append_new(methods, json_pack("{ssss}", "algorithm", "gpmsam", "metric", "local_cost"));
    json_array_append_new(methods,
                          json_pack("{sss[s]}", "algorithm", "partition", "improvements", "transfer_and_swap"));
    json_array_append_new(methods, json_pack("{ss}", "algorithm", "exact"));
    return methods;
}

/* Returns false if the checker refuses its roster. A method that does not apply is left out. */
static bool print_method(GBytes *bytes, const json_t *method, json_t *common) {
    g_autoptr(json_t) options = json_copy(common);
    for (int i = 0; i < OPTION_SPEC_COUNT; i++)
        if (OPTION_SPECS[i].algorithms && !json_object_get(options, OPTION_SPECS[i].key))
            json_object_set_new(options, OPTION_SPECS[i].key, json_null());
    json_object_update(options, (json_t *)method);
    g_auto(Errors) errors = {0};
    g_autoptr(Input) input = problem_from_bytes(bytes, options, &errors);
    if (!input)
        return true;
    Control control;
    control_start(&control);
    if (input->options.time_limit_s == 0 && input->options.algorithm != ALGORITHM_SEARCH)
        input->options.time_limit_s = USUAL_LIMIT_S;
    options_settle_threads(&input->options, (int)uv_available_parallelism());
    Solution *solution = solve(input->problem, &input->options, &control);
    const json_t *variant =
        json_object_get(method, input->options.algorithm == ALGORITHM_EMSAM ? "procedure" : "metric");
    g_autofree char *name = g_strjoin(" ", ALGORITHM_NAMES[input->options.algorithm], json_string_value(variant), NULL);
    const Summary *summary = &solution->verdict.summary;
    bool is_sound = solution->verdict.violation_count == 0;
    bool is_cut = solution->stopped_by == STOPPED_BY_TIME_LIMIT && input->options.algorithm != ALGORITHM_SEARCH;
    if (is_sound)
        printf("%-30s %12" PRId64 " %14" PRId64 " %10" PRId64 " %8.2f%s\n", name, summary->total_s,
               summary->longest_tour_s, summary->shortfall, solution->elapsed_s, is_cut ? "  cut short" : "");
    else
        complain(0, "the checker refused the roster of %s; please report this with the problem", name);
    (void)fflush(stdout);
    solution_free(solution);
    return is_sound;
}

int command_compare(char **arguments) {
    g_auto(OptionFlags) flags = option_flags_new();
    for (int i = OPTION_SPEC_COUNT - 1; i >= 0; i--)
        if (OPTION_SPECS[i].algorithms || strcmp(OPTION_SPECS[i].key, "algorithm") == 0)
            g_array_remove_index(flags.entries, (guint)i);
    Usage usage = {"FILE", 1,
                   "Runs each method that applies to the problem, and prints their results. Unless a time limit is\n"
                   "given, the search takes its usual time and each other method at most 10 s.",
                   (GOptionEntry *)flags.entries->data};
    g_auto(GStrv) operands = parse_arguments(arguments, &usage);
    g_autoptr(json_t) common = operands ? flags_as_options(&flags) : NULL;
    g_autoptr(GBytes) bytes = common ? read_input_file(operands[0]) : NULL;
    if (!bytes)
        return EXIT_BAD_INPUT;
    g_auto(Errors) errors = {0};
    g_autoptr(Input) input = problem_from_bytes(bytes, common, &errors);
    if (!input)
        return complain_of_errors(operands[0], &errors);
    if (travel_awaits_roads(&input->problem->travel))
        return complain(EXIT_BAD_INPUT,
                        "compare fetches no road times; give it what roundsman convert prints, which holds them");
    printf("%-30s %12s %14s %10s %8s\n", "method", "total_s", "longest_tour_s", "shortfall", "seconds");
    g_autoptr(json_t) methods = list_methods();
    bool all_sound = true;
    for (size_t i = 0; i < json_array_size(methods); i++)
        all_sound &= print_method(bytes, json_array_get(methods, i), common);
    return all_sound ? EXIT_OK : EXIT_OTHER_FAILURE;
}
