/* The checker's reading of the rules of one stop, and of the leg to it. */
#pragma once

#include "solver/check/walk.h"

/* Moves the walk there, and returns the earliest arrival. */
Cost check_drive_to(Walk *walk, Node node);
/* For a stop that is not settled. The walk is then at its end. */
void check_stop(Walk *walk, const Stop *stop);
