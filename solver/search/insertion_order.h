/* The order in which a step puts its pending sites back. */
#pragma once

#include "solver/base/random.h"
#include "solver/search/routing.h"

/* Sorts the journal's pending sites by a criterion drawn at random. The first `leading` stay first. */
void insertion_order_draw(Routing *routing, Random *random, int leading);
