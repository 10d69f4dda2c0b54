/* Reads the problem's `travel`, and positions, which have to suit it. */
#pragma once

#include "api/json/fields.h"
#include "api/problem/input.h"
#include "solver/model/problem.h"

typedef struct {
    Travel *travel;
    TravelChoice choice;
    bool is_settled;        /* the model was named, or follows from a position already read */
    bool is_unknown;        /* the model was wrong, so positions cannot be held against it */
    double low[2], high[2]; /* the box around the planar positions */
} TravelReader;

TravelReader travel_read(Field field, Document *document, Travel *travel);
Position position_read(TravelReader *reader, Field field);
/* Call after the last position. */
void travel_check_extent(const TravelReader *reader, Field field);
