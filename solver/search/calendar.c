#include "solver/search/calendar.h"

#include "solver/revisit.h"

/* The usual case: one visit closes the gap, and is too cheap for two to beat it. */
static bool choose_one_day(const CalendarQuery *query, Day earlier, Day later, CalendarChoice *choice) {
    int gap = query->rule->max_gap_days;
    Day first = GREATER(GREATER(later - gap, earlier + 1), 0), last = LESSER(earlier + gap, later - 1), best = last;
    if (first > last || query->least_price < 0)
        return false;
    Price prices[MAX_DAYS];
    query->price_days(query->context, first, last, prices);
    for (Day day = last - 1; day >= first; day--)
        best = prices[day] < prices[best] ? day : best;
    if (prices[best] > 2 * (Cost)query->least_price && (first > earlier + 1 || last < later - 1))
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
    int expired;                         /* how many are too early to be in time */
    int best_late;                       /* the best of those, or -1 */
} Frontier;

static Cost cost_if_late(const CalendarQuery *query, const Step *step, Day day) {
    return step->cost + query->shortfall_price * revisit_days_late(query->rule, step->day, day);
}

static Step arrive(const CalendarQuery *query, Frontier *frontier, Day day) {
    const Step *steps = frontier->steps;
    for (; frontier->expired < frontier->count && steps[frontier->expired].day + query->rule->max_gap_days < day;
         frontier->expired++)
        if (frontier->best_late < 0 || cost_if_late(query, &steps[frontier->expired], day) <=
                                           cost_if_late(query, &steps[frontier->best_late], day))
            frontier->best_late = frontier->expired;
    while (frontier->head < frontier->tail && frontier->queue[frontier->head] < frontier->expired)
        frontier->head++;
    Step best = {COST_NEVER, day, 0};
    if (frontier->head < frontier->tail)
        best = (Step){steps[frontier->queue[frontier->head]].cost, day, frontier->queue[frontier->head]};
    if (frontier->best_late >= 0 && cost_if_late(query, &steps[frontier->best_late], day) < best.cost)
        best = (Step){cost_if_late(query, &steps[frontier->best_late], day), day, frontier->best_late};
    return best;
}

static void extend(Frontier *frontier, Step step) {
    while (frontier->tail > frontier->head && frontier->steps[frontier->queue[frontier->tail - 1]].cost >= step.cost)
        frontier->tail--;
    frontier->queue[frontier->tail++] = frontier->count;
    frontier->steps[frontier->count++] = step;
}

/* A shortest path over the days strictly between two kept visits. */
static void choose_path(const CalendarQuery *query, Day earlier, Day later, CalendarChoice *choice) {
    Price prices[MAX_DAYS];
    Day first = GREATER(earlier + 1, 0);
    if (first < later)
        query->price_days(query->context, first, later - 1, prices);
    Frontier frontier;
    frontier.count = frontier.head = frontier.tail = frontier.expired = 0;
    frontier.best_late = -1;
    extend(&frontier, (Step){0, earlier, -1});
    for (Day day = first; day < later; day++) {
        if (prices[day] == PRICE_NEVER)
            continue;
        Step step = arrive(query, &frontier, day);
        step.cost += prices[day];
        extend(&frontier, step);
    }
    for (Step step = arrive(query, &frontier, later); step.before >= 0; step = frontier.steps[step.before]) {
        Day day = frontier.steps[step.before].day;
        choice->shortfall += revisit_days_late(query->rule, day, step.day);
        if (step.before > 0)
            choice->days[choice->count++] = day;
    }
}

static void choose_in_line(const CalendarQuery *query, CalendarChoice *choice) {
    choice->count = choice->shortfall = 0;
    for (Day earlier = query->rule->last_visit, later; earlier < query->days; earlier = later) {
        later = day_set_next(query->kept, earlier, query->days);
        bool is_late = later - earlier > query->rule->max_gap_days;
        if ((is_late || query->least_price < 0) && !choose_one_day(query, earlier, later, choice))
            choose_path(query, earlier, later, choice);
    }
}

/* A cycle, seen from the day after one of its visits. */
typedef struct {
    const CalendarQuery *query;
    Day anchor;
    const Price *known; /* of the whole cycle; may be NULL */
} Turn;

static void price_turned_days(void *context, Day first, Day last, Price *by_day) {
    const Turn *turn = context;
    const CalendarQuery *query = turn->query;
    Price prices[MAX_DAYS];
    for (Day day = first; day <= last;) {
        Day from = (day + turn->anchor + 1) % query->days, to = LESSER(from + last - day, query->days - 1);
        if (!turn->known)
            query->price_days(query->context, from, to, prices);
        while (from <= to)
            by_day[day++] = (turn->known ? turn->known : prices)[from++];
    }
}

static void choose_after_anchor(Turn turn, CalendarChoice *choice) {
    const CalendarQuery *query = turn.query;
    DaySet kept = day_set_turned(query->kept, turn.anchor, query->days);
    choose_in_line(&(CalendarQuery){query->rule, &kept, query->days - 1, query->shortfall_price, query->least_price,
                                    price_turned_days, &turn},
                   choice);
    for (int i = 0; i < choice->count; i++)
        choice->days[i] = (choice->days[i] + turn.anchor + 1) % query->days;
}

/* With no visit kept, one of the first days must have one, and each is tried. */
static void choose_in_cycle(const CalendarQuery *query, CalendarChoice *choice) {
    Day anchor = day_set_next(query->kept, -1, query->days);
    if (anchor < query->days) {
        choose_after_anchor((Turn){query, anchor, NULL}, choice);
        return;
    }
    Price prices[MAX_DAYS];
    query->price_days(query->context, 0, query->days - 1, prices);
    choice->count = 0;
    choice->shortfall = query->days;
    Cost least = query->shortfall_price * query->days;
    for (anchor = 0; anchor < query->days && (anchor < query->rule->max_gap_days || choice->count == 0); anchor++) {
        if (prices[anchor] == PRICE_NEVER)
            continue;
        CalendarChoice trial;
        choose_after_anchor((Turn){query, anchor, prices}, &trial);
        trial.days[trial.count++] = anchor;
        Cost cost = query->shortfall_price * trial.shortfall;
        for (int i = 0; i < trial.count; i++)
            cost += prices[trial.days[i]];
        if (cost >= least)
            continue;
        least = cost;
        choice->count = trial.count;
        choice->shortfall = trial.shortfall;
        COPY_ARRAY(choice->days, trial.days, trial.count);
    }
}

void calendar_choose(const CalendarQuery *query, CalendarChoice *choice) {
    if (query->rule->wraps)
        choose_in_cycle(query, choice);
    else
        choose_in_line(query, choice);
}

int calendar_visits_lacking(const RevisitRule *rule, const DaySet *kept, int days) {
    if (rule->wraps)
        return GREATER(revisit_usual_visits(rule, days) - __builtin_popcountll(kept->words[0]), 0);
    int lacking = 0;
    for (Day earlier = rule->last_visit, later; earlier < days; earlier = later) {
        later = day_set_next(kept, earlier, days);
        for (int late = revisit_days_late(rule, earlier, later); late > 0; late -= rule->max_gap_days)
            lacking++;
    }
    return lacking;
}
