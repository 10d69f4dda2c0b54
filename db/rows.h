/* Statements and their results. Only db/ uses this: what it hands out are records. */
#pragma once

#include "records/names.h"

typedef struct Db Db;
typedef struct pg_result Rows;

/* Each is written in a .sql file beside the C file that uses it, and made by its SQL_ macro. Parameters are text, and
 * NULL is SQL's NULL. */
typedef struct {
    const char *sql;
    int count;
    const char *const *parameters;
} Statement;

/* Returns NULL on failure. Every query has a timeout. The caller frees the result. */
Rows *db_query(Db *db, Statement statement);
/* The same, but db_arena owns the result, so records may point at its text. */
Rows *db_select(Db *db, Statement statement);
/* Returns the number of rows touched. */
int db_execute(Db *db, Statement statement);
/* Returns the first value as a new string, or NULL if there is none. */
char *db_value(Db *db, Statement statement);
/* Any number of statements, with no parameters and ten minutes. Call it in a transaction. */
void db_script(Db *db, const char *sql);

/* These accept NULL as no rows. */
int rows_count(const Rows *rows);
/* NULL for SQL's NULL. */
const char *rows_text(const Rows *rows, int row, int column);
/* These give 0 or false for SQL's NULL. */
int64_t rows_integer(const Rows *rows, int row, int column);
double rows_real(const Rows *rows, int row, int column);
bool rows_boolean(const Rows *rows, int row, int column);
/* NO_DATE for SQL's NULL. Select it as `day - date '1970-01-01'`, since a date's own text depends on the session. */
int rows_date(const Rows *rows, int row, int column);
/* The index of its text among the NULL-terminated choices, of which it must be one. */
int rows_choice(const Rows *rows, int row, int column, const char *const *choices);
void rows_free(Rows *rows);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Rows, rows_free)

/* A parameter's text. It lasts until the end of the C statement that makes it. */
typedef struct {
    char text[24];
} ParameterText;

ParameterText integer_text(int64_t value);
/* YYYY-MM-DD, or empty for NO_DATE. */
ParameterText iso_date_text(int date);

static inline const char *boolean_text(bool value) {
    return value ? "t" : "f";
}

static inline const char *null_if_empty(const char *text) {
    return *text ? text : NULL;
}

#define DATE_PARAMETER(date) null_if_empty(iso_date_text(date).text)
#define PAGE_CURSOR(page) integer_text((page).cursor).text
#define PAGE_ROWS(page) integer_text((page).limit + 1).text
