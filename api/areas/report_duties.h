/* Holds posted reports against the area, and works out which duties each is about. */
#pragma once

#include "api/areas/report_reader.h"
#include "records/stored_item.h"
#include "records/visit_state.h"

typedef struct {
    StoredItems items; /* at least those that the reports name, removed ones too */
    Visits visits;     /* at least those of the reports' places and dates */
    const Circumstances *circumstances;
    int today;
    bool is_from_list; /* in which a column of suites may stand beside locations that have no duties */
} ReportContext;

/* The ids of the places and samplers that they name, each once. */
Names reports_ids(Arena *arena, GivenReports given);
/* Their places and dates, each once. */
PlacesDays reports_days_named(Arena *arena, GivenReports given);

/* A report for each place, date and duty; of two, the later made stands. Errors point at the posted list. */
Reports reports_by_duty(Arena *arena, GivenReports given, const ReportContext *context, Errors *errors);
