/* Reads a spreadsheet's list of locations, samplers, laboratories or visits as JSON items. */
#pragma once

#include "api/json/errors.h"
#include "api/lists/import/settings.h"

Import *import_read(GBytes *bytes, const ImportSettings *settings);
void import_free(Import *import);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Import, import_free)

/* Whether the items may be used: there are no errors, or only rows have some and those are to be skipped. */
bool import_is_usable(const Import *import);
/* Whether skipping the bad rows would make them so. */
bool import_may_skip(const Import *import);
/* The items of the good rows, as a new array. */
json_t *import_items(Import *import);
/* Takes over the errors that a later check found in the array last given by import_items. Its item N is at
 * `pointer`/indices[N], or with no indices at `pointer`/N. */
void import_blame(Import *import, Errors *errors, const char *pointer, const GArray *indices);
/* In the order of the rows. */
Errors *import_errors(Import *import);

/* How each column was read, and what else the user should know: as JSON members, or as lines. */
void import_put_report(GString *out, const Import *import);
GString *import_report_text(const Import *import);
