/* What the user has said about a list. */
#pragma once

#include "api/json/json_text.h"
#include "api/lists/import/fields.h"

/* All is borrowed, and any pointer may be NULL. */
typedef struct {
    ListKind list;
    const char *sheet, *encoding, *crs, *date_order, *decimal;
    json_t *columns, *defaults; /* objects of strings, by field */
    bool skips_bad, allows_far;
    bool is_over_http;  /* so that messages name query parameters, and not flags */
    const json_t *area; /* that the list goes into. Its items of the same id give what the rows lack. */
    const char *delimiter, *repeats;
    const json_t *known_ids; /* of that area, as keys of its members `locations`, `samplers`, `duties` and so on */
} ImportSettings;

typedef struct Import Import;
