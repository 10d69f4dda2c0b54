/* Pages through an area's reports, at a cost that does not grow with its history. */
#pragma once

#include "db/connection.h"
#include "records/visit.h"

typedef struct {
    const char *place, *sampler; /* each may be NULL */
    int from, to;                /* each may be NO_DATE */
    bool with_withdrawn;
    bool hides_others; /* other samplers' earlier versions, from a sampler's own key */
} ReportFilter;

typedef struct {
    PlacesDays days; /* one each, by date and then place */
    bool starts_at_cursor;
} ReportedDays;

/* The days of places that have a report to list, from that of the report at the cursor on. */
ReportedDays reports_days(Db *db, const char *area, const ReportFilter *filter, int64_t cursor, int most);
