/* EMSAM's procedures. Each selects by one score of a survey, where less is better, and places by one rule. */
#include "solver/base/random.h"
#include "solver/construction/method.h"
#include "solver/construction/survey.h"
#include "solver/rules/timing.h"

/* A preference for a tour outweighs any score between these bounds. */
#define SCORE_SPAN 0x1p27
/* Stands for the gap to a second position where there is none that fits. */
#define ONLY_POSITION 0x1p25

typedef struct {
    const Draft *draft;
    const Options *options;
    Node site;
    bool is_empty;
    Survey survey;
} Look;

static double by_cheapest(const Look *look) {
    return (double)look->survey.cheapest;
}

static double by_dearest(const Look *look) {
    return -(double)look->survey.cheapest_at_most;
}

static double by_difference(const Look *look) {
    const Survey *survey = &look->survey;
    return look->is_empty                 ? 0
           : survey->second == COST_NEVER ? -ONLY_POSITION
                                          : -fmin((double)(survey->second - survey->cheapest), ONLY_POSITION);
}

static double by_loss(const Look *look) {
    const Survey *survey = &look->survey;
    return look->is_empty                 ? 0
           : survey->second == COST_NEVER ? -ONLY_POSITION
                                          : (double)(survey->cheapest_edges - survey->second_edges);
}

static double by_nearest(const Look *look) {
    return (double)look->survey.nearest;
}

static double by_farthest(const Look *look) {
    return -(double)look->survey.farthest;
}

static double by_least_farthest(const Look *look) {
    return -by_farthest(look);
}

static double by_greatest_nearest(const Look *look) {
    return -by_nearest(look);
}

static double by_smallest_sum(const Look *look) {
    return (double)look->survey.sum;
}

static double by_largest_sum(const Look *look) {
    return -by_smallest_sum(look);
}

static double by_last(const Look *look) {
    return (double)look->survey.from_last;
}

static double by_nearer_end(const Look *look) {
    return (double)LESSER(look->survey.from_last, look->survey.to_first);
}

/* Each site has to be entered by some edge. Taking this one raises that lower bound by what it exceeds the best. */
static double by_rise_of_bound(const Look *look) {
    return (double)(look->survey.from_last - draft_least_entry(look->draft, look->site));
}

/* Chance picks the site; its cheapest insertion then picks the tour. */
static double by_chance(const Look *look) {
    Random random = {(uint64_t)look->options->seed * MAX_SITES * 2 + (uint64_t)look->site};
    double cost = (double)GREATER(look->survey.cheapest, 0);
    return random_below(&random, 1 << 24) + cost / (cost + SECONDS_PER_DAY);
}

static double by_measure(const Look *look) {
    return fmin(look->survey.measure * 1e6, ONLY_POSITION);
}

typedef struct {
    double (*score)(const Look *look);
    Placement placement;
    bool needs_survey; /* an outline gives no bound on its score */
} Row;

