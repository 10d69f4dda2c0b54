#include "db/rows.h"

#include <inttypes.h>
#include <libpq-fe.h>

enum { JULIAN_DAY_OF_1970 = 719163 };

int rows_count(const Rows *rows) {
    return rows ? PQntuples(rows) : 0;
}

const char *rows_text(const Rows *rows, int row, int column) {
    return row >= rows_count(rows) || PQgetisnull(rows, row, column) ? NULL : PQgetvalue(rows, row, column);
}

int64_t rows_integer(const Rows *rows, int row, int column) {
    const char *text = rows_text(rows, row, column);
    return text ? g_ascii_strtoll(text, NULL, 10) : 0;
}

double rows_real(const Rows *rows, int row, int column) {
    const char *text = rows_text(rows, row, column);
    return text ? g_ascii_strtod(text, NULL) : 0;
}

bool rows_boolean(const Rows *rows, int row, int column) {
    return g_strcmp0(rows_text(rows, row, column), "t") == 0;
}

int rows_choice(const Rows *rows, int row, int column, const char *const *choices) {
    int choice = 0;
    while (choices[choice] && g_strcmp0(choices[choice], rows_text(rows, row, column)) != 0)
        choice++;
    g_assert(choices[choice]);
    return choice;
}

int rows_date(const Rows *rows, int row, int column) {
    const char *text = rows_text(rows, row, column);
    if (!text)
        return NO_DATE;
    char *rest;
    int date = (int)g_ascii_strtoll(text, &rest, 10);
    g_assert(*rest == '\0');
    return date;
}

void rows_free(Rows *rows) {
    PQclear(rows);
}

ParameterText integer_text(int64_t value) {
    ParameterText text;
    g_snprintf(text.text, sizeof text.text, "%" PRId64, value);
    return text;
}

ParameterText iso_date_text(int date) {
    ParameterText text = {""};
    if (date == NO_DATE)
        return text;
    GDate civil = {0};
    g_date_set_julian(&civil, (guint32)(date + JULIAN_DAY_OF_1970));
    g_snprintf(text.text, sizeof text.text, "%04d-%02d-%02d", g_date_get_year(&civil), g_date_get_month(&civil),
               g_date_get_day(&civil));
    return text;
}
