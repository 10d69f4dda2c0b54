/* Reads `previous`: the roster that is being re-planned. */
#pragma once

#include "api/json/fields.h"
#include "api/problem/input.h"

/* Call once the input has its places. Ids that it lacks are no error: things change between plans. */
void previous_read(Input *input, Field field);
