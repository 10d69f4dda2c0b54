#include "solver/construction/construction.h"

#include <stdlib.h>

#include "solver/construction/candidates.h"
#include "solver/construction/completion.h"
#include "solver/construction/hull.h"
#include "solver/construction/survey.h"
#include "solver/rules/score.h"
#include "solver/rules/timing.h"

/* A step of search and bound, with what undoing it takes. */
typedef struct {
    Candidate choice;
    Day latest_before;
    SlotTotals totals_before;
    Tour tour_before;
} Step;

typedef struct {
    const Problem *problem;
    const Method *method;
    Control *control;
    StoppedBy stopped_by;
    Draft *draft;
    Candidates *candidates;
    Day *latest;          /* by site: its latest planned visit */
    int64_t covered_days; /* the sum of those, from the start of the horizon, for progress */
    int64_t budget;
    Step *steps;
    int depth, step_capacity;
    Candidate *deepest; /* the steps to the deepest state reached; the first `shared` are those of `steps` */
    int deepest_depth, deepest_capacity, shared;
} Builder;

static bool is_interrupted(Builder *builder) {
    return control_must_end(builder->control, &builder->stopped_by);
}

static bool could_ever_visit(const Builder *builder, Node site, Day day) {
    const Problem *problem = builder->problem;
    for (int sampler = 0; sampler < problem->sampler_count && problem_is_open(problem, site, day); sampler++)
        if (problem_works(problem, sampler, day) &&
            draft_fits_alone(builder->draft, problem_slot(problem, day, sampler), site))
            return true;
    return false;
}

/* Lateness that no choice can avoid must not set off backtracking, so a window that holds no possible day is stretched
 * to the first one, and is optional if there is none. */
static Window next_window(const Builder *builder, Node site) {
    int days = builder->problem->days;
    const RevisitRule *rule = &builder->problem->sites[site].rule;
    Day first = revisit_next_allowed(rule, builder->latest[site]),
        deadline = revisit_next_due(rule, builder->latest[site]);
    if (deadline >= days)
        return (Window){days, days - 1, true};
    for (Day day = first; day < days; day++)
        if (could_ever_visit(builder, site, day))
            return (Window){first, GREATER(deadline, day), false};
    return (Window){first, deadline, true};
}

static int covered_days(const Builder *builder, Node site) {
    Day deadline = revisit_next_due(&builder->problem->sites[site].rule, builder->latest[site]);
    return LESSER(deadline, builder->problem->days);
}

static void set_latest(Builder *builder, Node site, Day day) {
    builder->covered_days -= covered_days(builder, site);
    builder->latest[site] = day;
    builder->covered_days += covered_days(builder, site);
    candidates_set_window(builder->candidates, site, next_window(builder, site));
}

static int slot_of(const Builder *builder, Candidate choice) {
    return choice.day * builder->problem->sampler_count + choice.sampler;
}

static void take(Builder *builder, Candidate choice) {
    builder->method->place(builder->draft, slot_of(builder, choice), choice.site);
    set_latest(builder, choice.site, choice.day);
    candidates_slot_changed(builder->candidates, slot_of(builder, choice), choice.site);
    Control *control = builder->control;
    int permille =
        (int)(999 * builder->covered_days / ((int64_t)builder->problem->site_count * builder->problem->days));
    if (permille > control->permille)
        control->permille = permille;
}

static void push(Builder *builder, Candidate choice) {
    int slot = slot_of(builder, choice);
    const Tour *tour = &builder->draft->plan->tours[slot];
    RESERVE(builder->steps, builder->step_capacity, builder->depth + 1);
    Step *step = &builder->steps[builder->depth++];
    *step = (Step){choice, builder->latest[choice.site], builder->draft->totals[slot], {0}};
    tour_assign(&step->tour_before, tour->sites, tour->count);
    if (builder->depth > builder->budget) {
        /* The budget cannot reach this far back. */
        Tour *unreachable = &builder->steps[builder->depth - 1 - builder->budget].tour_before;
        free(unreachable->sites);
        *unreachable = (Tour){0};
    }
    take(builder, choice);
    if (builder->depth <= builder->deepest_depth)
        return;
    RESERVE(builder->deepest, builder->deepest_capacity, builder->depth);
    for (; builder->shared < builder->depth; builder->shared++)
        builder->deepest[builder->shared] = builder->steps[builder->shared].choice;
    builder->deepest_depth = builder->depth;
}

