/* Finds the best (site, day, sampler) for the next step without pricing them all again.
 *
 * Each (day, site) keeps its best score over the samplers, or after a change just a lower bound on it. A bound is made
 * exact only when it comes first among all sites. */
#pragma once

#include "solver/construction/method.h"

typedef struct {
    double score;
    Node site;
    Day day;
    int sampler;
    int rank; /* higher comes first, whatever the score */
} Candidate;

/* The days on which a site may be visited next, both inclusive; empty once first > last. */
typedef struct {
    Day first, last;
    bool optional; /* finding no room is not a dead end */
} Window;

typedef struct Candidates Candidates;

/* Every window starts empty. */
Candidates *candidates_new(const Draft *draft, const Method *method, const Options *options);
void candidates_free(Candidates *candidates);

Window candidates_window(const Candidates *candidates, Node site);
void candidates_set_window(Candidates *candidates, Node site, Window window);
/* Call after each change of a slot; `placed` is as in Method.bound. */
void candidates_slot_changed(Candidates *candidates, int slot, Node placed);
/* From now on a site of higher priority comes first, whatever the scores. */
void candidates_rank_by_priority(Candidates *candidates);

/* The best candidate that fits and comes after `floor` (which may be NULL). Ties go to the earlier site, the later
 * day, the earlier sampler. Returns false if there is none. */
bool candidates_best(Candidates *candidates, const Candidate *floor, Candidate *best);
/* A site that is not optional and fits nowhere in its window, or NO_NODE. */
Node candidates_stuck_site(Candidates *candidates);
/* A slot of that day in which the site fits, or -1. */
int candidates_slot_with_room(const Candidates *candidates, Node site, Day day);
