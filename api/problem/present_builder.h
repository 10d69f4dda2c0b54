/* Builds the present: how far the first day has come. */
#pragma once

#include "api/problem/builder.h"

/* Call once the input has its places. */
void present_build(Builder *builder);
