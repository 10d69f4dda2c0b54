/* An area's definition: a problem with no fixed horizon, and what says how it is run. */
#pragma once

#include "api/areas/item_lists.h"
#include "api/problem/input.h"
#include "records/stored_item.h"

enum { USUAL_AREA_DAYS = 28 };

typedef struct {
    Seconds nightly_at_s; /* -1 for none */
    bool assumes_done, replans_on_change;
    Names webhooks;
} AreaRunning;

typedef struct {
    ProblemRecord problem; /* its requests are as they were given, without what they take from their locations */
    AreaRunning running;
    ARRAY_OF(LocationRecord) referred;   /* the locations that requests refer to, as last stored; some may be removed */
    GHashTable *stored[ITEM_KIND_COUNT]; /* StoredItem by id */
} Definition;

/* Reads a whole definition, or stored settings, which have no lists. It takes over the document's matrices. */
Definition definition_read(Arena *arena, Document *document, Errors *errors);
/* Adds an item at the end of its list. */
void definition_add_stored(Arena *arena, Definition *definition, const StoredItem *item, Errors *errors);
/* NULL if the item is not stored. */
const StoredItem *definition_stored(const Definition *definition, ItemKind kind, const char *id);

/* These read a stored item's text, which was validated when it was put. */
LocationRecord stored_location_read(Arena *arena, const ItemVersion *version);
RequestRecord stored_request_read(Arena *arena, const ItemVersion *version);

static inline int definition_days(const Definition *definition) {
    return definition->problem.days > 0 ? definition->problem.days : USUAL_AREA_DAYS;
}

/* A copy whose items can be changed without changing the original's. */
Definition definition_copy(Arena *arena, const Definition *definition);
/* Its problem, in which each request has what it takes from its location. The lists are the problem's own. */
ProblemRecord definition_problem(Arena *arena, const Definition *definition);

/* Builds it as a problem that starts after `today`. Returns NULL after errors. */
Input *definition_validate(Arena *arena, const Definition *definition, int today, Errors *errors);

/* Puts each of the JSON items in place of the one with its id, or at the end. With `merges`, fields that it lacks stay.
 * Returns the index of each in the definition's list, which is where its errors point. */
GArray *definition_put_items(Arena *arena, Definition *definition, ItemKind kind, const json_t *items, bool merges,
                             Errors *errors);
/* Moves the errors of those items to `pointer`/N, or with `is_single` to `pointer` itself. */
void definition_reroot_errors(Errors *errors, ItemKind kind, const GArray *indices, const char *pointer,
                              bool is_single);

/* What is stored of an item that was read from JSON. */
ItemEdit item_edit_of(Arena *arena, const ProblemRecord *problem, ItemKind kind, int index);
/* What is stored of a whole definition, beside its items. Call it before the document is read. */
char *definition_settings_text(const Document *document);
