#include "api/roster/warnings.h"

#include "api/problem/rule_builder.h"
#include "api/text/dates.h"

/* Each of these returns a warning about a tour whose sampler has a break between two times, or NULL. */
typedef char *BreakWarning(const Problem *problem, const TimedTour *tour);

static char *late_start(const Problem *problem, const TimedTour *tour) {
    const Shift *shift = problem_shift(problem, problem_slot(problem, tour->day, tour->sampler));
    if (shift->latest_end_s < NO_TOUR_LIMIT || tour->depart_s == shift->earliest_start_s ||
        tour->depart_s != problem->samplers[tour->sampler].break_window.opens_s)
        return NULL;
    return g_strdup_printf(
        "%s leaves at %s on %s, as the tour then needs no break. Give them a latest_end to keep such "
        "tours to the morning.",
        problem->places[problem_home(problem, tour->sampler)].id, clock_text(tour->depart_s).text,
        date_text(problem->start_date + tour->day).text);
}

/* The two times of a break are those of the tour's own date. */
static char *night_without_break(const Problem *problem, const TimedTour *tour) {
    Hours window = problem->samplers[tour->sampler].break_window;
    if (tour->depart_s < window.opens_s || tour->return_s <= SECONDS_PER_DAY + window.closes_s)
        return NULL;
    return g_strdup_printf("%s has no break in the night after %s, as between is read on the day on which a tour "
                           "starts. Give their break after_s in its place.",
                           problem->places[problem_home(problem, tour->sampler)].id,
                           date_text(problem->start_date + tour->day).text);
}

static void warn_once_each(GPtrArray *warnings, const Problem *problem, const Roster *roster, BreakWarning *warn) {
    g_autofree bool *was_warned = g_new0(bool, (size_t)problem->sampler_count);
    for (const TimedTour *tour = roster->tours; tour && tour < roster->tours + roster->tour_count; tour++) {
        char *warning = problem->samplers[tour->sampler].has_break_window && !was_warned[tour->sampler]
                            ? warn(problem, tour)
                            : NULL;
        was_warned[tour->sampler] |= warning != NULL;
        if (warning)
            g_ptr_array_add(warnings, warning);
    }
}

static void warn_of_short_seasons(GPtrArray *warnings, const Problem *problem) {
    const char *first = NULL;
    int count = 0;
    for (Node site = 0; site < problem->site_count; site++) {
        const RevisitRule *rule = &problem->sites[site].rule;
        if (rule->season && rule->visits_per_period == 0 && rule->max_gap_days > seasons_longest(rule->season))
            first = count++ == 0 ? problem->places[site].id : first;
    }
    if (count > 0)
        g_ptr_array_add(
            warnings, g_strdup_printf("%s never falls due, as each of its seasons is shorter than its max_gap_days "
                                      "(rules like this: %d). Add \"visits_per_period\": 1 and \"period\": \"season\".",
                                      first, count));
}

/* A year's visits may all fall before the summer, and the next year's all after it. */
static bool may_skip_a_winter(const RevisitRule *rule) {
    if (rule->period != PERIOD_YEAR || rule->visits_per_period == 0 || !seasons_pass_new_year(rule->season))
        return false;
    return rule->max_gap_days == 0 || rule->max_gap_days > seasons_longest(rule->season);
}

static void warn_of_split_winters(GPtrArray *warnings, const Problem *problem) {
    const char *first = NULL;
    int count = 0;
    for (Node site = 0; site < problem->site_count; site++)
        if (may_skip_a_winter(&problem->sites[site].rule) && count++ == 0)
            first = problem->places[site].id;
    if (count > 0)
        g_ptr_array_add(warnings,
                        g_strdup_printf("%s may go a whole season with no visit, as it counts by the year and "
                                        "its season passes New Year (rules like this: %d). Give it "
                                        "\"period\": \"season\".",
                                        first, count));
}

GPtrArray *roster_warnings(const Input *input, const Roster *roster) {
    const Problem *problem = input->problem;
    GPtrArray *warnings = g_ptr_array_new_with_free_func(g_free);
    if (input->travel.warning)
        g_ptr_array_add(warnings, g_strdup(input->travel.warning));
    g_autofree Cost *home_at = g_new0(Cost, (size_t)problem->sampler_count);
    for (int i = 0; i < roster->tour_count; i++) {
        const TimedTour *tour = &roster->tours[i];
        Cost midnight = (Cost)tour->day * SECONDS_PER_DAY, *home = &home_at[tour->sampler];
        if (*home > midnight + tour->depart_s)
            g_ptr_array_add(
                warnings,
                g_strdup_printf(
                    "%s leaves on %s before their last tour is home. Give them a tour_limit_s that fits in a day.",
                    problem->places[problem_home(problem, tour->sampler)].id,
                    date_text(problem->start_date + tour->day).text));
        const Outing *outing = problem_outing(problem, problem_slot(problem, tour->day, tour->sampler));
        for (int at = tour->settled_count; outing && at < tour->stop_count; at++)
            if (tour->stops[at].kind == STOP_LABORATORY && tour->stops[at].start_s > outing->deliver_by_s)
                g_ptr_array_add(
                    warnings,
                    g_strdup_printf("%s has samples aboard whose holding_s runs out at %s, and cannot be at a "
                                    "laboratory before %s. Report them missed to have them taken again.",
                                    problem->places[problem_home(problem, tour->sampler)].id,
                                    clock_text(outing->deliver_by_s).text, clock_text(tour->stops[at].start_s).text));
        /* Once is enough for each sampler. */
        *home = *home < 0 || *home > midnight + tour->depart_s ? -1 : midnight + tour->return_s;
    }
    warn_once_each(warnings, problem, roster, late_start);
    warn_once_each(warnings, problem, roster, night_without_break);
    warn_of_short_seasons(warnings, problem);
    warn_of_split_winters(warnings, problem);
    return warnings;
}
