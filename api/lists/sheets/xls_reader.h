/* Reads a sheet of an old Excel workbook, through FreeXL. */
#pragma once

#include "api/lists/sheets/sheet.h"

/* `name` is as in SheetChoice. Returns NULL after an error. */
Sheet *xls_read(GBytes *bytes, const char *name, Errors *errors);
