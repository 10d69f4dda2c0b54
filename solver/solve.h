/* From a problem to a checked roster, by whichever method the options name. */
#pragma once

#include "solver/base/control.h"
#include "solver/check.h"
#include "solver/model/options.h"
#include "solver/rules/shortfall.h"

typedef struct {
    Roster roster;
    Verdict verdict; /* a violation here is a fault of ours, and the roster must not be used */
    Shortfalls shortfalls;
    Plan *plan; /* with the days of any look-ahead */
    int64_t iterations;
    double elapsed_s;
    StoppedBy stopped_by;
} Solution;

/* `control` must have been started. Returns NULL only when cancelled. */
Solution *solve(const Problem *problem, const Options *options, Control *control);
/* The same, but the search starts from what is possible of that plan, which has the look-ahead's days too. */
Solution *solve_from(const Problem *problem, const Options *options, const Plan *start, Control *control);

/* What is possible of that plan, with the visits that it then lacks, and nothing else changed. */
Plan *solve_by_mending(const Problem *problem, const Options *options, const Plan *given, const Control *control);
/* Times, checks and explains a plan, which it takes over. */
Solution *solution_new(const Problem *problem, Plan *plan, const Control *control, StoppedBy stopped_by);
void solution_free(Solution *solution);
