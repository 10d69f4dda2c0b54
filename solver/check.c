#include "solver/check.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "solver/model/travel.h"

/* A walk along one tour. */
typedef struct {
    const Problem *problem;
    Verdict *verdict;
    const TimedTour *tour;
    int tour_index, stop_index;
    Node here;
    Cost now;
    Cost left_s;         /* when the part that is not settled began */
    bool is_forced;      /* that part is only the way home, which no rule can forbid */
    Cost load, stale_at; /* of the samples on board */
    bool is_home;        /* from the settled stops, with none after them */
    bool has_rested, has_samples;
    int visits, laboratories;
} Walk;

#define REQUIRE(walk, holds, rule, ...)                                                                                \
    ((holds) ? (void)0 : verdict_add((walk)->verdict, rule, (walk)->tour_index, (walk)->stop_index, __VA_ARGS__))

void verdict_add(Verdict *verdict, const char *rule, int tour, int stop, const char *format, ...) {
    if (verdict->violation_count++ >= MAX_LISTED_VIOLATIONS)
        return;
    if (!verdict->violations)
        verdict->violations = NEW_ARRAY(Violation, MAX_LISTED_VIOLATIONS);
    Violation *violation = &verdict->violations[verdict->violation_count - 1];
    *violation = (Violation){.rule = rule, .tour = tour, .stop = stop};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(violation->message, sizeof violation->message, format, arguments);
    va_end(arguments);
}

static const Sampler *sampler_of(const Walk *walk) {
    return problem_slot_sampler(walk->problem, problem_slot(walk->problem, walk->tour->day, walk->tour->sampler));
}

static const Shift *shift_of(const Walk *walk) {
    return problem_shift(walk->problem, problem_slot(walk->problem, walk->tour->day, walk->tour->sampler));
}

/* Returns the earliest arrival. */
static Cost drive_to(Walk *walk, Node node) {
    Cost leg = travel_by_definition(walk->problem, walk->here, node);
    REQUIRE(walk, leg != NO_ROAD || walk->is_forced, "no_road", "there is no road for the leg that ends here");
    leg = leg == NO_ROAD ? 0 : (Cost)floor((double)leg * shift_of(walk)->travel_factor + 0.5);
    walk->verdict->summary.travel_s += leg;
    walk->here = node;
    return walk->now + leg;
}

static void check_duty(Walk *walk, const Stop *stop, Node node) {
    Day day = walk->tour->day;
    const Site *site = &walk->problem->sites[node];
    DaySet *visited = &walk->verdict->visited[node];
    REQUIRE(walk, revisit_in_season(&site->rule, day), "out_of_season", "the visit is outside its seasons");
    REQUIRE(walk, problem_is_qualified(walk->problem, walk->tour->sampler, node), "not_qualified",
            "the sampler lacks one of its skills, or is not one of its samplers");
    REQUIRE(walk, !day_set_has(visited, day), "visited_twice", "the location is visited twice on this day");
    bool is_request = site->rule.kind == REVISIT_ONCE, is_apart = true;
    int reach = is_request ? MAX_DAYS : site->rule.min_gap_days - 1;
    for (Day other = GREATER(day - reach, 0); other <= LESSER(day + reach, walk->problem->days - 1); other++)
        is_apart &= other == day || !day_set_has(visited, other);
    if (is_request)
        REQUIRE(walk, is_apart && day >= site->rule.first_allowed, "request",
                "the request is visited twice, or before its earliest date");
    else
        REQUIRE(walk, is_apart && day >= site->rule.first_allowed, "min_gap",
                "the visit is less than min_gap_days (%d) from another", site->rule.min_gap_days);
    day_set_add(visited, day);
    walk->load += site->demand;
    if (site->holding_s > 0)
        walk->stale_at = LESSER(walk->stale_at, stop->end_s + site->holding_s);
}

