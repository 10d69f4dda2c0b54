/* An area's definition: a problem with no fixed horizon, and what says how it is run. */
#pragma once

#include "api/problem/problem_reader.h"

enum { USUAL_AREA_DAYS = 28 };

/* The lists that are stored as rows, and then NULL. */
extern const char *const ITEM_KINDS[];

typedef struct {
    int nightly_at_s; /* -1 for none */
    bool assumes_done, replans_on_change;
} AreaRunning;

/* Reads the definition as a problem that starts after `today`, and leaves the document as it is. Returns NULL after
 * errors. `running` may be NULL. */
Input *area_validate(const Document *area, int today, AreaRunning *running, Errors *errors);
/* The definition without its lists. */
char *area_settings_text(const Document *area);
/* A list in the form that the item store takes. */
char *area_items_text(const json_t *list);
/* Puts each item in place of the one with its id, or at the end. With `merges`, fields that it lacks stay. Returns the
 * index of each in the area's list. */
GArray *area_put_items(json_t *area, const char *kind, const json_t *items, bool merges);
/* Moves the errors of the items that area_put_items put to `pointer`/N, or with `is_single` to `pointer` itself. */
void area_reroot_errors(Errors *errors, const char *kind, const GArray *indices, const char *pointer, bool is_single);
