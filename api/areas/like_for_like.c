#include "api/areas/like_for_like.h"

#include "api/areas/plan_tours.h"
#include "solver/rules/score.h"
#include "solver/search/search.h"

typedef struct {
    const Input *input;
    Solution *solution;
} Side;

static Plan *translate(const Side *from, const Input *to) {
    g_autoptr(Arena) arena = arena_new();
    const Plan *plan = from->solution->plan;
    return plan_from_tours(to, plan_to_tours(arena, from->input, plan, (DaySpan){0, plan->days - 1}));
}

/* Takes the other side's roster, mended, unless its own is better. */
static void learn(Side *side, const Side *other, const Control *control) {
    const Input *input = side->input;
    Problem longer = problem_with_lookahead(input->problem);
    Plan *given = translate(other, input), *plan = solve_by_mending(input->problem, &input->options, given, control);
    plan_free(given);
    if (side->solution &&
        plan_score_is_better(&input->options, plan_score(&longer, side->solution->plan), plan_score(&longer, plan))) {
        plan_free(plan);
        return;
    }
    StoppedBy stopped_by = (side->solution ? side : other)->solution->stopped_by;
    solution_free(side->solution);
    side->solution = solution_new(input->problem, plan, control, stopped_by);
}

/* Goes on until that share of the limits is used up. Returns false if cancelled. */
static bool solve_until(Side *side, Options limits, double from, double until, Control *control) {
    Options options = side->input->options;
    options.time_limit_s = limits.time_limit_s * until;
    options.iterations = limits.iterations < 0 ? -1 : (int64_t)((double)limits.iterations * (until - from));
    control->permille = 0;
    control->stage += from > 0;
    Solution *before = side->solution;
    side->solution = solve_from(side->input->problem, &options, before ? before->plan : NULL, control);
    solution_free(before);
    return side->solution != NULL;
}

Solution *like_for_like_solve(const Input *what_if, const Input *as_it_is, Control *control, Solution **baseline) {
    Side sides[] = {{as_it_is, NULL}, {what_if, NULL}};
    bool searches = what_if->options.algorithm == ALGORITHM_SEARCH, goes_on = true;
    Options limits = searches ? search_usual_limits(what_if->problem, what_if->options) : what_if->options;
    limits.time_limit_s = MIN(limits.time_limit_s, control->allowed_s);
    int stages = searches ? 4 : 2;
    control->stages = stages;
    for (int stage = 0; stage < stages && goes_on; stage++) {
        if (searches && stage > 0)
            learn(&sides[stage % 2], &sides[1 - stage % 2], control);
        goes_on = solve_until(&sides[stage % 2], limits, (double)stage / stages, (double)(stage + 1) / stages, control);
    }
    for (int side = 0; searches && goes_on && side < 2; side++)
        learn(&sides[side], &sides[1 - side], control);
    for (int side = 0; !goes_on && side < 2; side++)
        g_clear_pointer(&sides[side].solution, solution_free);
    *baseline = sides[0].solution;
    return sides[1].solution;
}
