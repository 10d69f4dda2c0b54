/* Tells whether the tours that are being driven have to be planned again. */
#pragma once

#include "solver/model/problem.h"

/* For a problem with a present: whether what `previous` has left of day 0 is still possible, gets everyone home when
 * planned, and leaves out no site that needs a visit that day and could get one. */
bool today_holds(const Problem *problem);
