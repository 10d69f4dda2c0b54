/* Builds the pins: visits that have to be made on a given day. */
#pragma once

#include "api/problem/builder.h"

/* Call once the input has its places. */
void pins_build(Builder *builder);
