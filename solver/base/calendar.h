/* Weeks, months and years. A date is the days since 1970-01-01. */
#pragma once

#include "solver/base/base.h"

enum { PLACES_IN_A_MONTH = 31, PLACES_IN_A_YEAR = 12 * PLACES_IN_A_MONTH };

/* 0 for Monday. */
static inline int calendar_weekday(int date) {
    return (date % 7 + 10) % 7;
}

/* A number for the date's month and day that is the same in every year, and rises through it. */
int calendar_place(int date);

/* The dates of the month, quarter or year, which is so many months long, that holds the date. */
DaySpan calendar_months_holding(int date, int months);
