/* How a problem is to be solved. */
#pragma once

#include "solver/base.h"

typedef enum { ALGORITHM_SEARCH, ALGORITHM_EMSAM, ALGORITHM_GPMSAM } Algorithm;
typedef enum { OBJECTIVE_TOTAL_TIME, OBJECTIVE_LONGEST_TOUR } Objective;
typedef enum { PROCEDURE_CHEAPEST_INSERTION } Procedure;
typedef enum { METRIC_SUBGRAPH_COST, METRIC_LOCAL_COST } Metric;
typedef enum { KERNEL_PORTABLE, KERNEL_AVX2, KERNEL_AVX512 } Kernel;

typedef struct {
    Algorithm algorithm;
    Objective objective;
    double time_limit_s; /* 0 if not given */
    int64_t iterations;  /* -1 if not given */
    int64_t seed;
    int threads; /* how the work is divided, which decides the tours; 0 if not given */
    int cores;   /* how many threads may really run at once */
    Procedure procedure;
    Metric metric;
    bool improve;
    Seconds change_cost_s;
    int lookahead_days, freeze_days;
    Kernel kernel; /* the widest that may be used */
} Options;

/* Call before solving, with the cores that this solve may use. */
static inline void options_settle_threads(Options *options, int cores) {
    options->threads = options->threads > 0 ? options->threads : cores;
    options->cores = LESSER(options->threads, cores);
}
