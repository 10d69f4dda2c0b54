/* Reads a table from a file in whichever format it has. */
#pragma once

#include "api/lists/sheets/sheet.h"

typedef struct {
    const char *encoding;  /* NULL to detect it */
    const char *name;      /* of a sheet, or its number; NULL for the first */
    const char *delimiter; /* a character, or tab or space; NULL to detect it */
} SheetChoice;

/* Returns NULL after an error. */
Sheet *sheet_read(GBytes *bytes, SheetChoice choice, Errors *errors);
