/* Reads disruptions, and writes them into a problem. */
#pragma once

#include "api/areas/item_lists.h"
#include "records/disruption.h"

typedef struct {
    Disruption disruption; /* with no id, body or times yet */
    Seconds from_time_s;   /* when it began, if that was earlier than now; otherwise -1 */
} GivenDisruption;

/* Checks it against the area's items. */
GivenDisruption disruption_read(Arena *arena, Field field, const ItemIndex *items);

/* Makes absences, closures and special days of them. One whose subject has since been removed does nothing. A closure
 * also holds for each request at that location. `starts_overnight` is whether the first day is a night under way. */
void disruptions_apply(Arena *arena, ProblemRecord *problem, Disruptions disruptions, bool starts_overnight);
