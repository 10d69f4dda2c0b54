/* How a problem is to be solved. */
#pragma once

#include "solver/base/base.h"

typedef enum { ALGORITHM_SEARCH, ALGORITHM_EMSAM, ALGORITHM_GPMSAM, ALGORITHM_PARTITION, ALGORITHM_EXACT } Algorithm;
typedef enum { OBJECTIVE_TOTAL_TIME, OBJECTIVE_LONGEST_TOUR } Objective;
typedef enum {
    PROCEDURE_CHEAPEST_INSERTION,
    PROCEDURE_DIFFERENCE_INSERTION,
    PROCEDURE_NEAREST_INSERTION,
    PROCEDURE_FARTHEST_INSERTION,
    PROCEDURE_SMALLEST_SUM_INSERTION,
    PROCEDURE_LARGEST_SUM_INSERTION,
    PROCEDURE_NEAREST_ADDITION,
    PROCEDURE_NEAREST_NEIGHBOUR,
    PROCEDURE_DOUBLE_SIDED_NEAREST_NEIGHBOUR,
    PROCEDURE_DYNAMIC_WEIGHTING,
    PROCEDURE_FARTHEST_INSERTION_MINMAX,
    PROCEDURE_FARTHEST_INSERTION_MAXMIN,
    PROCEDURE_CHEAPEST_RATIO,
    PROCEDURE_LARGEST_INSERTION,
    PROCEDURE_LOSS,
    PROCEDURE_RANDOM_INSERTION,
    PROCEDURE_GREATEST_ANGLE_INSERTION,
    PROCEDURE_MOST_ECCENTRIC_ELLIPSE
} Procedure;
typedef enum {
    PREFER_NONE,
    PREFER_CHEAPEST_TOUR,
    PREFER_EXPENSIVE_TOUR,
    PREFER_SMALL_WINDOW,
    PREFER_LARGE_WINDOW
} Preference;
typedef enum { INITIAL_DEPOT, INITIAL_CONVEX_HULL } InitialTour;
typedef enum {
    SPLIT_AVERAGE_LENGTH_SUBGRAPH,
    SPLIT_AVERAGE_LENGTH_LOCAL,
    SPLIT_BFS_LOCAL_SEQUENTIAL,
    SPLIT_BFS_GLOBAL_SIMULTANEOUS,
    SPLIT_BFS_GLOBAL_BALANCED,
    SPLIT_BFS_GLOBAL_UNBALANCED,
    SPLIT_RANDOM_BALANCED,
    SPLIT_RANDOM_UNBALANCED
} Splitting;
typedef enum {
    IMPROVE_TRANSFER_AND_SWAP,
    IMPROVE_TRANSFER_OUTLIERS,
    IMPROVE_SWAP_AND_LOCK,
    IMPROVE_TRANSFER_AND_LOCK
} Improvement;
typedef enum { METRIC_SUBGRAPH_COST, METRIC_LOCAL_COST } Metric;
typedef enum { KERNEL_PORTABLE, KERNEL_AVX2, KERNEL_AVX512 } Kernel;

enum { LONGEST_CHOICE_LIST = 8 };

typedef struct {
    int items[LONGEST_CHOICE_LIST], count;
} ChoiceList;

typedef struct {
    Algorithm algorithm;
    Objective objective;
    double time_limit_s; /* 0 if not given */
    int64_t iterations;  /* -1 if not given */
    int64_t seed;
    int threads; /* how the work is divided, which decides the tours; 0 if not given */
    int cores;   /* how many threads may really run at once */
    Procedure procedure;
    Preference preference;
    InitialTour initial_tour;
    Metric metric;
    Splitting construction;
    ChoiceList improvements;
    double outlier_factor;
    bool improve, balance;
    double balance_within;
    Seconds change_cost_s;
    int lookahead_days, freeze_days;
    Kernel kernel; /* the widest that may be used */
} Options;

/* Call before solving, with the cores that this solve may use. */
static inline void options_settle_threads(Options *options, int cores) {
    options->threads = options->threads > 0 ? options->threads : cores;
    options->cores = LESSER(options->threads, cores);
}
