/* Many rows as one parameter, which a statement opens with json_to_recordset. */
#pragma once

#include "db/connection.h"
#include "db/rows.h"
#include "records/visit.h"

/* It lives in db_arena. */
typedef struct {
    GString *json;
} Batch;

Batch batch_new(Db *db);
/* Starts the next row. */
void batch_row(Batch batch);

/* A NULL text and NO_DATE are SQL's NULL. */
void batch_text(Batch batch, const char *column, const char *value);
void batch_integer(Batch batch, const char *column, int64_t value);
void batch_boolean(Batch batch, const char *column, bool value);
void batch_date(Batch batch, const char *column, int date);
/* The columns between these two make one JSON object. */
void batch_open_object(Batch batch, const char *column);
void batch_close_object(Batch batch);

/* Call once, after the last row. */
const char *batch_parameter(Batch batch);
/* Rows of one column, `name`. NULL if there are none. */
const char *names_parameter(Db *db, Names names);
/* Rows of `id`, `first_day` and `last_day`. */
const char *places_parameter(Db *db, PlacesDays places);

/* The first column of each row. */
Names rows_names(Db *db, const Rows *rows);

/* Where a key's column may not be NULL, the empty text stands for none. */
static inline const char *empty_if_null(const char *text) {
    return text ? text : "";
}
