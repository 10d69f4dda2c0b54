/* Reads a batch of visit reports. */
#pragma once

#include "api/json/fields.h"
#include "records/visit.h"

/* A report as it was posted, which may be of several duties. After an error its place is NULL, or its date NO_DATE. */
typedef struct {
    Report report; /* with no duty, id or times */
    bool names_duties;
    Names duties;
} GivenReport;
typedef ARRAY_OF(GivenReport) GivenReports;

/* One for each item of the list, whatever is wrong with it. They borrow from the JSON. */
GivenReports reports_read(Arena *arena, Field list);