static void check_visit(Walk *walk, const Stop *stop) {
    REQUIRE(walk, stop->duties != 0, "duties", "the stop must list some of its location's duties, each once");
    for (DutySet left = stop->duties; left;)
        check_duty(walk, stop, stop->node + duty_set_take(&left));
    walk->load += walk->problem->sites[stop->node].stop_demand;
    walk->verdict->summary.visits++;
    walk->visits++;
    walk->has_samples = true;
}

static void check_laboratory(Walk *walk, const Stop *stop) {
    REQUIRE(walk, problem_may_use(walk->problem, walk->tour->sampler, stop->node), "wrong_laboratory",
            "the sampler uses another laboratory");
    REQUIRE(walk, stop->start_s <= walk->stale_at || walk->is_forced, "holding_time",
            "start_s is %" PRId64 ", but a sample's holding_s runs out at %" PRId64, stop->start_s, walk->stale_at);
    walk->laboratories++;
}

static void check_break(Walk *walk, const Stop *stop) {
    const Sampler *sampler = sampler_of(walk);
    REQUIRE(walk, stop->start_s >= walk->now && stop->end_s >= stop->start_s, "too_early",
            "the break starts before the stop before it ends, or ends before it starts");
    bool is_in_time = sampler->has_break_window ? stop->start_s >= sampler->break_window.opens_s &&
                                                      stop->start_s <= sampler->break_window.closes_s
                                                : stop->start_s - walk->left_s <= sampler->break_after_s;
    walk->has_rested |= is_in_time && stop->end_s - stop->start_s >= sampler->break_s;
    walk->now = stop->end_s;
}

static Cost service_of(const Problem *problem, const Stop *stop) {
    Cost service = stop->kind == STOP_LABORATORY ? 0 : problem->sites[stop->node].on_site_s;
    for (DutySet left = stop->duties; left;)
        service += problem->places[stop->node + duty_set_take(&left)].service_s;
    return service;
}

static bool fits_hours_of(const Walk *walk, const Stop *stop, int days_later) {
    const Place *place = &walk->problem->places[stop->node];
    Cost midnight = (Cost)days_later * SECONDS_PER_DAY, last_s = place->finishes_in_hours ? stop->end_s : stop->start_s;
    if (place->hours_count == 0)
        return walk->tour->duration_s > SECONDS_PER_DAY ||
               (stop->start_s >= midnight && (stop->start_s <= midnight + SECONDS_PER_DAY || !place->shut));
    Windows windows = place_hours(place, calendar_weekday(walk->problem->start_date + walk->tour->day + days_later));
    for (int i = 0; i < windows.count; i++)
        if (stop->start_s >= midnight + windows.items[i].opens_s && last_s <= midnight + windows.items[i].closes_s)
            return true;
    return false;
}

/* Hours may run on from the day before, and a stop after midnight meets those of the day after. */
static void check_hours(Walk *walk, const Stop *stop) {
    bool is_in_hours = false, is_open = false;
    int reach = walk->tour->duration_s <= SECONDS_PER_DAY;
    for (int later = -reach; later <= reach; later++) {
        bool fits = fits_hours_of(walk, stop, later);
        is_in_hours |= fits;
        is_open |= fits && !place_is_shut(&walk->problem->places[stop->node], walk->tour->day + later);
    }
    REQUIRE(walk, is_in_hours, "hours", "service starts or ends outside the place's hours");
    REQUIRE(walk, is_open || !is_in_hours, "closed", "the location is closed on this day");
}

static void check_stop(Walk *walk, const Stop *stop) {
    if (stop->kind == STOP_BREAK) {
        check_break(walk, stop);
        return;
    }
    REQUIRE(walk, stop->node != NO_NODE, "unknown_stop", "the problem has no place of this kind and id");
    if (stop->node == NO_NODE)
        return;
    Cost service = service_of(walk->problem, stop), arrival = drive_to(walk, stop->node);
    REQUIRE(walk, stop->start_s >= arrival, "too_early",
            "start_s is %" PRId64 ", but the sampler cannot be there before %" PRId64, stop->start_s, arrival);
    REQUIRE(walk, stop->end_s - stop->start_s == service, "service_time",
            "the stop lasts %" PRId64 " s, but its service_s is %" PRId64, stop->end_s - stop->start_s, service);
    if (!walk->is_forced)
        check_hours(walk, stop);
    REQUIRE(walk, walk->laboratories == 0, "laboratory", "the stop comes after the laboratory");
    if (stop->kind == STOP_LABORATORY)
        check_laboratory(walk, stop);
    else
        check_visit(walk, stop);
    walk->verdict->summary.service_s += service;
    walk->now = stop->end_s;
}

