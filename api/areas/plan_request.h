/* What is asked of a plan for an area. */
#pragma once

#include "api/items/options.h"

/* A mend ends where the published days do. */
typedef enum { PLAN_ROLLS, PLAN_MENDS_WELL, PLAN_MENDS_QUICKLY, PLAN_MENDS_AT_ONCE /* with no search */ } PlanReach;

/* It borrows from the JSON that it was read from. */
typedef struct {
    int start_date, days; /* NO_DATE and 0 unless given */
    OptionsRecord options;
    json_t *source;  /* for its name and meta */
    json_t *what_if; /* or NULL; it can be read only against the area */
    bool publishes;

    /* The daemon sets the rest. */
    PlanReach reach;
    int last_date;         /* where it must end, whichever day it starts on; or NO_DATE */
    bool starts_overnight; /* `start_date` is yesterday, whose tours are not all home */
    const char *admitted;  /* a request that waits for its road times, but is to be planned; or NULL */
} PlanRequest;

/* The options and the what-if are judged later, so that their errors come together with the problem's. */
PlanRequest plan_request_read(Field field);
/* The same, of the text that a job keeps. */
PlanRequest plan_request_parse(Arena *arena, const char *text, Errors *errors);
/* One with nothing given. */
PlanRequest plan_request_new(PlanReach reach, int start_date);
void plan_request_check_options(const PlanRequest *request, Errors *errors);
