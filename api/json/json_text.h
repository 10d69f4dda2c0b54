/* Writes JSON straight into a string. A roster is too large to pass through jansson's tree, and jansson prints 0.1 as
 * 0.10000000000000001.
 *
 * Each function adds the comma that is due. `key` is NULL for an array's item or the top value. */
#pragma once

#include <glib.h>
#include <jansson.h>
#include <stdbool.h>
#include <stdint.h>

/* `bracket` is '{' or '['. */
void put_open(GString *out, const char *key, char bracket);
void put_close(GString *out, char bracket);
/* NULL is written as null. */
void put_string(GString *out, const char *key, const char *value);
void put_integer(GString *out, const char *key, int64_t value);
/* With the fewest digits that read back as the same number. */
void put_real(GString *out, const char *key, double value);
void put_boolean(GString *out, const char *key, bool value);
/* NO_DATE is written as null. */
void put_date(GString *out, const char *key, int date);
/* `json` is already JSON: a value, or with no key any run of members. NULL is written as null. */
void put_raw(GString *out, const char *key, const char *json);
void put_tree(GString *out, const char *key, const json_t *value);

/* The tree as compact text, to be freed with g_free. */
char *json_text(const json_t *value);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)
