/* Says how each column was read. */
#include <string.h>

#include "api/json/json_text.h"
#include "api/lists/import/grid_offers.h"
#include "api/lists/import/import.h"
#include "api/lists/import/reading.h"
#include "api/text/words.h"

static const char *unit_name(int seconds) {
    static const char *const names[] = {"seconds", "minutes", "hours", "days", "weeks", "months", "years"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        if (unit_seconds(names[i]) == seconds)
            return names[i];
    return NULL;
}

/* How a bare number or date in the column was taken; NULL if there is nothing to say. */
static const char *reading_of(const Import *import, const Meaning *meaning) {
    static const char *const orders[] = {NULL, "day first", "month first"};
    if (!meaning->spec)
        return NULL;
    if (meaning->spec->kind == VALUE_DATE)
        return orders[import->notation.date_order];
    return meaning->spec->usual_unit_s > 0
               ? unit_name(meaning->unit.seconds > 0 ? meaning->unit.seconds : meaning->spec->usual_unit_s)
               : NULL;
}

void import_put_report(GString *out, const Import *import) {
    put_integer(out, "rows", import->entries->len);
    put_open(out, "columns", '[');
    for (int at = 0; at < MAX_SHEET_COLUMNS; at++) {
        const Column *column = &import->columns[at];
        if (!column->is_used)
            continue;
        put_open(out, NULL, '{');
        put_string(out, "column", column_letters(at).text);
        put_string(out, "heading", column->heading);
        put_string(out, "field", column->meaning.spec ? column->meaning.spec->key : "meta");
        put_string(out, "read_as", reading_of(import, &column->meaning));
        put_close(out, '}');
    }
    put_close(out, ']');
    put_open(out, "grids", '[');
    for (guint i = 0; import->offers && i < import->offers->len; i++) {
        const GridOffer *offer = &g_array_index(import->offers, GridOffer, i);
        put_open(out, NULL, '{');
        put_string(out, "crs", offer->code);
        put_string(out, "name", offer->name);
        put_string(out, "where", offer->where);
        put_close(out, '}');
    }
    put_close(out, ']');
    put_open(out, "notes", '[');
    for (guint i = 0; i < import->notes->len; i++)
        put_string(out, NULL, import->notes->pdata[i]);
    put_close(out, ']');
}

GString *import_report_text(const Import *import) {
    GString *out = g_string_new("");
    for (int at = 0; at < MAX_SHEET_COLUMNS && import->settings.list != LIST_ROWS; at++) {
        const Column *column = &import->columns[at];
        const char *reading = reading_of(import, &column->meaning);
        if (!column->is_used)
            continue;
        g_string_append_printf(out, "%-3s", column_letters(at).text);
        append_printable(out, column->heading);
        g_string_append_printf(out, " -> %s%s%s\n", column->meaning.spec ? column->meaning.spec->key : "meta",
                               reading ? ", read as " : "", reading ? reading : "");
    }
    for (guint i = 0; i < import->notes->len; i++) {
        append_printable(out, import->notes->pdata[i]);
        g_string_append_c(out, '\n');
    }
    return out;
}
