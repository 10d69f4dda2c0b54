/* Seeded random problems that mix travel models and rules. */
#pragma once

#include "api/problem/problem_reader.h"

typedef struct {
    int most_locations, most_samplers, most_days;
    bool with_tour_rules, with_periods, with_special_days;
    bool with_programmes; /* duties, calendar periods, seasons, hours by weekday and nights */
    bool with_loads;      /* weekly limits, shifts by weekday, ends, lunch and pins */
} ProblemShape;

/* `options` is the options object, written with ' for ". */
char *random_problem_text(uint64_t seed, ProblemShape shape, const char *options);
Input *random_input(uint64_t seed, ProblemShape shape, const char *options);
/* A problem such as `roundsman generate` makes, with one laboratory. */
Input *generated_input(int locations, int samplers, int days);
