/* `name` and `meta`, which any object may carry, and which come back unchanged. */
#pragma once

#include "api/json/json_text.h"
#include "records/items.h"

/* Has the arena keep the JSON, which may be NULL, and returns it. */
json_t *arena_keep_json(Arena *arena, json_t *json);

/* NULL if it has none. */
json_t *identity_meta(const Identity *identity);
/* Takes the `name` and `meta` that `from` (any JSON object, or NULL) has, in place of the identity's own. */
void identity_take_labels(Arena *arena, Identity *identity, struct json_t *from);

/* Each of these writes those that there are, as members of an open object. */
void put_labels(GString *out, const Identity *identity);
void put_labels_as(GString *out, const char *name_key, const char *meta_key, const Identity *identity);
void put_source_labels(GString *out, const json_t *source);