static void check_limits(Walk *walk) {
    const TimedTour *tour = walk->tour;
    const Sampler *sampler = sampler_of(walk);
    Cost duration = tour->return_s - tour->depart_s;
    REQUIRE(walk, duration <= shift_of(walk)->tour_limit_s, "tour_limit",
            "the tour lasts %" PRId64 " s, over the tour_limit_s of %" PRId64, duration, shift_of(walk)->tour_limit_s);
    REQUIRE(walk, tour->return_s <= shift_of(walk)->latest_end_s, "latest_end",
            "the tour gets home after the sampler's latest_end");
    REQUIRE(walk, walk->load <= sampler->capacity, "capacity",
            "the tour's demand is %" PRId64 ", over the capacity of %" PRId64, walk->load, sampler->capacity);
    if (sampler->has_break_window)
        REQUIRE(walk,
                sampler->break_s == 0 || walk->has_rested || tour->return_s <= sampler->break_window.closes_s ||
                    (walk->left_s >= sampler->break_window.opens_s && !sampler->under_way),
                "break", "the tour has no break of %d s that starts between the two times", sampler->break_s);
    else
        REQUIRE(walk,
                sampler->break_s == 0 || tour->return_s - walk->left_s <= sampler->break_after_s || walk->has_rested,
                "break", "the tour has no break of %d s that starts within %d s of departure", sampler->break_s,
                sampler->break_after_s);
    REQUIRE(walk, walk->visits > 0, "empty_tour", "the tour visits nothing; leave it out");
}

static void check_return(Walk *walk) {
    const TimedTour *tour = walk->tour;
    Cost arrival = walk->is_home ? walk->now : drive_to(walk, sampler_of(walk)->end);
    Cost duration = tour->return_s - tour->depart_s;
    REQUIRE(walk, tour->return_s == arrival, "return_time",
            "return_s is %" PRId64 ", but the sampler gets home at %" PRId64, tour->return_s, arrival);
    REQUIRE(walk, tour->duration_s == duration, "duration",
            "duration_s is %" PRId64 ", but departure to return is %" PRId64, tour->duration_s, duration);
    if (!walk->is_forced)
        check_limits(walk);
    REQUIRE(walk, walk->problem->laboratory_count == 0 || walk->laboratories > 0 || !walk->has_samples, "laboratory",
            "the tour does not end at a laboratory");
    Summary *summary = &walk->verdict->summary;
    summary->total_s += duration;
    summary->longest_tour_s = GREATER(summary->longest_tour_s, duration);
    summary->tours++;
}

/* Settled stops have happened, so they are counted and not judged. Returns false if the tour lacks them. */
static bool pass_settled(Walk *walk, const Outing *outing) {
    const TimedTour *tour = walk->tour;
    Node home = sampler_of(walk)->end;
    bool is_same = tour->stop_count >= outing->stop_count && tour->depart_s == outing->depart_s;
    walk->is_forced = true;
    for (; is_same && walk->stop_index < outing->stop_count; walk->stop_index++) {
        const Stop *stop = &outing->stops[walk->stop_index], *given = &tour->stops[walk->stop_index];
        is_same = given->kind == stop->kind && given->node == stop->node && given->start_s == stop->start_s &&
                  given->end_s == stop->end_s;
        if (stop->is_from_home)
            drive_to(walk, home);
        if (stop->node != NO_NODE)
            drive_to(walk, stop->node);
        walk->verdict->summary.service_s += stop->kind != STOP_BREAK ? stop->end_s - stop->start_s : 0;
        walk->verdict->summary.visits += stop->kind < STOP_LABORATORY && !stop->is_missed;
    }
    REQUIRE(walk, is_same, "present", "the tour does not start with the departure and the stops that present gives it");
    if (outing->home_s != NO_TIME)
        drive_to(walk, home);
    return is_same;
}

