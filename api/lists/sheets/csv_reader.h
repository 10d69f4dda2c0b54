/* Reads a table from delimited text. */
#pragma once

#include "api/lists/sheets/sheet.h"

/* `encoding` is NULL to detect it. Returns NULL after an error. */
Sheet *csv_read(GBytes *bytes, const char *encoding, Errors *errors);
