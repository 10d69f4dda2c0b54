#include "solver/rules/gap_path.h"

#include <assert.h>

/* The last day that may have a visit before a kept one, or before the end. */
static Day last_allowed(const CalendarQuery *query, Day later) {
    return later - (later < query->days ? query->rule->min_gap_days : 1);
}

/* The usual case: one visit closes the gap, and is too cheap for two to beat it. */
static bool choose_one_day(const CalendarQuery *query, Day earlier, Day later, CalendarChoice *choice) {
    int gap = query->rule->max_gap_days;
    Day soonest = revisit_next_allowed(query->rule, earlier);
    Day latest = last_allowed(query, later);
    Day first = GREATER(later - gap, soonest);
    Day last = LESSER(earlier + gap, latest);
    if (first > last || query->least_price < 0)
        return false;
    Price prices[MAX_DAYS];
    query->price_days(query->context, first, last, prices);
    Day best = last;
    for (Day day = last - 1; day >= first; day--)
        best = prices[day] < prices[best] ? day : best;
    if (prices[best] > 2 * (Cost)query->least_price && (first > soonest || last < latest))
        return false;
    if (prices[best] == PRICE_NEVER)
        return false;
    choice->days[choice->count++] = best;
    return true;
}

/* A visit on the cheapest path found to it. */
typedef struct {
    Cost cost;
    Day day;
    int before;
} Step;

/* The steps from which a later day can be reached. */
typedef struct {
    Step steps[MAX_DAYS + 1];
    int count;
    int queue[MAX_DAYS + 1], head, tail; /* those still in time, by rising cost */
    int ready;                           /* how many are far enough back to be followed */
    int expired;                         /* how many are too early to be in time */
    int best_late;                       /* the best of those, or -1 */
} Frontier;

/* Field by field, as clearing its arrays would cost more than the search through them. */
static void frontier_start(Frontier *frontier, Day earlier) {
    frontier->steps[0] = (Step){.cost = 0, .day = earlier, .before = -1};
    frontier->count = 1;
    frontier->head = 0;
    frontier->tail = 0;
    frontier->ready = 0;
    frontier->expired = 0;
    frontier->best_late = -1;
}

static Cost cost_if_late(const CalendarQuery *query, const Step *step, Day day) {
    return step->cost + query->shortfall_price * days_late(query->rule, step->day, day);
}

static void admit_steps(Frontier *frontier, Day up_to) {
    const Step *steps = frontier->steps;
    for (; frontier->ready < frontier->count && (frontier->ready == 0 || steps[frontier->ready].day <= up_to);
         frontier->ready++) {
        while (frontier->tail > frontier->head &&
               steps[frontier->queue[frontier->tail - 1]].cost >= steps[frontier->ready].cost)
            frontier->tail--;
        frontier->queue[frontier->tail++] = frontier->ready;
    }
}

/* Moves on the steps from which `day` would be late, and keeps the best of them. */
static void expire_steps(const CalendarQuery *query, Frontier *frontier, Day day) {
    const Step *steps = frontier->steps;
    for (; frontier->expired < frontier->count; frontier->expired++) {
        const Step *step = &steps[frontier->expired];
        if (step->day + query->rule->max_gap_days >= day)
            break;
        if (frontier->best_late < 0 ||
            cost_if_late(query, step, day) <= cost_if_late(query, &steps[frontier->best_late], day))
            frontier->best_late = frontier->expired;
    }
    while (frontier->head < frontier->tail && frontier->queue[frontier->head] < frontier->expired)
        frontier->head++;
}

/* The cheapest way to that day, in time or late. Days must be asked in order. */
static Step arrive(const CalendarQuery *query, Frontier *frontier, Day day) {
    admit_steps(frontier, last_allowed(query, day));
    expire_steps(query, frontier, day);
    Step best = {COST_NEVER, day, 0};
    if (frontier->head < frontier->tail) {
        best.before = frontier->queue[frontier->head];
        best.cost = frontier->steps[best.before].cost;
    }
    if (frontier->best_late < 0)
        return best;
    Step late = {cost_if_late(query, &frontier->steps[frontier->best_late], day), day, frontier->best_late};
    return late.cost < best.cost ? late : best;
}

