/* What the checker finds. */
#pragma once

#include "solver/base/day_set.h"
#include "solver/model/roster.h"

enum { MAX_LISTED_VIOLATIONS = 1000 };

typedef struct {
    const char *rule; /* a stable name, such as "tour_limit" */
    int tour, stop;   /* indices into the roster; -1 where they do not apply */
    char message[240];
} Violation;

typedef struct {
    Summary summary;
    int *shortfall;      /* by site */
    DaySet *visited;     /* by site */
    Workload *workloads; /* by sampler */
    int violation_count;
    Violation *violations; /* the first MAX_LISTED_VIOLATIONS */
} Verdict;

void verdict_add(Verdict *verdict, const char *rule, int tour, int stop, const char *format, ...)
    __attribute__((format(printf, 5, 6)));
void verdict_release(Verdict *verdict);
