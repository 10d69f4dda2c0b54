#include "server/areas/horizon.h"

#include "api/areas/definition.h"

enum { ROLLING_LOOKAHEAD_DAYS = 14 };
#define QUICK_MEND_S 0.6

void horizon_set_options(const PlanRequest *request, bool is_under_way, OptionsRecord *options) {
    if ((is_under_way || request->reach != PLAN_ROLLS) && !options_has(&request->options, "algorithm"))
        options_reduce_to_search(options);
    options_overlay(options, &request->options);
    double limit_s = options->values.time_limit_s;
    if (request->reach == PLAN_MENDS_QUICKLY && (limit_s == 0 || limit_s > QUICK_MEND_S))
        options_set_time_limit(options, QUICK_MEND_S);
}

static bool suits_long_horizons(const ProblemRecord *problem) {
    Algorithm algorithm = problem->options.values.algorithm;
    return algorithm != ALGORITHM_PARTITION && algorithm != ALGORITHM_EXACT;
}

/* Without a number of days, a plan covers all that is published, so that no later day rests on visits that have moved.
 */
static int days_to_plan(const Area *area, const PlanRequest *request, const ProblemRecord *problem) {
    int usual = problem->days > 0 ? problem->days : USUAL_AREA_DAYS;
    int published = MIN(area->published_end - problem->start_date, MAX_DAYS);
    if (request->last_date != NO_DATE)
        return CLAMP(request->last_date - problem->start_date + 1, 1, MAX_DAYS);
    if (request->days > 0)
        return request->days;
    if (request->reach != PLAN_ROLLS && published > 0)
        return published;
    if (request->start_date != NO_DATE || !suits_long_horizons(problem))
        return usual;
    return MAX(usual, published);
}

/* Days that were planned with a look-ahead hold visits that only the days after them need, and a plan without one
 * would drop those. */
static bool wants_lookahead(const Area *area, int end) {
    if (!area->roster_id)
        return false;
    if (end != area->published_end)
        return true;
    return area->parts.count > 0 && area->parts.items[area->parts.count - 1].first->looks_ahead;
}

bool horizon_set_end(const Area *area, const PlanRequest *request, ProblemRecord *problem) {
    OptionsRecord *options = &problem->options;
    problem->days = days_to_plan(area, request, problem);
    bool wants = wants_lookahead(area, problem->start_date + problem->days);
    if (request->reach == PLAN_MENDS_AT_ONCE) {
        options_set_lookahead(options, -1);
        return wants;
    }
    if (wants && !options_has(options, "lookahead_days") && suits_long_horizons(problem))
        options_set_lookahead(options, ROLLING_LOOKAHEAD_DAYS);
    return options->values.lookahead_days > 0;
}
