/* Makes up problems, for examples and benchmarks. */
#pragma once

#include <glib.h>
#include <stdint.h>

typedef struct {
    int locations, samplers, laboratories, days;
    int start_date;
    uint64_t seed;
} GeneratorSettings;

/* A water company's area: sites in and between towns, five-day weeks and eight-hour tours. The area grows with the
 * number of locations. Returns the problem as JSON. */
GString *generate_area(const GeneratorSettings *settings);
