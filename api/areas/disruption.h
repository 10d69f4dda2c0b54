/* Disruptions: passing troubles that every plan of an area must allow for. */
#pragma once

#include "api/json/tree.h"

typedef struct {
    const char *kind;
    IdText subject; /* empty if it holds for every sampler */
    int from, to;
    Seconds from_time_s; /* when it began today, if that was earlier than now; otherwise -1 */
} Disruption;

/* Checks it against the area's lists. */
Disruption disruption_read(Field field, const json_t *area);
/* Writes valid disruptions into the samplers and locations. One whose subject has since been removed does nothing. A
 * closure also holds for each request that names its `location`, which is then taken out. */
void disruptions_apply(json_t *area, const json_t *disruptions);
/* Adds an entry to one of a sampler's or location's lists of dated spans, and returns it. */
json_t *add_span(json_t *item, const char *key, int from, int to);
