/* A problem that has been read. */
#pragma once

#include "api/json/json_text.h"
#include "solver/model/options.h"
#include "solver/model/problem.h"

/* By StopKind, and then NULL. */
extern const char *const STOP_KIND_NAMES[];

/* By TravelModel, and then NULL. */
extern const char *const TRAVEL_MODEL_NAMES[];

/* Where the problem's times come from, which its matrix no longer shows. */
typedef struct {
    TravelModel model;
    bool is_named; /* by the problem, and not left to follow from its positions */
    const char *profile;
    double factor, max_snap_m;
    const char *map; /* the one that gave its times, as JSON; or NULL */
    const char *warning;
    GBytes *times; /* keeps borrowed tables alive */
} TravelChoice;

/* A problem, with what the solver has no use for but the roster needs. */
typedef struct {
    Problem *problem;
    Options options;
    TravelChoice travel;
    GTimeZone *zone;
    json_t *source;           /* the problem object */
    json_t **place_source;    /* by node: its object in `source` */
    json_t **position_source; /* likewise */
    json_t **outing_source;   /* by sampler: their tour in `present`, or NULL */
    GStringChunk *ids;
    GHashTable *place_by_id, *sampler_by_id; /* to the Place */
} Input;

/* Takes over the problem. */
Input *input_new(json_t *source, Problem *problem);
void input_free(Input *input);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Input, input_free)

/* The site or laboratory of that id, or NO_NODE. */
Node input_find_place(const Input *input, const char *id);
/* The sampler of that id, or -1. */
int input_find_sampler(const Input *input, const char *id);

/* The site of the location's duty of that id, or NO_NODE. */
Node input_find_duty(const Input *input, Node leader, const char *id);

/* The duties of a list of ids. Those that the place lacks, or that are repeated, are left out and counted as `strays`.
 * A place without duties has its one, whatever the list. */
DutySet input_duties(const Input *input, Node leader, const json_t *ids, int *strays);
