/* What a compliance manager has written about a missed deadline. Breaches themselves are worked out, and not stored. */
#pragma once

#include "records/names.h"

/* Which deadline it was. */
typedef struct {
    const char *place, *duty; /* the duty is NULL for a location's own rule */
    bool is_of_period;        /* or else of a gap */
    int due;
} Deadline;

typedef struct {
    Deadline deadline; /* as it stood when the note was first written */
    const char *text;
} BreachNote;
typedef ARRAY_OF(BreachNote) BreachNotes;
