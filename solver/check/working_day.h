/* The checker's reading of a sampler's day: its shift and, where it is under way, what the settled stops leave of it.
 */
#pragma once

#include "solver/model/problem.h"

/* The samples that are being carried. */
typedef struct {
    bool has_samples;
    Cost load;
    Cost stale_at; /* the latest start of the laboratory stop; COST_NEVER if there is none */
} Cargo;

#define NO_CARGO ((Cargo){.stale_at = COST_NEVER})

typedef struct {
    Shift shift;         /* its earliest start is that of the part that is not settled */
    Cargo cargo;         /* from the settled stops */
    bool is_on_the_road; /* they are out, and so cannot choose when to leave */
    bool owes_break;     /* if the tour's times call for one */
    Cost break_after_s;  /* from when that part begins */
} WorkingDay;

WorkingDay check_working_day(const Problem *problem, Day day, int sampler);

/* Takes aboard those of a visit's duties. */
void cargo_add(Cargo *cargo, const Problem *problem, const Stop *stop, DutySet duties);
