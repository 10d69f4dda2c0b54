#include "api/roster/formats.h"

#include <string.h>

#include "api/lists/sheets/writer.h"
#include "api/roster/exports/exports.h"
#include "api/roster/roster_table.h"

static GString *write_json(const RosterText *roster) {
    GString *out = g_string_new_len(roster->head, (gssize)strlen(roster->head) - 1);
    put_open(out, "tours", '[');
    for (guint i = 0; i < roster->tours->len; i++)
        put_raw(out, NULL, roster_text_tour(roster, i)->json);
    return g_string_append(out, "]}\n");
}

const char *const ROSTER_FORMAT_NAMES[] = {"json", "table", "csv", "xlsx", "ics", "geojson", NULL};

static const RosterFormat FORMATS[] = {
    {"json", "application/json", write_json, false},
    {"table", "text/plain; charset=utf-8", roster_table, false},
    {"csv", CSV_MEDIA_TYPE, roster_csv, true},
    {"xlsx", XLSX_MEDIA_TYPE, roster_xlsx, true},
    {"ics", "text/calendar; charset=utf-8", roster_ics, true},
    {"geojson", "application/geo+json", roster_geojson, true},
};

const RosterFormat *roster_format_find(const char *name) {
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS); i++)
        if (strcmp(FORMATS[i].name, name) == 0)
            return &FORMATS[i];
    return NULL;
}
