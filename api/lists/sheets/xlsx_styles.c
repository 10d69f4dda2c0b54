#include "api/lists/sheets/xlsx_styles.h"

#include <math.h>
#include <string.h>

enum { MOST_STYLES = 65536, MOST_PADDED_DIGITS = 20, LAST_DATE_NUMBER = 400000 };

static int style_of_code(const char *code) {
    size_t zeros = strspn(code, "0");
    if (code[zeros] == '\0')
        return zeros > 1 ? (int)MIN(zeros, MOST_PADDED_DIGITS) : SHOWN_PLAIN;
    int style = SHOWN_PLAIN;
    for (const char *at = code; *at; at++) {
        char letter = g_ascii_tolower(*at);
        /* Quoted text, colours and locales say nothing, but [h] and [mm] are elapsed time. */
        const char *end = letter == '"' ? strchr(at + 1, '"') : letter == '[' ? strchr(at, ']') : NULL;
        if (letter == '[' && end > at + 1 && at + 1 + strspn(at + 1, "hmsHMS") == end)
            style = SHOWN_AS_TIME;
        if (end)
            at = end;
        else if (strchr("\\_*", letter) && at[1])
            at++;
        else if (letter == 'd' || letter == 'y')
            return SHOWN_AS_DATE;
        else if (letter == 'h' || letter == 's')
            style = SHOWN_AS_TIME;
    }
    return style;
}

/* ECMA-376, 18.8.30. */
static int built_in_style(gint64 id) {
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47))
        return SHOWN_AS_TIME;
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? SHOWN_AS_DATE : SHOWN_PLAIN;
}

typedef struct {
    GArray *styles;
    GHashTable *codes; /* by id */
    bool in_cell_styles;
} Styles;

static void on_open(void *context, const char *name, const char **attributes) {
    Styles *read = context;
    const char *id = xml_attribute(attributes, "numFmtId");
    read->in_cell_styles |= strcmp(name, "cellXfs") == 0;
    if (strcmp(name, "numFmt") == 0 && g_hash_table_size(read->codes) < MOST_STYLES &&
        !g_hash_table_contains(read->codes, id)) {
        int style = style_of_code(xml_attribute(attributes, "formatCode"));
        g_hash_table_insert(read->codes, g_strdup(id), g_memdup2(&style, sizeof style));
    } else if (strcmp(name, "xf") == 0 && read->in_cell_styles && read->styles->len < MOST_STYLES) {
        const int *own = g_hash_table_lookup(read->codes, id);
        g_array_append_vals(read->styles, &(int){own ? *own : built_in_style(g_ascii_strtoll(id, NULL, 10))}, 1);
    }
}

bool xlsx_read_styles(Package *package, const char *path, GArray *styles) {
    g_autoptr(GHashTable) codes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    return package_read(package, path, (XmlHandlers){on_open, NULL}, &(Styles){styles, codes, false});
}

bool xlsx_show_number(double number, int style, int date_zero, DateText *text) {
    bool is_in_range = number >= 0 && number < LAST_DATE_NUMBER;
    if (style == SHOWN_AS_DATE && is_in_range && number >= 2) {
        long long seconds = llround(number * SECONDS_PER_DAY), clock = seconds % SECONDS_PER_DAY;
        *text = date_text(date_zero + (int)(seconds / SECONDS_PER_DAY));
        size_t length = strlen(text->text);
        if (clock > 0)
            g_snprintf(text->text + length, sizeof text->text - length, " %02lld:%02lld:%02lld", clock / 3600,
                       clock / 60 % 60, clock % 60);
    } else if (style < 0 && is_in_range) {
        long long seconds = llround(number * SECONDS_PER_DAY);
        g_snprintf(text->text, sizeof text->text, "%02lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60,
                   seconds % 60);
    } else if (style > 0 && number >= 0 && number < 1e15 && number == floor(number)) {
        g_snprintf(text->text, sizeof text->text, "%0*lld", style, llround(number));
    } else {
        /* A spreadsheet shows 15 digits, and so 0.3 where the file has 0.30000000000000004. */
        g_ascii_formatd(text->text, sizeof text->text, "%.15g", number);
        return true;
    }
    return false;
}
