#include "db/batch.h"

static void free_text(void *text) {
    g_string_free(text, true);
}

Batch batch_new(Db *db) {
    return (Batch){arena_adopt(db_arena(db), g_string_new("["), free_text)};
}

static bool has_rows(Batch batch) {
    return batch.json->len > strlen("[");
}

void batch_row(Batch batch) {
    g_string_append(batch.json, has_rows(batch) ? "},{" : "{");
}

static void append_quoted(GString *json, const char *text) {
    g_string_append_c(json, '"');
    for (const char *at = text; *at; at++) {
        if ((unsigned char)*at < ' ' || *at == '"' || *at == '\\')
            g_string_append_printf(json, "\\u%04x", (unsigned)*at);
        else
            g_string_append_c(json, *at);
    }
    g_string_append_c(json, '"');
}

static void append_column(Batch batch, const char *column) {
    g_assert(has_rows(batch));
    if (batch.json->str[batch.json->len - 1] != '{')
        g_string_append_c(batch.json, ',');
    append_quoted(batch.json, column);
    g_string_append_c(batch.json, ':');
}

void batch_text(Batch batch, const char *column, const char *value) {
    append_column(batch, column);
    if (value)
        append_quoted(batch.json, value);
    else
        g_string_append(batch.json, "null");
}

void batch_integer(Batch batch, const char *column, int64_t value) {
    append_column(batch, column);
    g_string_append(batch.json, integer_text(value).text);
}

void batch_boolean(Batch batch, const char *column, bool value) {
    append_column(batch, column);
    g_string_append(batch.json, value ? "true" : "false");
}

void batch_date(Batch batch, const char *column, int date) {
    batch_text(batch, column, DATE_PARAMETER(date));
}

void batch_open_object(Batch batch, const char *column) {
    append_column(batch, column);
    g_string_append_c(batch.json, '{');
}

void batch_close_object(Batch batch) {
    g_string_append_c(batch.json, '}');
}

const char *batch_parameter(Batch batch) {
    return g_string_append(batch.json, has_rows(batch) ? "}]" : "]")->str;
}

const char *names_parameter(Db *db, Names names) {
    if (names.count == 0)
        return NULL;
    Batch batch = batch_new(db);
    ARRAY_EACH (name, names) {
        batch_row(batch);
        batch_text(batch, "name", *name);
    }
    return batch_parameter(batch);
}

const char *places_parameter(Db *db, PlacesDays places) {
    Batch batch = batch_new(db);
    ARRAY_EACH (days, places) {
        batch_row(batch);
        batch_text(batch, "id", days->place);
        batch_date(batch, "first_day", days->from);
        batch_date(batch, "last_day", days->to);
    }
    return batch_parameter(batch);
}

Names rows_names(Db *db, const Rows *rows) {
    Names names;
    ARRAY_MAKE(db_arena(db), names, rows_count(rows));
    for (int row = 0; row < names.count; row++)
        names.items[row] = rows_text(rows, row, 0);
    return names;
}
