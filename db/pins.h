/* An area's pins. */
#pragma once

#include "db/connection.h"

typedef struct {
    const char *id, *place, *duty, *sampler; /* the last two are empty for any */
    const char *date, *instead_of;           /* the second may be NULL */
    const char *body;
} NewPin;

/* It takes the place of any pin of that place and duty on either date. */
void pins_insert(Db *db, const char *area, const NewPin *pin);

enum { PIN_POSITION, PIN_BODY, PIN_IS_PUBLISHED };
/* Those from that date on, in the order in which they were made. */
Rows *pins_list(Db *db, const char *area, const char *from, Page page);
Rows *pins_find(Db *db, const char *area, const char *id);
void pins_delete(Db *db, const char *area, const char *id);
