/* Finds the headings, and decides which column fills which field. */
#include <string.h>

#include "api/lists/import/reading.h"
#include "api/text/words.h"

enum { MOST_TITLE_ROWS = 50, LONGEST_HEADING = 200 };

static bool is_same_heading(const char *one, const char *other) {
    g_auto(GStrv) first = split_words(one), second = split_words(other);
    return strcmp(one, other) == 0 ||
           (first[0] && g_str_is_ascii(one) && g_strv_equal((const char *const *)first, (const char *const *)second));
}

static bool is_recognised(const char *text, const ImportSettings *settings) {
    const char *field;
    json_t *heading;
    json_object_foreach(settings->columns, field, heading) {
        if (is_same_heading(text, json_string_value(heading)))
            return true;
    }
    return heading_meaning(text, settings->list).spec != NULL;
}

/* The row with the most known headings, and then the most cells. */
int headings_find(const Sheet *sheet, const ImportSettings *settings, int *recognised) {
    int best = 0, most_filled = 0;
    *recognised = 0;
    for (int index = 0; index < MIN((int)sheet->rows->len, MOST_TITLE_ROWS); index++) {
        int known = 0, filled = 0;
        for (int column = 0; column < sheet_row(sheet, index)->width; column++) {
            const char *text = sheet_cell(sheet, index, column).text;
            filled += *text != '\0';
            known += *text && is_recognised(text, settings);
        }
        if (known > *recognised || (known == *recognised && most_filled < 2 && filled > most_filled)) {
            *recognised = known;
            most_filled = filled;
            best = index;
        }
    }
    return best;
}

static void name_columns(Import *import) {
    Sheet *sheet = import->sheet;
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (int index = import->heading_index; index < (int)sheet->rows->len; index++)
        for (int at = 0; at < sheet_row(sheet, index)->width; at++)
            import->columns[at].is_used |= *sheet_cell(sheet, index, at).text != '\0';
    for (int at = 0; at < sheet->width; at++) {
        const char *text = sheet_cell(sheet, import->heading_index, at).text;
        g_autofree char *heading = g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), LONGEST_HEADING));
        g_autoptr(GString) name = g_string_new(*heading ? g_strdelimit(heading, "\r\n", ' ') : "Column");
        while (strcmp(name->str, *heading ? "" : "Column") == 0 || g_hash_table_contains(taken, name->str))
            g_string_append_printf(name, " %s", column_letters(at).text);
        import->columns[at].heading = g_string_chunk_insert(sheet->strings, name->str);
        import->columns[at].meaning = heading_meaning(text, import->settings.list);
        g_hash_table_add(taken, (char *)import->columns[at].heading);
    }
}

static int find_column(const Import *import, const char *wanted) {
    for (int at = 0; at < import->sheet->width; at++)
        if (is_same_heading(import->columns[at].heading, wanted))
            return at;
    for (int at = 0; at < import->sheet->width; at++)
        if (strcmp(column_letters(at).text, wanted) == 0)
            return at;
    return NO_COLUMN;
}

static char *list_headings(const Import *import) {
    GString *out = g_string_new("");
    for (int at = 0; at < MIN(import->sheet->width, 40); at++)
        if (import->columns[at].is_used)
            g_string_append_printf(out, "%s\"%s\"", out->len ? ", " : "", import->columns[at].heading);
    return g_string_free(out, false);
}

/* The field is named as a heading would be, so "service_min" gives its unit too. */
static void apply_mapping(Import *import, const char *field, const char *heading) {
    Meaning meaning = heading_meaning(field, import->settings.list);
    int at = find_column(import, heading);
    g_autofree char *headings = list_headings(import);
    if (!meaning.spec && !g_str_has_prefix(field, "meta")) {
        import_error(import, NULL, NO_COLUMN,
                     "--column %s= names no field of %s. Use one such as id, name, lat or lon, or meta.", field,
                     LIST_NAMES[import->settings.list]);
    } else if (at == NO_COLUMN) {
        import_error(import, NULL, NO_COLUMN, "No column is headed \"%s\". Choose among %s.", heading, headings);
    } else {
        g_auto(GStrv) words = split_words(heading);
        for (char **word = words; *word && meaning.unit.seconds == 0; word++)
            meaning.unit = (Unit){unit_seconds(*word), word > words && strcmp(word[-1], "per") == 0};
        meaning.rank = -1;
        import->columns[at].meaning = meaning;
    }
}

