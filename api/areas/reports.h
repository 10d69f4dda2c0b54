/* Reads a batch of visit reports. */
#pragma once

#include "api/json/fields.h"

typedef struct {
    GHashTable *places, *samplers; /* sets of the ids that the area has or has had */
    int today;
} ReportContext;

/* Returns them in the form that the history takes. Of two for one location and date, the later stands. */
char *reports_read(Field field, const ReportContext *context);
