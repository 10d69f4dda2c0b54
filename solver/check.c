#include "solver/check.h"

#include "solver/check/pins.h"
#include "solver/check/revisits.h"
#include "solver/check/tours.h"
#include "solver/check/weeks.h"

static bool is_in_horizon(const Problem *problem, const TimedTour *tour) {
    return tour->day >= 0 && tour->day < problem->days;
}

/* Whether the tour has a slot to be judged in. `worked` is by sampler. */
static bool check_slot(const Problem *problem, const TimedTour *tour, int index, DaySet *worked, Verdict *verdict) {
    if (tour->sampler < 0)
        verdict_add(verdict, "unknown_sampler", index, -1, "the problem has no sampler of this id");
    if (!is_in_horizon(problem, tour))
        verdict_add(verdict, "outside_horizon", index, -1, "the date is outside the horizon");
    if (tour->sampler < 0 || !is_in_horizon(problem, tour))
        return false;
    if (day_set_has(&worked[tour->sampler], tour->day))
        verdict_add(verdict, "two_tours", index, -1, "the sampler has another tour on this day");
    day_set_add(&worked[tour->sampler], tour->day);
    return true;
}

static void count_tour(const TimedTour *tour, const TourFindings *found, Verdict *verdict) {
    Cost duration_s = tour->return_s - tour->depart_s;
    Summary *summary = &verdict->summary;
    summary->tours++;
    summary->visits += found->visits;
    summary->total_s += duration_s;
    summary->travel_s += found->travel_s;
    summary->service_s += found->service_s;
    summary->longest_tour_s = GREATER(summary->longest_tour_s, duration_s);
    Workload *workload = &verdict->workloads[tour->sampler];
    workload->tours++;
    workload->visits += found->visits;
    workload->total_s += duration_s;
    workload->travel_s += found->travel_s;
}

static void check_tours(const Problem *problem, const Roster *roster, Verdict *verdict) {
    DaySet *worked = NEW_ARRAY(DaySet, problem->sampler_count);
    DaySet *moved_from = check_days_moved_from(problem);
    Week *weeks = check_weeks_new(problem);
    for (int i = 0; i < roster->tour_count; i++) {
        const TimedTour *tour = &roster->tours[i];
        TourFindings found;
        if (!check_slot(problem, tour, i, worked, verdict) ||
            !check_tour(problem, moved_from, tour, i, verdict, &found))
            continue;
        count_tour(tour, &found, verdict);
        check_week(problem, weeks, tour, i, found.is_planned, verdict);
    }
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (problem_outing(problem, problem_slot(problem, 0, sampler)) && !day_set_has(&worked[sampler], 0))
            verdict_add(verdict, "present", -1, -1, "the tour that %s has begun is left out",
                        problem->places[problem_home(problem, sampler)].id);
    free(weeks);
    free(moved_from);
    free(worked);
}

/* A settled stop keeps no previous visit. `by_slot` has NULL where there is no tour. */
static bool keeps_previous(const Problem *problem, const TimedTour *const *by_slot, const PreviousVisit *visit) {
    if (visit->sampler < 0 || visit->site == NO_NODE)
        return false;
    int slot = problem_slot(problem, visit->day, visit->sampler);
    const TimedTour *tour = by_slot[slot];
    if (!tour)
        return false;
    const Outing *outing = problem_outing(problem, slot);
    for (int stop = outing ? outing->stop_count : 0; stop < tour->stop_count; stop++)
        if (tour->stops[stop].node == visit->site)
            return true;
    return false;
}

static Cost count_changes(const Problem *problem, const Roster *roster) {
    const TimedTour **by_slot = NEW_ARRAY(const TimedTour *, (int64_t)problem->days * problem->sampler_count);
    for (int i = 0; i < roster->tour_count; i++) {
        const TimedTour *tour = &roster->tours[i];
        if (tour->sampler >= 0 && is_in_horizon(problem, tour))
            by_slot[problem_slot(problem, tour->day, tour->sampler)] = tour;
    }
    Cost changes = 0;
    for (int i = 0; i < problem->previous_count; i++)
        if (!keeps_previous(problem, by_slot, &problem->previous[i]))
            changes++;
    free(by_slot);
    return changes;
}

static void count_shortfall(const Problem *problem, const Roster *roster, Verdict *verdict) {
    for (Node site = 0; site < problem->site_count; site++)
        verdict->shortfall[site] =
            check_revisit_shortfall(&problem->sites[site].rule, &verdict->visited[site], problem->days);
    for (int i = 0; i < problem->pin_count; i++)
        if (!check_pin_is_kept(problem, roster, &problem->pins[i]))
            verdict->shortfall[problem->pins[i].site]++;
    for (Node site = 0; site < problem->site_count; site++)
        verdict->summary.shortfall += verdict->shortfall[site];
}

Verdict check_roster(const Problem *problem, const Roster *roster) {
    Verdict verdict = {.shortfall = NEW_ARRAY(int, problem->site_count),
                       .visited = NEW_ARRAY(DaySet, problem->site_count),
                       .workloads = NEW_ARRAY(Workload, problem->sampler_count)};
    for (Node site = 0; site < problem->site_count; site++)
        if (problem_is_done_today(problem, site))
            day_set_add(&verdict.visited[site], 0);
    check_tours(problem, roster, &verdict);
    verdict.summary.changes = count_changes(problem, roster);
    count_shortfall(problem, roster, &verdict);
    return verdict;
}
