/* A problem that has been built. */
#pragma once

#include "api/items/tour_reader.h"
#include "api/items/travel_field.h"
#include "api/json/json_text.h"
#include "records/problem.h"

/* Where the problem's times come from, which its matrix no longer shows. */
typedef struct {
    TravelModel model;
    bool is_named; /* by the problem, and not left to follow from its positions */
    const char *profile;
    double factor, max_snap_m;
    const char *map; /* the one that gave its times, as JSON; or NULL */
    char *warning;
    GBytes *times; /* keeps borrowed tables alive */
} TravelChoice;

/* A problem, with what the solver has no use for but the roster needs. */
typedef struct {
    Problem *problem;
    Options options;
    TravelChoice travel;
    GTimeZone *zone;
    Arena *arena;                            /* holds the records, and every id that the problem borrows */
    ProblemRecord records;                   /* what it was built from */
    const Identity **identities;             /* by node: of its item; NULL for a waypoint */
    PositionRecord *positions;               /* by node: as the roster shows it */
    const OutingRecord **outings;            /* by sampler: their tour in `present`, or NULL */
    GHashTable *place_by_id, *sampler_by_id; /* to the Place */
} Input;

/* Takes over the problem. */
Input *input_new(Arena *arena, const ProblemRecord *records, Problem *problem);
void input_free(Input *input);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Input, input_free)

/* The site or laboratory of that id, or NO_NODE. */
Node input_find_place(const Input *input, const char *id);
/* The sampler of that id, or -1. */
int input_find_sampler(const Input *input, const char *id);

/* The site of the location's duty of that id, or NO_NODE. */
Node input_find_duty(const Input *input, Node leader, const char *id);

/* The record of a site that is a duty. */
const DutyRecord *input_duty_record(const Input *input, Node site);

/* The duties of a list of ids. Those that the place lacks, or that are repeated, are left out and counted as `strays`.
 * A place without duties has its one, whatever the list. */
DutySet input_duties(const Input *input, Node leader, Names ids, int *strays);
/* Its node is NO_NODE if the problem has no place of that kind and id. `strays` is as for input_duties. */
Stop input_stop(const Input *input, const StopRecord *record, int *strays);