static Candidate pop(Builder *builder) {
    Step *step = &builder->steps[--builder->depth];
    int slot = slot_of(builder, step->choice);
    Tour *tour = &builder->draft->plan->tours[slot];
    free(tour->sites);
    *tour = step->tour_before;
    builder->draft->totals[slot] = step->totals_before;
    draft_measure_legs(builder->draft, slot);
    builder->shared = LESSER(builder->shared, builder->depth);
    set_latest(builder, step->choice.site, step->latest_before);
    candidates_slot_changed(builder->candidates, slot, NO_NODE);
    return step->choice;
}

static void return_to_deepest(Builder *builder) {
    while (builder->depth > builder->shared)
        pop(builder);
    for (int i = builder->depth; i < builder->deepest_depth; i++)
        take(builder, builder->deepest[i]);
}

/* Ends in a state where nothing is left to place, or else in the deepest one reached. */
static void search_and_bound(Builder *builder) {
    Candidate undone, choice;
    bool retrying = false;
    for (int64_t undos = 0; !is_interrupted(builder);) {
        bool stuck = !retrying && candidates_stuck_site(builder->candidates) != NO_NODE;
        if (!stuck && candidates_best(builder->candidates, retrying ? &undone : NULL, &choice)) {
            push(builder, choice);
            retrying = false;
            continue;
        }
        if (!stuck && !retrying)
            return;
        if (builder->depth == 0)
            break;
        if (undos == builder->budget) {
            builder->stopped_by = STOPPED_BY_ITERATIONS;
            break;
        }
        undone = pop(builder);
        retrying = true;
        builder->control->iterations = ++undos;
    }
    return_to_deepest(builder);
}

/* Stretches the window to the first later day with room, if there is one. */
static bool postpone(Builder *builder, Node site) {
    Window window = candidates_window(builder->candidates, site);
    for (Day day = window.last + 1; day < builder->problem->days; day++)
        if (candidates_slot_with_room(builder->candidates, site, day) >= 0) {
            candidates_set_window(builder->candidates, site, (Window){window.first, day, false});
            return true;
        }
    if (!window.optional)
        candidates_set_window(builder->candidates, site, (Window){window.first, window.last, true});
    return false;
}

static bool postpone_all(Builder *builder) {
    bool any = false;
    for (Node site = 0; site < builder->problem->site_count && !is_interrupted(builder); site++)
        any |= postpone(builder, site);
    return any;
}

/* Goes on without undoing anything, with late visits where needed. Returns false if interrupted. */
static bool finish(Builder *builder) {
    candidates_rank_by_priority(builder->candidates);
    while (!is_interrupted(builder)) {
        Candidate choice;
        Node stuck = candidates_stuck_site(builder->candidates);
        if (stuck != NO_NODE)
            postpone(builder, stuck);
        else if (candidates_best(builder->candidates, NULL, &choice))
            take(builder, choice);
        else if (!postpone_all(builder))
            return !is_interrupted(builder);
    }
    return false;
}

static void reorder_tours(Builder *builder) {
    Draft *draft = builder->draft;
    for (int slot = 0; slot < draft->plan->days * draft->plan->sampler_count; slot++) {
        Tour *tour = &draft->plan->tours[slot];
        if (tour->count > 1 && !is_interrupted(builder))
            draft_reorder(draft, slot, tour->sites, tour->count);
    }
}

