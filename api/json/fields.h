/* Typed reading of a JSON tree. A wrong value is listed with its pointer and read as the fallback, so that one pass
 * finds every error. An absent or null value is read as the fallback too. */
#pragma once

#include "api/json/document.h"
#include "records/names.h"

typedef struct Field {
    json_t *json;               /* NULL if absent or null */
    const struct Field *parent; /* must outlive this one */
    const char *key;            /* NULL for an array's item */
    int index;
    Errors *errors;
} Field;

/* An object being read. It remembers the keys asked for; any other is unknown. */
typedef struct {
    Field field;
    const char *known[64];
    int known_count;
} Object;

Field field_root(json_t *json, Errors *errors);
void field_error(Field field, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Whether an error is listed at just that field. */
bool field_has_error(Field field);
/* Lists an error if the field is absent from an object that is there. `what` completes "give ...". */
Field field_required(Field field, const char *what);

Object object_open(Field field);
Field object_field(Object *object, const char *key);
/* Lists the unknown keys. `name` and `meta` are always known. */
void object_close(Object *object);
/* A member that no Object has to know of. The owner may have no JSON, where only the pointer is wanted. */
Field field_member(const Field *owner, const char *key);

/* The length of an array; 0 if it is absent, wrong or longer than `most`. */
int field_length(Field field, int most);
void field_refuse_length(Field field, size_t length, int most);
/* An item of an array. A null item is not absent: it is a value of the wrong type. */
Field field_item(const Field *array, int index);

/* 7.0 is a whole number. */
int64_t field_integer(Field field, int64_t least, int64_t most, int64_t fallback);
int field_int(Field field, int least, int most, int fallback);
double field_number(Field field, double least, double most, double fallback);
bool field_boolean(Field field, bool fallback);
const char *field_string(Field field);
/* A non-empty string, or an integer as its digits, kept in `strings`. NULL if absent or wrong. */
const char *field_id(Field field, GStringChunk *strings);
/* The same, but that it points into the JSON; only an integer's digits go into the arena. */
const char *field_borrow_id(Field field, Arena *arena);
/* The index of one of the NULL-terminated `choices`. */
int field_choice(Field field, const char *const *choices, int fallback);
int field_date(Field field, int fallback);
Seconds field_clock(Field field, Seconds fallback);
