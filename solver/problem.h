/* A validated planning problem. Solvers only read it, so threads may share one. */
#pragma once

#include "solver/base.h"

enum { MAX_SITES = 20000, MAX_SAMPLERS = 500, MAX_LABORATORIES = 500, MAX_DAYS = 732, MAX_MATRIX_SIDE = 5000 };

/* A longer leg counts as no road. The gap between the two keeps a detour over a missing road above every real one,
 * and two missing roads still add up within 32 bits. */
#define MAX_LEG_S ((Seconds)1 << 28)
#define NO_ROAD (((Seconds)1 << 30) - 1)
#define NO_TOUR_LIMIT ((Cost)1 << 50)

typedef enum { TRAVEL_GEODESIC, TRAVEL_PLANAR, TRAVEL_MATRIX } TravelModel;

typedef struct {
    TravelModel model;
    double detour, speed_kmh; /* geodesic */
    double scale;             /* planar */
    int side;                 /* matrix: both tables are side by side cells, row by row */
    Seconds *durations_s;     /* NO_ROAD where there is none */
    int32_t *distances_m;     /* may be NULL */
    bool asymmetric;          /* set by problem_prepare */
} Travel;

typedef struct {
    double x, y; /* longitude and latitude in degrees, or planar coordinates */
    bool has_coordinates;
    int index;        /* the matrix row */
    double vector[3]; /* set by problem_prepare: a point on the unit sphere, or x and y */
} Position;

/* A site (something to visit), a laboratory or a sampler's home. */
typedef struct {
    const char *id; /* borrowed */
    Position position;
    Seconds service_s;
} Place;

typedef struct {
    int max_gap_days;
    Day last_visit; /* -1 unless the user gave one */
    bool wraps;     /* the horizon is a cycle, so its last visit comes before its first */
} RevisitRule;

typedef struct {
    RevisitRule rule;
    int priority;
    bool *closed; /* by day; NULL if never */
} Site;

typedef struct {
    Cost tour_limit_s; /* NO_TOUR_LIMIT if there is none */
    Seconds earliest_start_s;
    bool *away; /* by day, closed dates included; NULL if never */
} Sampler;

/* A visit of the roster being re-planned, inside the horizon. */
typedef struct {
    Day day;
    int sampler;                      /* -1 if there is no longer one of that id */
    Node site;                        /* NO_NODE likewise */
    const char *sampler_id, *site_id; /* borrowed */
} PreviousVisit;

typedef struct {
    int start_date; /* days since 1970-01-01 */
    int days;
    int site_count, laboratory_count, sampler_count;
    Place *places; /* the sites, then the laboratories, then the homes */
    Site *sites;
    Sampler *samplers;
    Travel travel;
    PreviousVisit *previous; /* each once, in the order of its tour */
    int previous_count;
} Problem;

/* A zeroed problem of that size, for the caller to fill in and then prepare. */
Problem *problem_new(int site_count, int laboratory_count, int sampler_count);
/* Derives what travel times need from the positions. */
void problem_prepare(Problem *problem);
void problem_free(Problem *problem);

static inline int problem_place_count(const Problem *problem) {
    return problem->site_count + problem->laboratory_count + problem->sampler_count;
}

static inline Node problem_laboratory(const Problem *problem, int laboratory) {
    return problem->site_count + laboratory;
}

static inline Node problem_home(const Problem *problem, int sampler) {
    return problem->site_count + problem->laboratory_count + sampler;
}

static inline bool problem_works(const Problem *problem, int sampler, Day day) {
    const bool *away = problem->samplers[sampler].away;
    return !away || !away[day];
}

static inline bool problem_is_open(const Problem *problem, Node site, Day day) {
    const bool *closed = problem->sites[site].closed;
    return !closed || !closed[day];
}