static const Row PROCEDURES[] = {
    [PROCEDURE_CHEAPEST_INSERTION] = {by_cheapest, PLACE_CHEAPEST, false},
    [PROCEDURE_DIFFERENCE_INSERTION] = {by_difference, PLACE_CHEAPEST, false},
    [PROCEDURE_NEAREST_INSERTION] = {by_nearest, PLACE_CHEAPEST, false},
    [PROCEDURE_FARTHEST_INSERTION] = {by_farthest, PLACE_CHEAPEST, false},
    [PROCEDURE_SMALLEST_SUM_INSERTION] = {by_smallest_sum, PLACE_CHEAPEST, false},
    [PROCEDURE_LARGEST_SUM_INSERTION] = {by_largest_sum, PLACE_CHEAPEST, false},
    [PROCEDURE_NEAREST_ADDITION] = {by_nearest, PLACE_BESIDE_NEAREST, false},
    [PROCEDURE_NEAREST_NEIGHBOUR] = {by_last, PLACE_LAST, false},
    [PROCEDURE_DOUBLE_SIDED_NEAREST_NEIGHBOUR] = {by_nearer_end, PLACE_NEARER_END, false},
    [PROCEDURE_DYNAMIC_WEIGHTING] = {by_rise_of_bound, PLACE_LAST, false},
    [PROCEDURE_FARTHEST_INSERTION_MINMAX] = {by_least_farthest, PLACE_CHEAPEST, false},
    [PROCEDURE_FARTHEST_INSERTION_MAXMIN] = {by_greatest_nearest, PLACE_CHEAPEST, false},
    [PROCEDURE_CHEAPEST_RATIO] = {by_cheapest, PLACE_LEAST_RATIO, false},
    [PROCEDURE_LARGEST_INSERTION] = {by_dearest, PLACE_CHEAPEST, false},
    [PROCEDURE_LOSS] = {by_loss, PLACE_CHEAPEST, true},
    [PROCEDURE_RANDOM_INSERTION] = {by_chance, PLACE_CHEAPEST, false},
    [PROCEDURE_GREATEST_ANGLE_INSERTION] = {by_measure, PLACE_WIDEST_ANGLE, true},
    [PROCEDURE_MOST_ECCENTRIC_ELLIPSE] = {by_measure, PLACE_LEAST_RATIO, true},
};

static const Row *row_of(const Draft *draft) {
    return &PROCEDURES[draft->options->procedure];
}

static double score_of(const Draft *draft, int slot, Node site, Survey survey) {
    const Options *options = draft->options;
    double score = row_of(draft)->score(&(Look){draft, options, site, draft->plan->tours[slot].count == 0, survey});
    if (draft->outlines ||
        (options->preference != PREFER_CHEAPEST_TOUR && options->preference != PREFER_EXPENSIVE_TOUR))
        return score;
    double duration = (double)draft->totals[slot].duration_s;
    return (options->preference == PREFER_CHEAPEST_TOUR ? duration : -duration) * SCORE_SPAN +
           fmin(fmax(score, 1 - SCORE_SPAN / 2), SCORE_SPAN / 2 - 1);
}

static double procedure_score(const Draft *draft, const Options *options, int slot, Node site) {
    (void)options;
    Survey survey = survey_take(draft, slot, site, row_of(draft)->placement);
    return survey.insertion.added_s <= draft_slack(draft, slot) ? score_of(draft, slot, site, survey) : SCORE_NEVER;
}

static bool procedure_fits(const Draft *draft, int slot, Node site) {
    Cost slack = draft_slack(draft, slot);
    if (draft->outlines && slack > NO_TOUR_LIMIT / 2 && !draft->problem->travel.lacks_roads)
        return true;
    if (draft->outlines && row_of(draft)->placement == PLACE_CHEAPEST &&
        outlines_survey(draft, site).cheapest_at_most <= slack)
        return true;
    return survey_take(draft, slot, site, row_of(draft)->placement).insertion.added_s <= slack;
}

static void procedure_place(Draft *draft, int slot, Node site) {
    draft_insert(draft, slot, site, survey_take(draft, slot, site, row_of(draft)->placement).insertion);
}

static void procedure_bound(const Draft *draft, const Options *options, int slot, Node placed, const Node *sites,
                            int count, double *bounds, Seconds *buffer) {
    if (draft->outlines)
        outlines_follow(draft, placed, sites, count, buffer);
    Cost slack = draft_slack(draft, slot);
    for (int i = 0; i < count; i++) {
        if (!draft->outlines || row_of(draft)->needs_survey) {
            bounds[i] = procedure_score(draft, options, slot, sites[i]);
            continue;
        }
        Survey outline = outlines_survey(draft, sites[i]);
        bounds[i] = outline.cheapest <= slack ? score_of(draft, slot, sites[i], outline) : SCORE_NEVER;
    }
}

const Method PROCEDURE_METHOD = {procedure_score, procedure_fits, procedure_place, procedure_bound, false};
