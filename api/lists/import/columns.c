/* Finds the headings, and decides which column fills which field. */
#include <string.h>

#include "api/lists/import/grid_reference.h"
#include "api/lists/import/heading_words.h"
#include "api/lists/import/reading.h"
#include "api/lists/import/values.h"
#include "api/text/words.h"
#include <math.h>

enum { MOST_TITLE_ROWS = 200, CELLS_TRIED = 200, LONGEST_HEADING = 200 };

static bool is_same_heading(const char *one, const char *other) {
    g_auto(GStrv) first = split_words(one), second = split_words(other);
    return strcmp(one, other) == 0 ||
           (first[0] && g_str_is_ascii(one) && g_strv_equal((const char *const *)first, (const char *const *)second));
}

static bool is_recognised(const char *text, const ImportSettings *settings, bool may_guess) {
    const char *field;
    json_t *heading;
    json_object_foreach(settings->columns, field, heading) {
        if (is_same_heading(text, json_string_value(heading)))
            return true;
    }
    /* A longer text is a sentence of a preamble. */
    return heading_meaning(text, settings->list).spec ||
           (may_guess && strlen(text) < 50 && text[0] != '#' && heading_guess(text, settings->list).spec);
}

/* A row of data may hold a name such as "Long ford". */
static bool is_mostly_words(const Sheet *sheet, int index) {
    int filled = 0, numbers = 0;
    for (int column = 0; column < sheet_row(sheet, index)->width; column++) {
        const char *text = sheet_cell(sheet, index, column).text;
        filled += *text != '\0';
        numbers += *text && text[strspn(text, "0123456789.,+- ")] == '\0';
    }
    return numbers < 2 || 4 * numbers < filled;
}

/* The row with the most known headings, and then the most cells. */
int headings_find(const Sheet *sheet, const ImportSettings *settings, int *recognised) {
    int best = 0, most_filled = 0;
    *recognised = 0;
    for (int index = 0; index < MIN((int)sheet->rows->len, MOST_TITLE_ROWS); index++) {
        int known = 0, filled = 0;
        bool may_guess = is_mostly_words(sheet, index);
        for (int column = 0; column < sheet_row(sheet, index)->width; column++) {
            const char *text = sheet_cell(sheet, index, column).text;
            filled += *text != '\0';
            known += *text && is_recognised(text, settings, may_guess);
        }
        if (known > *recognised || (known == *recognised && most_filled < 2 && filled > most_filled)) {
            *recognised = known;
            most_filled = filled;
            best = index;
        }
    }
    return best;
}

static bool suits(const FieldSpec *spec, Cell cell) {
    double number;
    if (g_str_equal(spec->key, "grid_reference"))
        return grid_reference_read(cell.text, &number, &number) != NULL;
    if (spec->kind != VALUE_COORDINATE)
        return spec->kind != VALUE_DATE || strpbrk(cell.text, "0123456789");
    return !read_degrees(cell, &number) || read_number(cell, &(Notation){0}, &number, NULL) == AMBIGUOUS_NUMBER;
}

/* A guess has to be borne out by the cells. Of two, the likelier is the one in degrees, or with more different ids. */
static Meaning guess_column(const Import *import, int at, const char *heading) {
    Meaning meaning = heading_guess(heading, import->settings.list);
    g_autoptr(GHashTable) different = g_hash_table_new(g_str_hash, g_str_equal);
    int filled = 0, suiting = 0, large = 0,
        end = MIN((int)import->sheet->rows->len, import->heading_index + 1 + CELLS_TRIED);
    for (int index = import->heading_index + 1; meaning.spec && index < end; index++) {
        Cell cell = sheet_cell(import->sheet, index, at);
        if (value_is_blank(cell, meaning.spec->kind))
            continue;
        filled++;
        suiting += suits(meaning.spec, cell);
        large += fabs(g_ascii_strtod(cell.text, NULL)) > 180;
        g_hash_table_add(different, (char *)cell.text);
    }
    if (2 * suiting <= filled)
        return (Meaning){0};
    if (meaning.spec->kind == VALUE_ID)
        meaning.rank += RANK_OF_A_WORD * (1 - (int)g_hash_table_size(different)) / CELLS_TRIED;
    if (word_position("lat lon", meaning.spec->key) >= 0 && 2 * large > filled)
        meaning.rank += 3 * RANK_OF_A_WORD;
    meaning.rank += meaning.spec->kind == VALUE_TEXT ? at : 0;
    return meaning;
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
        Meaning known = heading_meaning(text, import->settings.list);
        known.rank = sheet->has_geometry && at < 2 ? -1 : known.rank;
        import->columns[at].meaning = known.spec ? known : guess_column(import, at, text);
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
    Meaning meaning = setting_meaning(field, import->settings.list);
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
    return spec ? import->column_of[field_spec_number(spec)] : NO_COLUMN;
}

