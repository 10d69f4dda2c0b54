/* Something that has happened in an area, as its feed tells it. */
#pragma once

#include "records/names.h"

typedef struct {
    int64_t number; /* in the area's feed, once it is stored */
    const char *id;
    const char *type;
    int64_t happened_at; /* Unix time */
    const char *data;    /* a JSON object */
} Event;
typedef ARRAY_OF(Event) Events;

/* The numbers of an area's events, which run from 1 with no gaps. A feed outlives its area. */
typedef struct {
    int64_t last_number;
    int64_t erased_until; /* those up to here went with a deleted area */
    int64_t closed_until; /* those from there up to here tell of that deletion */
} Feed;
