/* Fitted over several problems of each kind. */
#include "solver/search/tuning.h"

enum { SOME_SITES = 300, MANY_SITES = 1000, MANY_DAYS = 84 };

static Tuning for_one_day(const Problem *problem, Objective objective) {
    Tuning tuning = {.hot = 1.3,
                     .warm = 0.6,
                     .cold = 0.018,
                     .mix = {.joins = 21, .sampler_changes = 1, .emptyings = 2, .starts = 1},
                     .whole_chain_chance = 0.6,
                     .strings = {.most = 4, .longest = 7}};
    if (problem->sampler_count == 1) {
        tuning.hot = 4;
        tuning.cold = 0.05;
        tuning.strings.longest = 14;
    } else if (objective == OBJECTIVE_LONGEST_TOUR) {
        /* The longest tour has a high price, and only great heat lets the work be shared out anew. */
        tuning.hot = 100;
        tuning.warm = 10;
        tuning.cold = 0.15;
        tuning.strings.longest = 14;
    }
    return tuning;
}

static Tuning for_several_days(const Problem *problem, Objective objective) {
    Tuning tuning = {.hot = 8,
                     .warm = 1,
                     .cold = 0.14,
                     .mix = {.joins = 25, .sampler_changes = 2, .day_changes = 4, .emptyings = 4, .starts = 2},
                     .chain_chance = 0.4,
                     .whole_chain_chance = 0.55,
                     .strings = {.most = 6, .longest = 7},
                     .chained = {.most = 3, .longest = 6}};
    bool is_plain = !problem->has_clock_rules && objective != OBJECTIVE_LONGEST_TOUR;
    if (problem->site_count >= MANY_SITES && problem->days > MANY_DAYS) {
        /* Chains are slow steps, which a long plan has less time for. */
        tuning.hot = 12;
        tuning.chain_chance = 0.2;
        tuning.whole_chain_chance = 0.05;
    } else if (problem->site_count >= MANY_SITES) {
        tuning.warm = 2;
        tuning.whole_chain_chance = 0.4;
    } else if (problem->site_count >= SOME_SITES && is_plain) {
        tuning.hot = 5;
    }
    return tuning;
}

Tuning tuning_for(const Problem *problem, Objective objective) {
    return problem->days == 1 ? for_one_day(problem, objective) : for_several_days(problem, objective);
}