/* A corner that would break a rule is left out. */
static void start_with_hull(Builder *builder) {
    const Problem *problem = builder->problem;
    Tour corners = {0}, *tour = &builder->draft->plan->tours[0];
    for (Node site = 0; site < problem->site_count; site++)
        if (!candidates_window(builder->candidates, site).optional)
            tour_append(&corners, site);
    if (corners.count == 0)
        return;
    corners.count = hull_order(problem, problem_home(problem, 0), corners.sites, corners.count);
    for (int i = 0; i < corners.count; i++) {
        Node site = corners.sites[tour->count] = corners.sites[i];
        Cost duration = tour_time(problem, 0, corners.sites, tour->count + 1, NULL);
        if (duration == COST_NEVER)
            continue;
        draft_insert(builder->draft, 0, site,
                     (Insertion){duration - builder->draft->totals[0].duration_s, tour->count});
        set_latest(builder, site, 0);
    }
    free(corners.sites);
    candidates_slot_changed(builder->candidates, 0, NO_NODE);
}

static const Method *method_for(const Draft *draft) {
    const Options *options = draft->options;
    if (options->algorithm == ALGORITHM_GPMSAM)
        return &GPMSAM_METHOD;
    bool is_usual = options->procedure == PROCEDURE_CHEAPEST_INSERTION && options->preference == PREFER_NONE;
    return is_usual && !draft->outlines ? &EMSAM_METHOD : &PROCEDURE_METHOD;
}

static Draft *start_draft(const Problem *problem, const Options *options) {
    Draft *draft = draft_new(problem, options);
    if (options->algorithm == ALGORITHM_EMSAM && problem->days == 1 && problem->sampler_count == 1 &&
        !draft->has_tour_rules)
        draft->outlines = outlines_new(draft);
    return draft;
}

/* With `by_priority`, skips search and bound, and gives up (returning NULL) if interrupted. */
static Plan *build(const Problem *problem, const Options *options, Control *control, bool by_priority,
                   StoppedBy *stopped_by) {
    Builder builder = {
        .problem = problem,
        .control = control,
        .stopped_by = *stopped_by,
        .draft = start_draft(problem, options),
        .latest = NEW_ARRAY(Day, problem->site_count),
        .budget = options->iterations >= 0 ? options->iterations : DEFAULT_BACKTRACK_BUDGET,
    };
    builder.method = method_for(builder.draft);
    builder.candidates = candidates_new(builder.draft, builder.method, options);
    for (Node site = 0; site < problem->site_count; site++) {
        builder.latest[site] = problem->sites[site].rule.last_visit;
        builder.covered_days += covered_days(&builder, site);
        candidates_set_window(builder.candidates, site, next_window(&builder, site));
    }
    if (options->initial_tour == INITIAL_CONVEX_HULL)
        start_with_hull(&builder);
    if (!by_priority)
        search_and_bound(&builder);
    bool finished = finish(&builder);
    if (!finished && !by_priority)
        complete_cheaply(builder.draft, builder.latest, control);
    if (builder.method->reorders)
        reorder_tours(&builder);
    for (int i = 0; i < builder.depth; i++)
        free(builder.steps[i].tour_before.sites);
    free(builder.steps);
    free(builder.deepest);
    free(builder.latest);
    candidates_free(builder.candidates);
    *stopped_by = builder.stopped_by;
    outlines_free(builder.draft->outlines);
    Plan *plan = draft_finish(builder.draft);
    if (finished || !by_priority)
        return plan;
    plan_free(plan);
    return NULL;
}

static bool priorities_differ(const Problem *problem) {
    for (Node site = 1; site < problem->site_count; site++)
        if (problem->sites[site].priority != problem->sites[0].priority)
            return true;
    return false;
}

Plan *construct(const Problem *problem, const Options *options, Control *control, StoppedBy *stopped_by) {
    Plan *plan = build(problem, options, control, false, stopped_by);
    if (!priorities_differ(problem) || control_must_end(control, NULL))
        return plan;
    PlanScore score = plan_score(problem, plan);
    if (score.shortfall == 0)
        return plan;
    /* The scores know nothing of priority, so the room may have gone to the wrong sites. */
    control->best_total_s = score.terms.of[TERM_WORKING_TIME];
    control->best_shortfall = score.shortfall;
    Plan *other = build(problem, options, control, true, stopped_by);
    bool other_is_better = other && plan_score_is_better(options, plan_score(problem, other), score);
    plan_free(other_is_better ? plan : other);
    return other_is_better ? other : plan;
}