/* Puts the walk where and when the rest of the tour starts. */
static void resume(Walk *walk, const Outing *outing) {
    const TimedTour *tour = walk->tour;
    for (int i = walk->stop_index; i < tour->stop_count; i++)
        walk->is_forced &= tour->stops[i].kind >= STOP_LABORATORY;
    walk->here = outing->here;
    walk->is_home = outing->home_s != NO_TIME && walk->stop_index == tour->stop_count;
    walk->has_samples = outing->has_samples && outing->home_s == NO_TIME;
    walk->stale_at = outing->deliver_by_s;
    if (outing->home_s == NO_TIME)
        walk->now = shift_of(walk)->earliest_start_s;
    else
        walk->now = walk->stop_index < tour->stop_count ? tour->stops[walk->stop_index].left_home_s : outing->home_s;
}

static void check_tour(Walk *walk, DaySet *worked) {
    const Problem *problem = walk->problem;
    const TimedTour *tour = walk->tour;
    bool in_horizon = tour->day >= 0 && tour->day < problem->days;
    REQUIRE(walk, tour->sampler >= 0, "unknown_sampler", "the problem has no sampler of this id");
    REQUIRE(walk, in_horizon, "outside_horizon", "the date is outside the horizon");
    if (tour->sampler < 0 || !in_horizon)
        return;
    REQUIRE(walk, !day_set_has(&worked[tour->sampler], tour->day), "two_tours",
            "the sampler has another tour on this day");
    day_set_add(&worked[tour->sampler], tour->day);
    walk->here = problem_home(problem, tour->sampler);
    walk->now = tour->depart_s;
    walk->stale_at = COST_NEVER;
    walk->stop_index = 0;
    const Outing *outing = problem_outing(problem, problem_slot(problem, tour->day, tour->sampler));
    if (outing && !pass_settled(walk, outing))
        return;
    if (outing)
        resume(walk, outing);
    int first = walk->stop_index;
    walk->stop_index = -1;
    walk->left_s = walk->now;
    REQUIRE(walk, problem_works(problem, tour->sampler, tour->day) || walk->is_forced, "not_working",
            "the sampler does not work on this day");
    REQUIRE(walk, walk->now >= shift_of(walk)->earliest_start_s || walk->is_forced, "earliest_start",
            "the tour leaves before the sampler's earliest_start%s",
            problem->present && tour->day == 0 ? ", or before the present" : "");
    for (walk->stop_index = first; walk->stop_index < tour->stop_count; walk->stop_index++)
        check_stop(walk, &tour->stops[walk->stop_index]);
    walk->stop_index = -1;
    check_return(walk);
}

static int count_overdue_days(const RevisitRule *rule, const DaySet *visited, int days) {
    int overdue = 0;
    Day latest = rule->last_visit;
    for (Day day = rule->season ? latest + 1 : 0; day < days; day++) {
        if ((day >= 0 && day_set_has(visited, day)) || !revisit_in_season(rule, day))
            latest = day;
        overdue += day >= 0 && day - latest >= rule->max_gap_days;
    }
    return overdue;
}

static bool starts_period(const RevisitRule *rule, Day day) {
    static const int months[] = {[PERIOD_MONTH] = 1, [PERIOD_QUARTER] = 3, [PERIOD_YEAR] = 12};
    if (rule->period == PERIOD_OF_DAYS)
        return (day - rule->period_first) % rule->period_days == 0;
    int date = rule->date_zero + day;
    return rule->period == PERIOD_WEEK ? calendar_weekday(date) == 0
                                       : calendar_place(date) % (months[rule->period] * PLACES_IN_A_MONTH) == 0;
}

