#include "api/benchmarks/benchmarks.h"
#include "server/commands/commands.h"

int command_convert(char **arguments) {
    Usage usage = {"FILE", 1, "Prints a TSPLIB or Cordeau file as a JSON problem, to edit or to post.",
                   (GOptionEntry[]){{0}}};
    g_auto(GStrv) operands = parse_arguments(arguments, &usage);
    g_autoptr(GBytes) bytes = operands ? read_input_file(operands[0]) : NULL;
    if (!bytes)
        return EXIT_BAD_INPUT;
    g_auto(Errors) errors = {0};
    g_auto(Document) document = {0};
    if (!document_parse_file(&document, bytes, &errors) || errors.count > 0)
        return complain_of_errors(operands[0], &errors);
    GString *out = g_string_new("");
    put_document(out, NULL, document.root, &document);
    return print_result(g_string_append_c(out, '\n'), EXIT_OK);
}
