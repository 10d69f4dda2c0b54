/* Builds the problem's travel, and positions, which have to suit it. */
#pragma once

#include "api/problem/builder.h"

/* Call before the first position. */
void travel_start(Builder *builder);
/* Gives the node its position. */
void position_build(Builder *builder, const PositionRecord *record, Field field, Node node);
/* Makes the next waypoint of a position. It goes by the name of a sampler's home. */
Node waypoint_build(Builder *builder, const PositionRecord *record, Field field, Node home);
/* Call after the last position. */
void travel_finish(Builder *builder);
