/* Seeded random problems that mix travel models and rules. */
#pragma once

#include "api/problem_reader.h"

typedef struct {
    int most_locations, most_samplers, most_days;
} ProblemShape;

/* `options` is the options object, written with ' for ". */
Input *random_input(uint64_t seed, ProblemShape shape, const char *options);
/* A problem such as `roundsman generate` makes, with one laboratory. */
Input *generated_input(int locations, int samplers, int days);
