/* Judges a roster by the rules alone. It shares neither state nor arithmetic with the methods that make rosters, so it
 * reads a problem as it was given, and nothing that has been prepared for them. */
#pragma once

#include "solver/check/verdict.h"

Verdict check_roster(const Problem *problem, const Roster *roster);