int import_column(const Import *import, const char *key) {
    const FieldSpec *spec = field_spec_find(key, import->settings.list);
    return spec ? import->column_of[spec - FIELD_SPECS] : NO_COLUMN;
}

void column_unbind(Import *import, int at) {
    if (at == NO_COLUMN)
        return;
    import->column_of[import->columns[at].meaning.spec - FIELD_SPECS] = NO_COLUMN;
    import->columns[at].meaning.spec = NULL;
}

static void bind_likeliest(Import *import) {
    for (int at = 0; at < import->sheet->width; at++) {
        Meaning *meaning = &import->columns[at].meaning;
        int *bound = meaning->spec ? &import->column_of[meaning->spec - FIELD_SPECS] : NULL;
        if (bound && *bound != NO_COLUMN && import->columns[*bound].meaning.rank == meaning->rank)
            import_error(import, NULL, NO_COLUMN,
                         "Columns %s and %s could both be %s. Choose one, as in --column %s=%s.",
                         column_letters(*bound).text, column_letters(at).text, meaning->spec->key, meaning->spec->key,
                         column_letters(at).text);
        if (bound && *bound != NO_COLUMN && import->columns[*bound].meaning.rank <= meaning->rank) {
            meaning->spec = NULL;
        } else if (bound) {
            column_unbind(import, *bound);
            *bound = at;
        }
    }
}

/* Degrees are preferred to a grid, unless the grid's system or columns are named. */
static void choose_coordinates(Import *import) {
    int lat = import_column(import, "lat"), lon = import_column(import, "lon"),
        both = import_column(import, "position");
    int x = import_column(import, "x"), y = import_column(import, "y");
    bool has_degrees = (lat != NO_COLUMN && lon != NO_COLUMN) || both != NO_COLUMN;
    bool on_grid = x != NO_COLUMN && y != NO_COLUMN &&
                   (import->settings.crs || !has_degrees || import->columns[x].meaning.rank < 0);
    bool is_split = !on_grid && (both == NO_COLUMN || (lat != NO_COLUMN && lon != NO_COLUMN));
    import->x_column = on_grid ? x : is_split ? lon : both;
    import->y_column = on_grid ? y : is_split ? lat : both;
    int candidates[] = {lat, lon, both, x, y};
    for (size_t i = 0; i < G_N_ELEMENTS(candidates); i++)
        if (candidates[i] != import->x_column && candidates[i] != import->y_column)
            column_unbind(import, candidates[i]);
}

static void choose_id(Import *import) {
    const FieldSpec *spec =
        field_spec_find(import->settings.list == LIST_VISITS ? "location" : "id", import->settings.list);
    int *bound = &import->column_of[spec - FIELD_SPECS];
    for (int at = 0; at < import->sheet->width && *bound == NO_COLUMN; at++) {
        g_auto(GStrv) words = split_words(import->columns[at].heading);
        if (words[0] && word_position("id code ref", words[g_strv_length(words) - 1]) >= 0 &&
            !import->columns[at].meaning.spec)
            import->columns[ *bound = at].meaning = (Meaning){.spec = spec};
    }
    import->id_column = *bound != NO_COLUMN ? *bound : import_column(import, "name");
    g_autofree char *headings = list_headings(import);
    if (import->id_column == NO_COLUMN)
        import_error(import, NULL, NO_COLUMN,
                     "No column looks like an id. Name one with --column %s=HEADING, among %s.", spec->key, headings);
    else if (*bound == NO_COLUMN)
        import_note(import,
                    "No column looks like an id, so the names serve as ids. --column id=HEADING chooses another.");
}

void columns_bind(Import *import) {
    for (int i = 0; i < FIELD_SPEC_COUNT; i++)
        import->column_of[i] = NO_COLUMN;
    name_columns(import);
    if (import->settings.list == LIST_ROWS)
        return;
    const char *field;
    json_t *heading;
    json_object_foreach(import->settings.columns, field, heading)
        apply_mapping(import, field, json_string_value(heading));
    bind_likeliest(import);
    choose_coordinates(import);
    choose_id(import);
}
