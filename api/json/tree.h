/* Small reads and edits of an area's tree, which has been validated before. */
#pragma once

#include "api/json/fields.h"

/* NULL for null. */
json_t *tree_get(const json_t *object, const char *key);
int tree_int(const json_t *object, const char *key, int fallback);
int tree_date(const json_t *object, const char *key, int fallback);
void tree_set_date(json_t *object, const char *key, int date);
/* The array under that key, made if need be. */
json_t *tree_list(json_t *object, const char *key);

/* Moves the members with these keys, which spaces divide. With `to` NULL it drops them. */
void tree_move(json_t *from, json_t *to, const char *keys);
void tree_drop_nulls(json_t *list);

typedef struct {
    char text[260];
} IdText;

/* An id as text; empty if it is absent or wrong. */
IdText tree_id(const json_t *object, const char *key);
/* Each item's index, by its id. */
GHashTable *tree_index(const json_t *list);
/* -1 if it is not there. */
int tree_index_find(GHashTable *index, const char *id);