static int count_missing_visits(const RevisitRule *rule, const DaySet *visited, int days) {
    int64_t missing = 0, made = rule->visits_done;
    Day day = 0;
    while (rule->visits_per_period > 0 && !starts_period(rule, day))
        day--;
    for (; rule->visits_per_period > 0 && day < days; made = 0) {
        int64_t length = 0, elapsed = 0;
        do {
            length += revisit_in_season(rule, day);
            elapsed = day < days ? length : elapsed;
            made += day >= 0 && day < days && day_set_has(visited, day);
        } while (!starts_period(rule, ++day));
        missing += GREATER(rule->visits_per_period * elapsed / GREATER(length, 1) - made, 0);
    }
    return (int)missing;
}

static int count_both(const RevisitRule *rule, const DaySet *visited, int days) {
    return count_overdue_days(rule, visited, days) + count_missing_visits(rule, visited, days);
}

static int count_missed_pattern_days(const RevisitRule *rule, const DaySet *visited, int days) {
    int fewest = days;
    for (int i = 0; i < rule->pattern_count; i++) {
        int missed = 0;
        for (Day day = 0; day < days; day++)
            missed += day_set_has(&rule->patterns[i].days, day) && !day_set_has(visited, day);
        fewest = LESSER(fewest, missed);
    }
    return fewest;
}

static int count_days_waited(const RevisitRule *rule, const DaySet *visited, int days) {
    int waited = 0;
    for (Day day = 0; day < days && !day_set_has(visited, day); day++)
        waited += day >= rule->due;
    return waited;
}

static Cost count_changes(const Problem *problem, const Roster *roster) {
    const TimedTour **by_slot = NEW_ARRAY(const TimedTour *, (int64_t)problem->days * problem->sampler_count);
    for (int i = 0; i < roster->tour_count; i++) {
        const TimedTour *tour = &roster->tours[i];
        if (tour->sampler >= 0 && tour->day >= 0 && tour->day < problem->days)
            by_slot[tour->day * problem->sampler_count + tour->sampler] = tour;
    }
    Cost changes = 0;
    for (int i = 0; i < problem->previous_count; i++) {
        const PreviousVisit *visit = &problem->previous[i];
        bool is_known = visit->sampler >= 0 && visit->site != NO_NODE, is_kept = false;
        const TimedTour *tour = is_known ? by_slot[visit->day * problem->sampler_count + visit->sampler] : NULL;
        const Outing *outing =
            is_known ? problem_outing(problem, problem_slot(problem, visit->day, visit->sampler)) : NULL;
        for (int stop = outing ? outing->stop_count : 0; tour && stop < tour->stop_count; stop++)
            is_kept |= tour->stops[stop].node == visit->site;
        changes += !is_kept;
    }
    free(by_slot);
    return changes;
}

enum { WEEKS = MAX_DAYS / 7 + 2 };

typedef struct {
    Cost working_s;
    bool is_planned; /* it has more than settled stops and the way home from them */
    bool is_reported;
} Week;

/* Adds the tour that has just been walked to its sampler's workload and week. */
static void count_work(Walk *walk, const Summary *before, Week *weeks) {
    const TimedTour *tour = walk->tour;
    const Summary *after = &walk->verdict->summary;
    Workload *workload = &walk->verdict->workloads[tour->sampler];
    *workload = (Workload){workload->tours + 1, workload->visits + after->visits - before->visits,
                           workload->total_s + after->total_s - before->total_s,
                           workload->travel_s + after->travel_s - before->travel_s};
    int number = problem_week(walk->problem, tour->day);
    const Sampler *sampler = &walk->problem->samplers[tour->sampler];
    Week *week = &weeks[tour->sampler * WEEKS + number];
    week->working_s += tour->return_s - tour->depart_s;
    for (int i = 0; walk->problem->present && tour->day == 0 && i < tour->stop_count; i++)
        week->working_s -= tour->stops[i].left_home_s - tour->stops[i].home_s;
    week->is_planned |= !walk->is_forced;
    Cost working = week->working_s + (number == 0 ? sampler->week_done_s : 0);
    bool is_over = week->is_planned && working > sampler->week_limit_s;
    REQUIRE(walk, !is_over || week->is_reported, "week_limit",
            "the sampler works %" PRId64 " s or more in this week, over the week_limit_s of %" PRId64, working,
            sampler->week_limit_s);
    week->is_reported |= is_over;
}

