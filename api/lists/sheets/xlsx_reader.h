/* Reads a table from a workbook. */
#pragma once

#include "api/lists/sheets/sheet.h"

/* `name` is that of a sheet, its number, or NULL for the first. Returns NULL after an error. */
Sheet *xlsx_read(GBytes *bytes, const char *name, Errors *errors);
