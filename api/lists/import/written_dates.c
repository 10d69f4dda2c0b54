#include <string.h>

#include "api/lists/import/fields.h"
#include "api/lists/import/notation.h"
#include "api/text/dates.h"

const char AMBIGUOUS_DATE[] = "could have the day or the month first, and no other date decides it. Say which with "
                              "--date-order dmy or --date-order mdy";

/* A spreadsheet's numbers for 1954 and 2119. */
enum { LEAST_DATE_NUMBER = 20000, MOST_DATE_NUMBER = 80000 };

/* The first three numbers or month names. A time of day may follow them. */
typedef struct {
    int values[3], digits[3];
    int count, month_at;
} Parts;

int month_named(const char *word) {
    static const char *const months[] = {"january", "february", "march",     "april",   "may",      "june",
                                         "july",    "august",   "september", "october", "november", "december"};
    for (int i = 0; i < COUNT_OF(months) && strlen(word) >= 3; i++)
        if (g_str_has_prefix(months[i], word))
            return i + 1;
    return 0;
}

static Parts split_date(const char *text) {
    g_auto(GStrv) words = split_words(text);
    Parts parts = {.month_at = -1};
    for (char **word = words; *word && parts.count < 3; word++) {
        int month = month_named(*word), digits = (int)strspn(*word, "0123456789");
        if (month > 0)
            parts.month_at = parts.count;
        else if (digits == 0 || digits > 8)
            continue;
        parts.values[parts.count] = month > 0 ? month : (int)g_ascii_strtoll(*word, NULL, 10);
        parts.digits[parts.count++] = digits;
    }
    return parts;
}

DateOrder date_order_shown(const char *text) {
    Parts parts = split_date(text);
    if (parts.count < 3 || parts.month_at >= 0 || parts.digits[0] > 2 || (parts.values[0] > 12 && parts.values[1] > 12))
        return ORDER_UNKNOWN;
    if (parts.values[1] > 12)
        return ORDER_MONTH_FIRST;
    /* Wherever dates are written with points, the day comes first. */
    return parts.values[0] > 12 || text[parts.digits[0]] == '.' ? ORDER_DAY_FIRST : ORDER_UNKNOWN;
}

static const char *compose(int year, int month, int day, int *date) {
    DateText text;
    g_snprintf(text.text, sizeof text.text, "%04d-%02d-%02d", year >= 100 ? year : year + (year < 70 ? 2000 : 1900),
               month, day);
    return date_parse(text.text, date)
               ? NULL
               : "is not a date that exists, in the order of the other dates. Write it as 2027-01-31";
}

const char *read_date(Cell cell, const Notation *notation, int *date) {
    Parts parts = split_date(cell.text);
    const int *value = parts.values;
    bool is_number = cell.text[strspn(cell.text, "0123456789.,")] == '\0' && parts.count < 3;
    if (is_number && value[0] >= LEAST_DATE_NUMBER && value[0] <= MOST_DATE_NUMBER) {
        *date = notation->date_zero + value[0];
        return NULL;
    }
    if (parts.digits[0] == 8)
        return compose(value[0] / 10000, value[0] / 100 % 100, value[0] % 100, date);
    if (parts.count < 3 || parts.month_at == 2 ||
        (parts.digits[0] != 4 && parts.digits[2] != 2 && parts.digits[2] != 4))
        return "is not a date. Write it as 2027-01-31";
    if (parts.digits[0] == 4)
        return compose(value[0], value[1], value[2], date);
    DateOrder order = parts.month_at < 0    ? notation->date_order
                      : parts.month_at == 0 ? ORDER_MONTH_FIRST
                                            : ORDER_DAY_FIRST;
    if (order == ORDER_UNKNOWN && value[0] != value[1] && value[0] <= 12)
        return AMBIGUOUS_DATE;
    return order == ORDER_MONTH_FIRST ? compose(value[2], value[0], value[1], date)
                                      : compose(value[2], value[1], value[0], date);
}
