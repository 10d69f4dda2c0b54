/* What the steps of an import share. */
#pragma once

#include "api/lists/import/grid.h"
#include "api/lists/import/notation.h"
#include "api/lists/import/settings.h"
#include "api/lists/import/world.h"

enum { NO_COLUMN = -1 };

typedef struct {
    const char *heading; /* unique, and never empty */
    Meaning meaning;     /* with no spec, the column goes to meta */
    bool is_used;        /* has a heading or a value */
} Column;

typedef struct {
    int index; /* of its row in the sheet */
    json_t *item;
    bool is_bad, has_point;
    bool is_gathered; /* it has become a duty of an earlier entry */
    double x, y;      /* as written; then longitude and latitude */
} Entry;

struct Import {
    ImportSettings settings;
    Sheet *sheet;
    int heading_index;
    Column columns[MAX_SHEET_COLUMNS];
    int column_of[MOST_FIELD_SPECS];
    json_t *default_of[MOST_FIELD_SPECS];
    int id_column, x_column, y_column;
    const char *crs; /* as named, or as the list shows it; or NULL */
    bool is_on_grid;
    GArray *offers; /* of GridOffer, where the list needs a grid and names none; or NULL */

    Notation notation;
    GArray *entries;
    GPtrArray *listed; /* the entries behind the last import_items */
    GPtrArray *notes;
    GHashTable *noted; /* the readings that have a note */
    Errors errors;
    bool is_refused;       /* by an error that skipping rows cannot cure */
    bool was_ambiguous[2]; /* a number; a date */
};

static inline Entry *import_entry(const Import *import, guint index) {
    return &g_array_index(import->entries, Entry, index);
}

int import_column(const Import *import, const char *key);

/* A message is whole sentences, and names flags as the command line has them. With no entry, it refuses the file. */
void import_error(Import *import, Entry *entry, int column, const char *format, ...) G_GNUC_PRINTF(4, 5);
void import_note(Import *import, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Says, once for each text, how a frequency, season or span of hours was read. The column may be NO_COLUMN, for none.
 */
void import_note_reading(Import *import, int column, const char *text, const json_t *value);
/* Quotes the cell, and goes on with `why`. An ambiguous one is said once, and cannot be skipped. */
void import_reject_cell(Import *import, Entry *entry, int column, const char *why);
/* Takes over errors about the file as a whole. */
void import_refuse_with(Import *import, Errors *errors);

/* The steps, in order. */
int headings_find(const Sheet *sheet, const ImportSettings *settings, int *recognised);
void columns_bind(Import *import);
void duties_settle_columns(Import *import);
void notation_settle(Import *import);
void defaults_read(Import *import);
void rows_read(Import *import);
void positions_read(Import *import);
void samplers_settle_columns(Import *import);
void samplers_shape(Import *import);
void outliers_find(Import *import);
/* Returns false if it has no place in degrees. */
bool area_middle(const json_t *area, Point *centre);
/* Lists an error that offers the grids that would fit the points as they are written. */
void grid_ask(Import *import);
/* Swaps each point's two numbers if the grid puts its northing first, and that is how the list fits it. */
void grid_settle_order(Import *import, const Grid *grid);
void rows_check_complete(Import *import);

void duties_gather(Import *import);

/* A copy of a stored item as a row would give it: for a duty, which may be empty, its fields beside the location's. */
json_t *duty_row_of(const json_t *stored, const char *duty);
void column_unbind(Import *import, int at);
