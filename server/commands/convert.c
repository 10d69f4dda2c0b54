#include "api/benchmarks/benchmarks.h"
#include "api/json/tree.h"
#include "server/commands/commands.h"
#include "server/commands/problem_file.h"
#include "server/commands/road_flags.h"
#include "server/roads/map.h"

/* NULL if it needs no road times. */
static Input *read_if_on_roads(GBytes *bytes, const Document *document, Errors *errors) {
    const json_t *travel = tree_get(document->root, "travel");
    bool may_be = map_in_use() || tree_get(travel, "profile") || g_str_equal(tree_id(travel, "model").text, "roads");
    return may_be ? problem_from_bytes(bytes, NULL, errors) : NULL;
}

int command_convert(char **arguments) {
    g_auto(RoadFlags) roads = {0};
    Usage usage = {"FILE", 1,
                   "Prints a TSPLIB, CVRPLIB or Cordeau file as a JSON problem; or a problem on roads or OSRM as\none "
                   "on a matrix of their times.",
                   (GOptionEntry[]){ROAD_FLAG_ENTRIES(roads), {0}}};
    g_auto(GStrv) operands = parse_arguments(arguments, &usage);
    g_autoptr(GBytes) bytes = operands ? read_input_file(operands[0]) : NULL;
    if (!bytes || !roads_configure(&roads, NULL))
        return EXIT_BAD_INPUT;
    g_auto(Errors) errors = {0};
    g_auto(Document) document = {0};
    g_autoptr(Input) input = document_parse_file(&document, bytes, &errors) && errors.count == 0
                                 ? read_if_on_roads(bytes, &document, &errors)
                                 : NULL;
    int status = errors.count > 0 ? complain_of_errors(operands[0], &errors)
                 : input          ? roads_for_file(operands[0], input, NULL)
                                  : EXIT_OK;
    if (status != EXIT_OK)
        return status;
    if (input && input->travel.warning)
        complain(0, "warning: %s", input->travel.warning);
    GString *out = input && input->travel.times ? road_problem_write(input) : g_string_new("");
    if (out->len == 0)
        put_document(out, NULL, document.root, &document);
    return print_result(g_string_append_c(out, '\n'), EXIT_OK);
}
