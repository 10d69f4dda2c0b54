/* How well one location's revisit rule has been kept. */
#pragma once

#include "api/json/tree.h"
#include "solver/rules/revisit.h"

typedef struct {
    json_t *location;
    Past past;
    int from, to; /* the days to judge, which have all ended */
    int today;
} Record;

typedef struct {
    int last_visit, next_due; /* each may be NO_DATE */
    int gaps_missed;          /* gaps that ran over; under the other rules, visits that ended periods lack */
    int days_overdue;
} Compliance;

Compliance compliance_of(const Record *record);
