/* Builds the visits of the roster that is being re-planned. */
#pragma once

#include "api/problem/input.h"

/* Call once the input has its places and its present. Ids that it lacks are no error: things change between plans. */
void previous_build(Input *input);