/* A path's cost and, in its low bits, how many days before the end its last visit is. So of equals the later wins. */
enum { DAY_BITS = 10 };
_Static_assert(MAX_DAYS < (1 << DAY_BITS) - 1, "every day has a number of its own");
#define NO_PATH (INT64_MAX / 2)

/* The usual case of the path below: visits may be on any days, and lateness cannot pay. The days are taken in runs of
 * one gap, so that those in reach are an end of one run and a start of the next, and no branch depends on a price. */
static bool choose_timely_path(const CalendarQuery *query, Day earlier, Day later, const Price *prices,
                               CalendarChoice *choice) {
    assert(query->rule->min_gap_days == 1);
    int gap = query->rule->max_gap_days;
    Day first = revisit_next_allowed(query->rule, earlier);
    Day due = GREATER(earlier + gap, 0);
    Cost ends[MAX_DAYS + 1];   /* by place in the last run: the best path to a visit there, or later in that run */
    Cost before[MAX_DAYS + 1]; /* by day: the best path that a visit on it can follow */
    const Cost mask = (1 << DAY_BITS) - 1; /* all set for a path with no visit yet */
    Cost best = NO_PATH;
    for (Day start = first; start <= later; start += gap) {
        Day day = start;
        Cost least = NO_PATH;
        for (; day <= later && day < start + gap; day++) {
            Cost from_start = day <= due ? mask : NO_PATH;
            Cost from_last_run = start > first ? ends[day - start] : NO_PATH;
            Cost from_before = LESSER(from_start, from_last_run);
            best = LESSER(from_before, least);
            before[day] = best;
            Price price = day < later ? prices[day] : 0;
            Cost path = (best & ~mask) + price * (mask + 1) + (later - day);
            ends[day - start] = price == PRICE_NEVER ? NO_PATH : LESSER(path, NO_PATH);
            least = LESSER(least, ends[day - start]);
        }
        for (int i = day - start - 1; i > 0 && day <= later; i--)
            ends[i - 1] = LESSER(ends[i - 1], ends[i]);
    }
    /* A late path pays for one day at least, and gains no more than the visits that pay. */
    Cost least_if_late = query->shortfall_price + (Cost)LESSER(query->least_price, 0) * (later - first);
    if (best > NO_PATH / 2 || best >> DAY_BITS >= least_if_late)
        return false;
    for (; (best & mask) != mask; best = before[later - (best & mask)])
        choice->days[choice->count++] = later - (Day)(best & mask);
    return true;
}

static void choose_path(const CalendarQuery *query, Day earlier, Day later, CalendarChoice *choice) {
    Price prices[MAX_DAYS];
    Day first = revisit_next_allowed(query->rule, earlier);
    Day last = last_allowed(query, later);
    if (first <= last)
        query->price_days(query->context, first, last, prices);
    if (first <= last && query->rule->min_gap_days == 1 && choose_timely_path(query, earlier, later, prices, choice))
        return;
    Frontier frontier;
    frontier_start(&frontier, earlier);
    for (Day day = first; day <= last; day++) {
        if (prices[day] == PRICE_NEVER)
            continue;
        Step step = arrive(query, &frontier, day);
        step.cost += prices[day];
        frontier.steps[frontier.count++] = step;
    }
    for (Step step = arrive(query, &frontier, later); step.before >= 0; step = frontier.steps[step.before]) {
        Day day = frontier.steps[step.before].day;
        choice->shortfall += days_late(query->rule, day, step.day);
        if (step.before > 0)
            choice->days[choice->count++] = day;
    }
}

void gap_path_choose(const CalendarQuery *query, Day earlier, Day later, CalendarChoice *choice) {
    assert(earlier < later && later <= query->days);
    if (!choose_one_day(query, earlier, later, choice))
        choose_path(query, earlier, later, choice);
}
