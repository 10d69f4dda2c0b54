/* Numbers and dates as people write them. Each reader returns NULL, or what is wrong with the text. */
#pragma once

#include "api/lists/sheets/sheet.h"

typedef enum { ORDER_UNKNOWN, ORDER_DAY_FIRST, ORDER_MONTH_FIRST } DateOrder;

typedef struct {
    char decimal_mark; /* 0 if unknown */
    DateOrder date_order;
    int date_zero;
} Notation;

/* What a reader returns for text that only the notation could decide. */
extern const char AMBIGUOUS_NUMBER[], AMBIGUOUS_DATE[];

/* What the text proves of the file's notation, if anything. */
char decimal_mark_shown(const char *text);
DateOrder date_order_shown(const char *text);

/* With `rest`, other text may follow the number. */
const char *read_number(Cell cell, const Notation *notation, double *number, const char **rest);
/* Decimal degrees, or degrees, minutes and seconds, with or without N, S, E or W. */
const char *read_degrees(Cell cell, double *degrees);
const char *read_date(Cell cell, const Notation *notation, int *date);

/* From 1, for a name or its first three letters or more, in lower case; otherwise 0. */
int month_named(const char *word);
