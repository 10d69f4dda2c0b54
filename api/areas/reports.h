/* Reads a batch of visit reports. */
#pragma once

#include "api/json/fields.h"

typedef struct {
    const json_t *places; /* by each id that the area has or has had: an object whose keys are its duties, or null */
    GHashTable *samplers; /* a set, likewise */
    /* By date and place, run together: [duty, sampler, whether it is planned or else reported done]. May be NULL. */
    const json_t *known_duties;
    int today;
    bool is_from_list; /* in which a column of suites may stand beside locations that have no duties */
} ReportContext;

/* The first and last dates of the reports that are of locations with duties; `from` is past `to` if there are none. */
DaySpan reports_duty_dates(const json_t *reports, const json_t *places);

/* Returns them in the form that the history takes. Of two for one location, date and duty, the later stands. */
char *reports_read(Field field, const ReportContext *context);
