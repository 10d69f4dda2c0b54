#include <jansson.h>
#include <locale.h>
#include <string.h>

#include "server/commands/commands.h"

static const struct {
    const char *name, *summary;
    int (*run)(char **arguments);
} COMMANDS[] = {
    {"serve", "Run the daemon", command_serve},
    {"solve", "Plan a problem file and print the roster", command_solve},
    {"check", "List the rules that a roster breaks", command_check},
    {"import", "Print a spreadsheet's list as JSON", command_import},
    {"keys", "Create, list and revoke access keys", command_keys},
    {"backup", "Write the database to a file", command_backup},
    {"restore", "Fill a new database from a backup", command_restore},
    {"compare", "Run each method that applies, side by side", command_compare},
    {"convert", "Print a benchmark file as a JSON problem, or road times as a matrix", command_convert},
    {"generate", "Print a made-up problem", command_generate},
};

static GString *help(void) {
    GString *out = g_string_new("Roundsman plans recurring visits for people who drive out from home.\n\n"
                                "Usage: roundsman COMMAND [OPTION...]\n       roundsman --help | --version\n\n");
    for (size_t i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        g_string_append_printf(out, "  %-10s%s\n", COMMANDS[i].name, COMMANDS[i].summary);
    return g_string_append(
        out, "\n\"roundsman COMMAND --help\" lists a command's flags.\n"
             "Exit status: 0 done, 3 shortfall or a failed check, 2 bad input or usage, 1 anything else.\n");
}

int main(int count, char **arguments) {
    json_object_seed(0);
    (void)setlocale(LC_CTYPE, ""); /* for the help text; numbers stay in the C locale */
    if (count < 2)
        return complain(EXIT_BAD_INPUT, "give a command; see roundsman --help");
    const char *name = arguments[1];
    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0 || strcmp(name, "help") == 0)
        return print_result(help(), EXIT_OK);
    if (strcmp(name, "--version") == 0)
        return print_result(g_string_new("roundsman " ROUNDSMAN_VERSION "\n"), EXIT_OK);
    for (size_t i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        if (strcmp(name, COMMANDS[i].name) == 0)
            return COMMANDS[i].run(arguments + 1);
    return complain(EXIT_BAD_INPUT, "there is no command \"%s\"; see roundsman --help", name);
}
