#include <string.h>

#include "api/roster/check_report.h"
#include "server/commands/commands.h"
#include "server/commands/problem_file.h"
#include "server/commands/road_flags.h"

int command_check(char **arguments) {
    g_autofree char *format = NULL;
    g_auto(RoadFlags) roads = {0};
    GOptionEntry flags[] = {
        TEXT_FLAG("format", &format, "NAME", "How to print the report: json, table"), ROAD_FLAG_ENTRIES(roads), {0}};
    Usage usage = {"PROBLEM ROSTER", 2, "Lists each rule that the roster breaks, and its recomputed summary.", flags};
    g_auto(GStrv) operands = parse_arguments(arguments, &usage);
    if (!operands)
        return EXIT_BAD_INPUT;
    bool as_table = g_strcmp0(format, "table") == 0;
    if (format && !as_table && strcmp(format, "json") != 0)
        return complain(EXIT_BAD_INPUT, "--format must be json or table, not \"%s\"", format);
    g_autoptr(Input) input = problem_file_read(operands[0], NULL);
    g_autoptr(GBytes) bytes = input ? read_input_file(operands[1]) : NULL;
    if (!bytes || !roads_configure(&roads, NULL))
        return EXIT_BAD_INPUT;
    g_auto(Errors) errors = {0};
    g_auto(Document) document = {0};
    bool is_valid = false;
    g_autoptr(GString) report = NULL;
    int status =
        document_parse(&document, bytes, &errors) ? roads_for_file(operands[0], input, document.root) : EXIT_OK;
    if (status != EXIT_OK)
        return status;
    if (document.root)
        report = check_report(input, field_root(document.root, &errors), &is_valid);
    if (!report)
        return complain_of_errors(operands[1], &errors);
    return print_result(as_table ? check_report_table(report) : g_steal_pointer(&report),
                        is_valid ? EXIT_OK : EXIT_FALLS_SHORT);
}
