/* Reads `pins`: visits that have to be made on a given day. */
#pragma once

#include "api/json/fields.h"
#include "api/problem/input.h"

/* Call once the input has its places. */
void pins_read(Input *input, Field field);