void column_unbind(Import *import, int at) {
    if (at == NO_COLUMN)
        return;
    import->column_of[field_spec_number(import->columns[at].meaning.spec)] = NO_COLUMN;
    import->columns[at].meaning.spec = NULL;
}

static bool is_likeliest(const Import *import, const Meaning *meaning) {
    for (int at = 0; at < import->sheet->width; at++)
        if (import->columns[at].meaning.spec == meaning->spec && import->columns[at].meaning.rank < meaning->rank)
            return false;
    return true;
}

static void bind_likeliest(Import *import) {
    for (int at = 0; at < import->sheet->width; at++) {
        Meaning *meaning = &import->columns[at].meaning;
        int *bound = meaning->spec ? &import->column_of[field_spec_number(meaning->spec)] : NULL;
        if (bound && *bound != NO_COLUMN && import->columns[*bound].meaning.rank == meaning->rank &&
            is_likeliest(import, meaning))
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

/* The grid that the first reference or square in the column belongs to, or NULL. */
static const char *lettered_grid(const Import *import, int at) {
    const char *code = NULL;
    for (int index = import->heading_index + 1; at != NO_COLUMN && !code && index < (int)import->sheet->rows->len;
         index++)
        code = grid_reference_read(sheet_cell(import->sheet, index, at).text, &(double){0}, &(double){0});
    return code;
}

/* Degrees are preferred to a grid, unless the grid's system or columns are named. Letters name their grid. */
static void choose_coordinates(Import *import) {
    int lat = import_column(import, "lat"), lon = import_column(import, "lon"),
        both = import_column(import, "position");
    int x = import_column(import, "x"), y = import_column(import, "y");
    int reference = import_column(import, "grid_reference"), square = import_column(import, "grid_square");
    bool has_degrees = (lat != NO_COLUMN && lon != NO_COLUMN) || both != NO_COLUMN;
    bool on_grid = x != NO_COLUMN && y != NO_COLUMN &&
                   (import->settings.crs || !has_degrees || import->columns[x].meaning.rank < 0);
    bool is_split = !on_grid && (both == NO_COLUMN || (lat != NO_COLUMN && lon != NO_COLUMN));
    import->x_column = on_grid ? x : is_split ? lon : both;
    import->y_column = on_grid ? y : is_split ? lat : both;
    import->crs = import->settings.crs ? import->settings.crs : import->sheet->crs;
    if (on_grid && !import->crs)
        import->crs = lettered_grid(import, square);
    if (lettered_grid(import, reference) &&
        ((!has_degrees && !(on_grid && import->crs)) || import->columns[reference].meaning.rank < 0)) {
        import->x_column = import->y_column = reference;
        import->crs = lettered_grid(import, reference);
    }
    int candidates[] = {
        lat, lon, both, x, y, reference, import->x_column == x && lettered_grid(import, square) ? NO_COLUMN : square};
    for (size_t i = 0; i < G_N_ELEMENTS(candidates); i++)
        if (candidates[i] != import->x_column && candidates[i] != import->y_column)
            column_unbind(import, candidates[i]);
}

static void choose_id(Import *import) {
    const FieldSpec *spec =
        field_spec_find(import->settings.list == LIST_VISITS ? "location" : "id", import->settings.list);
    int *bound = &import->column_of[field_spec_number(spec)];
    import->id_column = *bound;
    /* A laboratory's list of rejections may have nothing else. */
    if (import_column(import, "visit_id") != NO_COLUMN ||
        (import_column(import, "sample_id") != NO_COLUMN && import_column(import, "date") == NO_COLUMN))
        return;
    for (int at = 0; at < import->sheet->width && *bound == NO_COLUMN; at++) {
        g_auto(GStrv) words = split_words(import->columns[at].heading);
        if (words[0] &&
            (word_position("id code ref", words[g_strv_length(words) - 1]) >= 0 || g_str_equal(words[0], "ref")) &&
            import->columns[at].heading[0] != '@' && !import->columns[at].meaning.spec)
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
    for (int i = 0; i < MOST_FIELD_SPECS; i++)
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
