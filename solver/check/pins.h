/* The checker's reading of pins. */
#pragma once

#include "solver/model/roster.h"

bool check_pin_is_kept(const Problem *problem, const Roster *roster, const Pin *pin);

/* By site: the days from which a pin moves its visit. Free it. */
DaySet *check_days_moved_from(const Problem *problem);
