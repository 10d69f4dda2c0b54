/* Solves a what-if beside the area as it is, so that their difference is the change's own, and not further search. */
#pragma once

#include "api/problem/input.h"
#include "solver/solve.h"

/* Both problems have one horizon and the same options, whose limits are for the two together. Each side searches in
 * turn from the best that either has found. Returns the what-if's solution, or NULL if cancelled; `baseline` is set
 * likewise. */
Solution *like_for_like_solve(const Input *what_if, const Input *as_it_is, Control *control, Solution **baseline);
