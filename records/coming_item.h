/* A location with a change that holds from a later day. That change is stored as its latest version, and today's as one
 * that ends then, so it takes over with no write. A location has one such change at most. */
#pragma once

#include "records/stored_item.h"

static inline bool item_has_coming_change(const StoredItem *stored, int today) {
    return stored->effective_from > today && !item_is_removed(stored);
}

/* Such an item as it stands today, with its `coming` set. `last_ended` is its last ended version, or NULL. One that is
 * yet to start has no version of today, and keeps its own as `latest`. The result is for reading, and for the edits
 * below. */
StoredItem item_standing(const StoredItem *stored, const ItemVersion *last_ended);

static inline bool item_starts_later(const StoredItem *standing) {
    return standing->coming && standing->latest.holds_from == standing->coming->holds_from;
}

/* Adds to `changes` a location that starts on `from`, today or later. `standing` is NULL, removed, or yet to start. */
void item_apply_start(Arena *arena, const StoredItem *standing, const ItemEdit *edit, int from, EditContext context,
                      ItemChanges *changes);

typedef struct {
    ItemEdit edit;
    int from;
    Names recounted; /* the duties whose count it changes, with "" for the location's own */
} ComingEdit;

/* Adds to `changes` the location as it stands, with that change in place of any that was coming; with NULL, none. */
void item_apply_coming(Arena *arena, const StoredItem *standing, const ComingEdit *coming, ItemChanges *changes);
