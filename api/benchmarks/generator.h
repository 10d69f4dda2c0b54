/* Makes up problems, for examples and benchmarks. */
#pragma once

#include <glib.h>
#include <stdint.h>

typedef struct {
    int locations, samplers, laboratories, days;
    int start_date;
    uint64_t seed;
    int tour_limit_s; /* 0 for the usual */
} GeneratorSettings;

/* A water company's area: sites in and between towns, five-day weeks and eight-hour tours. The area grows with the
 * number of locations. Returns the problem as JSON. */
GString *generate_area(const GeneratorSettings *settings);
/* The thesis' random instances: points in a square of side 100, no service time, and gaps of up to half the horizon. */
GString *generate_square(const GeneratorSettings *settings);