static bool keeps_pin(const Problem *problem, const TimedTour *tour, const Pin *pin) {
    const Site *site = &problem->sites[pin->site];
    for (int i = 0;
         tour->day == pin->day && (pin->sampler < 0 || pin->sampler == tour->sampler) && i < tour->stop_count; i++) {
        const Stop *stop = &tour->stops[i];
        if (stop->kind < STOP_LABORATORY && stop->node == site->leader &&
            (stop->duties & ~stop->missed & (pin->is_of_duty ? (DutySet)1 << (pin->site - site->leader) : UINT64_MAX)))
            return true;
    }
    return false;
}

static void count_broken_pins(const Problem *problem, const Roster *roster, Verdict *verdict) {
    for (const Pin *pin = problem->pins; pin && pin < problem->pins + problem->pin_count; pin++) {
        bool is_kept = false;
        for (Node site = pin->site; pin->day == 0 && site < pin->site + pin_site_count(problem, pin); site++)
            is_kept |= problem_is_done_today(problem, site);
        for (int i = 0; i < roster->tour_count && !is_kept; i++)
            is_kept = keeps_pin(problem, &roster->tours[i], pin);
        verdict->shortfall[pin->site] += !is_kept;
        verdict->summary.shortfall += !is_kept;
    }
}

Verdict check_roster(const Problem *problem, const Roster *roster) {
    Verdict verdict = {.shortfall = NEW_ARRAY(int, problem->site_count),
                       .visited = NEW_ARRAY(DaySet, problem->site_count),
                       .workloads = NEW_ARRAY(Workload, problem->sampler_count)};
    DaySet *worked = NEW_ARRAY(DaySet, problem->sampler_count);
    Week *weeks = NEW_ARRAY(Week, (int64_t)problem->sampler_count * WEEKS);
    for (Node site = 0; site < problem->site_count; site++)
        if (problem_is_done_today(problem, site))
            day_set_add(&verdict.visited[site], 0);
    for (int i = 0; i < roster->tour_count; i++) {
        Walk walk = {
            .problem = problem, .verdict = &verdict, .tour = &roster->tours[i], .tour_index = i, .stop_index = -1};
        Summary before = verdict.summary;
        check_tour(&walk, worked);
        if (verdict.summary.tours > before.tours)
            count_work(&walk, &before, weeks);
    }
    free(weeks);
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (problem_outing(problem, sampler) && !day_set_has(&worked[sampler], 0))
            verdict_add(&verdict, "present", -1, -1, "the tour that %s has begun is left out",
                        problem->places[problem_home(problem, sampler)].id);
    free(worked);
    verdict.summary.changes = count_changes(problem, roster);
    for (Node site = 0; site < problem->site_count; site++) {
        static int (*const by_kind[])(const RevisitRule *, const DaySet *, int) = {
            count_overdue_days, count_missing_visits, count_missed_pattern_days, count_days_waited, count_both};
        const RevisitRule *rule = &problem->sites[site].rule;
        verdict.shortfall[site] = by_kind[rule->kind](rule, &verdict.visited[site], problem->days);
        verdict.summary.shortfall += verdict.shortfall[site];
    }
    count_broken_pins(problem, roster, &verdict);
    return verdict;
}

void verdict_release(Verdict *verdict) {
    free(verdict->shortfall);
    free(verdict->visited);
    free(verdict->workloads);
    free(verdict->violations);
    *verdict = (Verdict){0};
}
