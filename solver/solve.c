#include "solver/solve.h"

#include <stdlib.h>

#include "solver/construction/construction.h"

/* With no limit given, a construction still has to end: the largest problems would take hours. */
#define DEFAULT_CONSTRUCTION_LIMIT_S 600

Solution *solve(const Problem *problem, const Options *options, Control *control) {
    if (options->time_limit_s > 0)
        control->deadline = control->started_at + options->time_limit_s;
    else if (options->iterations < 0)
        control->deadline = control->started_at + DEFAULT_CONSTRUCTION_LIMIT_S;
    StoppedBy stopped_by = STOPPED_BY_COMPLETION;
    Plan *plan = construct(problem, options, control, &stopped_by);
    if (control->cancel) {
        plan_free(plan);
        return NULL;
    }
    Solution *solution = NEW_ARRAY(Solution, 1);
    solution->roster = roster_from_plan(problem, plan);
    plan_free(plan);
    solution->verdict = check_roster(problem, &solution->roster);
    solution->shortfalls = shortfalls_explain(problem, &solution->verdict);
    solution->iterations = control->iterations;
    solution->stopped_by = stopped_by;
    solution->elapsed_s = control_now() - control->started_at;
    control->best_total_s = solution->verdict.summary.total_s;
    control->best_shortfall = solution->verdict.summary.shortfall;
    control->permille = 1000;
    return solution;
}

void solution_free(Solution *solution) {
    if (!solution)
        return;
    roster_release(&solution->roster);
    verdict_release(&solution->verdict);
    free(solution->shortfalls.items);
    free(solution);
}
