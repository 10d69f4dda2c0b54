/* Gives each row its id, and the stored item that it updates. */
#pragma once

#include "api/lists/import/reading.h"

typedef struct {
    const json_t *stored;
    GHashTable *stored_index, *seen; /* by id; `seen` leads to the first row's index, from 1 */
    GHashTable *counts;              /* likewise, to how many rows have had it */
    bool merges;                     /* rows that repeat an id at the same position are one item */
    int repeats, merged;
} Ids;

Ids ids_new(const Import *import);
/* Says what became of repeats, and frees it. */
void ids_finish(Import *import, Ids *ids);
/* The item that the row starts as, or NULL if it is left out as a repeat. */
json_t *ids_start_item(Import *import, Entry *entry, Ids *ids);
