/* A workbook keeps dates, times and ids such as 007 as plain numbers. Only a cell's style tells them apart. */
#pragma once

#include "api/lists/sheets/package.h"
#include "api/text/dates.h"

/* How each style shows a number. A positive value is the number of digits that zeros fill it to. */
enum { SHOWN_PLAIN = 0, SHOWN_AS_DATE = -1, SHOWN_AS_TIME = -2 };

/* Appends an int for each style. Returns false after an error. */
bool xlsx_read_styles(Package *package, const char *path, GArray *styles);
/* Returns whether the text is still a plain number. */
bool xlsx_show_number(double number, int style, int date_zero, DateText *text);
