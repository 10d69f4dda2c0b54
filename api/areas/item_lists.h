/* A problem's four lists of items, whatever their kind. */
#pragma once

#include "api/json/fields.h"
#include "records/problem.h"

int item_list_count(const ProblemRecord *problem, ItemKind kind);
/* The item's record starts with its identity, so this may be cast to that. */
Identity *item_list_at(const ProblemRecord *problem, ItemKind kind, int index);

/* Reads an item into that place of its list, or onto its end. Its errors go under /KIND/INDEX. */
void item_list_read(Arena *arena, ProblemRecord *problem, ItemKind kind, int index, json_t *item, Errors *errors);
void item_list_remove(ProblemRecord *problem, ItemKind kind, int index);

/* Gives a copy of a problem lists of its own, so that their items can be changed in place. */
void item_lists_unshare(Arena *arena, ProblemRecord *problem);

/* Finds items by id, for as long as no item is added to their list or taken from it. */
typedef struct {
    GHashTable *by_id[ITEM_KIND_COUNT];
} ItemIndex;

ItemIndex item_index_new(Arena *arena, const ProblemRecord *problem);
/* Each is NULL if there is none. So may the id be. */
void *item_index_find(const ItemIndex *index, ItemKind kind, const char *id);
/* A location's, or else a request's. */
PlaceRecord *item_index_place(const ItemIndex *index, const char *id);
