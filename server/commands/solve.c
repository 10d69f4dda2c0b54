#include <signal.h>
#include <unistd.h>
#include <uv.h>

#include "api/roster/formats.h"
#include "api/roster/roster_writer.h"
#include "api/roster/shortfall_writer.h"
#include "api/roster/warnings.h"
#include "server/commands/commands.h"
#include "server/commands/problem_file.h"
#include "server/commands/progress_bar.h"
#include "server/commands/road_flags.h"
#include "server/roads/roads.h"

enum { MOST_WARNINGS = 10 };

static Control control;

static void on_interrupt(int signal_number) {
    (void)signal_number;
    control.stop = true;
}

static void warn_of_unservable(const Problem *problem) {
    Shortfalls foreseen = shortfalls_foresee(problem);
    g_autoptr(GString) message = g_string_new("");
    for (int i = 0; i < MIN(foreseen.count, MOST_WARNINGS); i++) {
        const char *reason = shortfall_describe(message, problem, &foreseen.items[i]);
        const char *duty = problem->sites[foreseen.items[i].site].duty_id;
        complain(0, "warning: %s%s%s cannot be served (%s). %s", duty ? duty : "", duty ? " at " : "",
                 problem->places[foreseen.items[i].site].id, reason, message->str);
    }
    if (foreseen.count > MOST_WARNINGS)
        complain(0, "warning: nor can %d more; the roster's shortfalls list them", foreseen.count - MOST_WARNINGS);
    free(foreseen.items);
}

static int solve_and_print(Input *input, const RosterFormat *format) {
    /* The handler is used once, so a second Ctrl-C ends the program. */
    struct sigaction action = {.sa_handler = on_interrupt, .sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
    sigaction(SIGINT, &action, NULL);
    options_settle_threads(&input->options, (int)uv_available_parallelism());
    warn_of_unservable(input->problem);
    ProgressBar *bar = progress_bar_start(&control);
    Solution *solution = solve(input->problem, &input->options, &control);
    progress_bar_end(bar);
    if (input->travel.model == TRAVEL_GEODESIC && !input->travel.is_named && !map_in_use())
        complain(0, "note: times are straight-line estimates; for real ones give --map FILE.osm.pbf, an OpenStreetMap "
                    "extract from https://download.geofabrik.de");
    int status;
    if (solution->verdict.violation_count > 0) {
        status = complain(EXIT_OTHER_FAILURE,
                          "the checker refused the solver's roster (%s); please report this with the problem",
                          solution->verdict.violations[0].message);
    } else {
        g_autoptr(GPtrArray) warnings = roster_warnings(input, &solution->roster);
        for (guint i = 0; i < MIN(warnings->len, MOST_WARNINGS); i++)
            complain(0, "warning: %s", (const char *)warnings->pdata[i]);
        g_autoptr(RosterText) roster = roster_write(input, solution, NULL);
        GString *text = map_write_roster(format, roster);
        status = text ? print_result(text, solution->verdict.summary.shortfall > 0 ? EXIT_FALLS_SHORT : EXIT_OK)
                      : complain(EXIT_OTHER_FAILURE, "cannot write temporary files in %s; make room, or set TMPDIR",
                                 g_get_tmp_dir());
    }
    solution_free(solution);
    return status;
}

int command_solve(char **arguments) {
    control_start(&control);
    g_autofree char *format_name = NULL, *formats = g_strjoinv(", ", (char **)ROSTER_FORMAT_NAMES);
    g_autofree char *format_help = g_strconcat("How to print the roster: ", formats, NULL);
    g_auto(OptionFlags) flags = option_flags_new();
    GOptionEntry format_flag = TEXT_FLAG("format", &format_name, "NAME", format_help);
    g_array_append_val(flags.entries, format_flag);
    g_auto(RoadFlags) roads = {0};
    GOptionEntry road_flags[] = {ROAD_FLAG_ENTRIES(roads), {0}};
    g_array_append_vals(flags.entries, road_flags, COUNT_OF(road_flags) - 1);
    Usage usage = {"FILE", 1,
                   "Plans the problem in FILE (- for standard input) and prints the roster. Flags override the\n"
                   "problem's options. Ctrl-C prints the best roster so far.",
                   (GOptionEntry *)flags.entries->data};
    g_auto(GStrv) operands = parse_arguments(arguments, &usage);
    if (!operands)
        return EXIT_BAD_INPUT;
    const RosterFormat *format = roster_format_find(format_name ? format_name : "json");
    if (!format)
        return complain(EXIT_BAD_INPUT, "--format must be one of %s, not \"%s\"", formats, format_name);
    if (strcmp(format->name, "xlsx") == 0 && isatty(STDOUT_FILENO))
        return complain(EXIT_BAD_INPUT, "a workbook is not text; send it to a file, as in > roster.xlsx");
    g_autoptr(Input) input = problem_file_read(operands[0], &flags);
    int status = input && roads_configure(&roads, NULL) ? roads_for_file(operands[0], input, NULL) : EXIT_BAD_INPUT;
    if (status != EXIT_OK)
        return status;
    /* Waiting for road times is not the solver's time. */
    if (input->travel.times || map_in_use())
        control_start(&control);
    return solve_and_print(input, format);
}
