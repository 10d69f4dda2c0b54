#include "api/lists/import/import.h"

#include <stdio.h>
#include <string.h>

#include "server/commands/commands.h"

/* Returns NULL after a complaint. */
static json_t *read_pairs(const char *flag, char **pairs) {
    g_autoptr(json_t) object = json_object();
    for (; pairs && *pairs; pairs++) {
        g_auto(GStrv) pair = g_strsplit(*pairs, "=", 2);
        if (g_strv_length(pair) < 2 || !g_utf8_validate(*pairs, -1, NULL)) {
            complain(0, "--%s takes a field, \"=\" and a value, not \"%s\"", flag, *pairs);
            return NULL;
        }
        /* Several columns may go to meta. */
        g_autofree char *key = strcmp(pair[0], "meta") == 0 ? g_strconcat("meta.", pair[1], NULL) : g_strdup(pair[0]);
        json_object_set_new(object, key, json_string(pair[1]));
    }
    return g_steal_pointer(&object);
}

static int print_import(Import *import, bool is_dry) {
    g_autoptr(GString) report = import_report_text(import);
    (void)fputs(report->str, stderr);
    const Errors *errors = import_errors(import);
    for (int i = 0; i < errors_listed(errors); i++)
        complain(0, "%s", errors_at(errors, i)->message);
    if (!import_is_usable(import))
        return complain(EXIT_BAD_INPUT, "nothing was imported%s",
                        import_may_skip(import) ? "; mend those rows, or give --skip-bad to leave them out" : "");
    g_autoptr(json_t) items = import_items(import);
    (void)fprintf(stderr, "Good rows: %zu%s.\n", json_array_size(items),
                  errors->count > 0 ? "; the bad ones were skipped" : "");
    if (is_dry)
        return EXIT_OK;
    GString *out = g_string_new("[");
    for (size_t i = 0; i < json_array_size(items); i++) {
        g_autofree char *line = json_text(json_array_get(items, i));
        g_string_append(g_string_append(out, i > 0 ? ",\n" : "\n"), line);
    }
    return print_result(g_string_append(out, "\n]\n"), EXIT_OK);
}

int command_import(char **arguments) {
    g_autofree char *kind = NULL, *sheet = NULL, *encoding = NULL, *crs = NULL, *date_order = NULL, *decimal = NULL,
                    *delimiter = NULL, *repeats = NULL;
    g_auto(GStrv) column_pairs = NULL, default_pairs = NULL;
    gboolean skips_bad = false, allows_far = false, is_dry = false;
    GOptionEntry flags[] = {
        TEXT_FLAG("kind", &kind, "NAME",
                  "locations (default), samplers, laboratories, visits, or rows for the cells as read"),
        {"column", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &column_pairs, "Read a field from this column; repeat it",
         "FIELD=HEADING"},
        {"default", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &default_pairs, "For rows that lack the field; repeat it",
         "FIELD=VALUE"},
        TEXT_FLAG("sheet", &sheet, "NAME", "A workbook's sheet, by name or number"),
        TEXT_FLAG("crs", &crs, "CODE", "The coordinate system's name or code; planar keeps x and y"),
        TEXT_FLAG("date-order", &date_order, "ORDER", "dmy or mdy, where the dates do not show it"),
        TEXT_FLAG("decimal", &decimal, "MARK", "point or comma, where the numbers do not show it"),
        TEXT_FLAG("encoding", &encoding, "NAME", "Of text that is neither Unicode nor Windows-1252"),
        TEXT_FLAG("delimiter", &delimiter, "MARK", "Between cells, such as ; or tab, where it is misjudged"),
        TEXT_FLAG("repeats", &repeats, "WAY", "For rows that repeat an id: keep the first, or number them"),
        {"skip-bad", 0, 0, G_OPTION_ARG_NONE, &skips_bad, "Leave out bad rows, and keep the rest", NULL},
        {"allow-far", 0, 0, G_OPTION_ARG_NONE, &allows_far, "Accept positions far from the rest", NULL},
        {"dry-run", 0, 0, G_OPTION_ARG_NONE, &is_dry, "Only say how the file is read", NULL},
        {0},
    };
    Usage usage = {"FILE", 1,
                   "Prints a CSV, Excel, GeoJSON or KML list as a JSON array, and says how each column was read.",
                   flags};
    g_auto(GStrv) operands = parse_arguments(arguments, &usage);
    g_autoptr(json_t) columns = read_pairs("column", column_pairs), defaults = read_pairs("default", default_pairs);
    if (!operands || !columns || !defaults)
        return EXIT_BAD_INPUT;
    ListKind list = LIST_LOCATIONS;
    while (kind && LIST_NAMES[list] && strcmp(LIST_NAMES[list], kind) != 0)
        list++;
    if (!LIST_NAMES[list])
        return complain(EXIT_BAD_INPUT, "--kind must be locations, samplers, laboratories, visits or rows, not \"%s\"",
                        kind);
    g_autoptr(GBytes) bytes = read_input_file(operands[0]);
    if (!bytes)
        return EXIT_BAD_INPUT;
    g_autoptr(Import) import = import_read(
        bytes, &(ImportSettings){list, sheet, encoding, crs, date_order, decimal, columns, defaults, skips_bad,
                                 .allows_far = allows_far, .delimiter = delimiter, .repeats = repeats});
    return print_import(import, is_dry);
}
