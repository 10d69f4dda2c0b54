/* What the routes under /compliance share: which locations are asked for, and how a file names its period. */
#pragma once

#include "api/areas/duty_history.h"
#include "server/handlers/download.h"

/* The last columns of each file. */
#define LABEL_COLUMNS "meta duty_meta report_from report_to"
#define REPORT_DATE_COLUMNS "report_from report_to from to made_on"

/* The one that `location` names, or else all that the area has had. An unknown one is an error of the request. */
StoredItems request_locations(Request *request, const Area *area);

/* A location's `meta`, and that of a duty, which may be NULL. */
void put_site_meta(GString *out, const LocationRecord *location, const DutyRecord *duty);

/* In these two, `period.from` may be NO_DATE. `row` and `about` are JSON objects that are still open. */
void report_file_add(TableWriter *writer, DaySpan period, GString *row);
void respond_report_file(Request *request, const Area *area, TableWriter *writer, const char *name, DaySpan period,
                         GString *about);
