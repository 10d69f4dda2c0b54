/* Reads a table from delimited text. */
#pragma once

#include "api/lists/sheets/sheet.h"

/* Both names are as in SheetChoice. Returns NULL after an error. */
Sheet *csv_read(GBytes *bytes, const char *encoding, const char *delimiter, Errors *errors);
