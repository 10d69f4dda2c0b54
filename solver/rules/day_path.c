#include "solver/rules/day_path.h"

#include <assert.h>

#include "solver/rules/changing_gap.h"
#include "solver/rules/quotas.h"

enum { USUAL_STATES = 2048 };

typedef struct {
    int period;       /* numbered from any start */
    int lacks, most;  /* what its period lacks, and how many visits can help that */
    int lacks_before; /* what all the earlier periods lack */
    int row;          /* where its states start in the tables */
    Day next_anchor;  /* the first from this day on */
    Day next_stop;    /* the first from this day on that is an anchor or can have a visit */
} PathDay;

/* An anchor is a day from which a gap counts anyway: a kept visit, a day out of season, or the end. */
typedef struct {
    const CalendarQuery *query;
    DaySet anchors, wanted;
    Day first, end; /* nothing outside these can change */
    int gap;
    Cost late_price;
    int cut_lacks, cut_period;
    Price prices[MAX_DAYS];
    PathDay days[MAX_DAYS + 2];
    Cost *visiting; /* the least cost from a day on, with a visit on it; by how many its period had been given */
    Cost *waiting;  /* the same with or without one, where each further day without is late */
} Path;

/* The day from which the path waits for the visit after `latest`. Where no gap holds, waiting is free, and begins once
 * the least gap has passed. */
static inline Day waits_from(const Path *path, Day latest) {
    const RevisitRule *rule = path->query->rule;
    if (!rule->next)
        return latest + path->gap;
    Day due = changing_due(rule, latest);
    if (due < rule->next_from || rule->next->max_gap_days > 0)
        return due;
    return GREATER(latest + rule->next->min_gap_days, rule->next_from);
}

static inline Cost late_price_on(const Path *path, Day day) {
    return revisit_rule_on(path->query->rule, day)->max_gap_days > 0 ? path->late_price : 0;
}

static void want(Path *path, Day from, Day end) {
    for (Day day = from; day < end; day++)
        day_set_add(&path->wanted, day);
}

static void want_lacking_periods(Path *path) {
    const CalendarQuery *query = path->query;
    const RevisitRule *rule = query->rule;
    for (int i = 0; i < rule->quota_count && rule->quotas[i].first < query->days; i++) {
        const Quota *quota = &rule->quotas[i];
        if (quota_lacks(quota, query->kept, query->days) > 0 ||
            quota_lacks_at_cut(rule, quota, query->kept, query->days) > 0)
            want(path, GREATER(quota->first, 0), LESSER(quota->end, query->days));
    }
}

static void want_long_gaps(Path *path) {
    const RevisitRule *rule = path->query->rule;
    int days = path->query->days;
    for (Day earlier = rule->gap_from; earlier < days;) {
        Day later = day_set_next(&path->anchors, earlier, days);
        Day due = rule->next ? changing_due(rule, earlier) : earlier + path->gap;
        if (due < later)
            want(path, GREATER(earlier + 1, 0), later);
        earlier = later;
    }
}

/* Only the days of a gap that is too long, or of a period that lacks a visit, can help; unless a visit may pay. */
static void find_wanted(Path *path) {
    int days = path->query->days;
    want_lacking_periods(path);
    if (path->late_price > 0)
        want_long_gaps(path);
    if (path->query->least_price < 0)
        want(path, 0, days);
    path->first = day_set_next(&path->wanted, -1, days);
    path->end = day_set_previous(&path->wanted, days, -1) + 1;
    if (path->late_price > 0)
        path->end = day_set_next(&path->anchors, path->end - 1, days);
}

/* Asks for each run of wanted days from `first` to before `end`. */
static void price_runs(Path *path, Day first, Day end) {
    for (Day from = day_set_next(&path->wanted, first - 1, end); from < end;) {
        Day run_end = from + 1;
        while (run_end < end && day_set_has(&path->wanted, run_end))
            run_end++;
        path->query->price_days(path->query->context, from, run_end - 1, path->prices);
        from = day_set_next(&path->wanted, run_end, end);
    }
}

/* As price_wanted, where the least gap is not the same on each day. */
static void price_allowed(Path *path) {
    for (Day day = path->first; day < path->end; day++) {
        path->prices[day] = PRICE_NEVER;
        if (!revisit_allows(path->query->rule, path->query->kept, day))
            day_set_remove(&path->wanted, day);
    }
    price_runs(path, path->first, path->end);
}

/* Prices the wanted days that keep the least gap to the kept visits. */
static void price_wanted(Path *path) {
    const CalendarQuery *query = path->query;
    for (Day day = path->first; day < path->end; day++)
        path->prices[day] = PRICE_NEVER;
    for (Day earlier = day_set_previous(query->kept, path->first, -1); earlier < path->end;) {
        Day later = day_set_next(query->kept, earlier, query->days);
        Day end = later < query->days ? later - query->rule->min_gap_days + 1 : later;
        price_runs(path, revisit_next_allowed(query->rule, earlier), LESSER(end, path->end));
        earlier = later;
    }
}

/* The first day of the period after that of `day`, with nothing lacking so far. */
static PathDay next_period(PathDay day) {
    return (PathDay){.period = day.period + 1, .lacks_before = day.lacks_before + day.lacks, .row = day.row};
}

static void note_quota(Path *path, const Quota *quota, PathDay *day) {
    const CalendarQuery *query = path->query;
    int lacks_at_cut = quota_lacks_at_cut(query->rule, quota, query->kept, query->days);
    day->lacks = quota_lacks(quota, query->kept, query->days);
    day->most = GREATER(day->lacks, lacks_at_cut);
    if (lacks_at_cut > 0) {
        path->cut_period = day->period;
        path->cut_lacks += lacks_at_cut;
    }
}

/* A day has a state for each number of visits that its period may have been given before it. */
static void lay_out_states(Path *path) {
    const Quota *quota = path->query->rule->quotas;
    PathDay now = {0};
    for (Day day = path->first; day < path->end;) {
        now = next_period(now);
        Day period_end = path->end;
        if (quota) {
            while (quota->end <= day)
                quota++;
            note_quota(path, quota, &now);
            period_end = LESSER(quota->end, path->end);
        }
        for (int possible_days = 0; day < period_end; day++) {
            path->days[day] = now;
            now.row += LESSER(now.most, possible_days) + 1;
            if (path->prices[day] < PRICE_NEVER)
                possible_days++;
        }
    }
    path->days[path->end] = next_period(now);
}

static void link_days(Path *path) {
    path->days[path->end].next_anchor = path->end;
    path->days[path->end].next_stop = path->end;
    for (Day day = path->end - 1; day >= path->first; day--) {
        bool is_anchor = day_set_has(&path->anchors, day);
        bool is_stop = is_anchor || path->prices[day] < PRICE_NEVER;
        path->days[day].next_anchor = is_anchor ? day : path->days[day + 1].next_anchor;
        path->days[day].next_stop = is_stop ? day : path->days[day + 1].next_stop;
    }
}

typedef struct {
    Cost cost; /* from there on */
    Day day;
    int given;
    bool is_waiting;
} Arc;

/* From the end of one day to a later one, with the price of the periods that it leaves behind. */
static inline Arc arc_to(const Path *path, Day day, int given, Day next, bool is_waiting) {
    const PathDay *here = &path->days[day], *there = &path->days[next];
    int lacking = 0;
    if (path->cut_lacks > 0 && day < path->query->rule->cut && next >= path->query->rule->cut) {
        int given_by_cut = here->period == path->cut_period ? given : 0;
        lacking = GREATER(path->cut_lacks - given_by_cut, 0);
    }
    if (here->period != there->period) {
        lacking += there->lacks_before - here->lacks_before - LESSER(given, here->lacks);
        given = 0;
    }
    const Cost *onward = is_waiting ? path->waiting : path->visiting;
    return (Arc){onward[there->row + given] + path->query->shortfall_price * lacking, next, given, is_waiting};
}

/* The best next visit from `soonest` on, where the days from `due` on are late. Of equals, the latest. */
static Arc best_between(const Path *path, Day day, int given, Day soonest, Day due) {
    Day from = soonest > day ? day + 1 : day;
    assert(from <= path->end);
    due = LESSER(due, path->days[from].next_anchor);
    const RevisitRule *rule = path->query->rule;
    bool checks_each_gap = rule->next && soonest > day && path->days[day].next_anchor != day;
    Arc best = arc_to(path, day, given, due, true);
    for (Day next = path->days[LESSER(soonest, due)].next_stop; next < due; next = path->days[next + 1].next_stop) {
        if (checks_each_gap && !revisit_are_apart(rule, day, next))
            continue;
        Arc arc = arc_to(path, day, given, next, false);
        if (arc.cost < best.cost || (arc.cost == best.cost && !best.is_waiting))
            best = arc;
    }
    return best;
}

static Arc after_visit(const Path *path, Day day, int given) {
    const RevisitRule *rule = path->query->rule;
    if (path->days[day].next_anchor == day)
        return best_between(path, day, given, day + 1, waits_from(path, day));
    Day soonest = day + (rule->next ? 1 : rule->min_gap_days);
    return best_between(path, day, LESSER(given + 1, path->days[day].most), soonest, waits_from(path, day));
}

static void fill_tables(Path *path) {
    int last_row = path->days[path->end].row;
    path->visiting[last_row] = 0;
    path->waiting[last_row] = 0;
    for (Day day = path->end - 1; day >= path->first; day--) {
        const PathDay *here = &path->days[day];
        bool is_anchor = here->next_anchor == day;
        Cost price = is_anchor ? 0 : path->prices[day];
        int states = path->days[day + 1].row - here->row;
        for (int given = 0; given < states; given++) {
            Cost with = COST_NEVER, without = COST_NEVER;
            if (here->next_stop == day)
                with = price + after_visit(path, day, given).cost;
            if (!is_anchor)
                without = late_price_on(path, day) + arc_to(path, day, given, day + 1, true).cost;
            path->visiting[here->row + given] = with;
            path->waiting[here->row + given] = LESSER(with, without);
        }
    }
}

static void follow(const Path *path, DaySet *visited, CalendarChoice *choice) {
    const RevisitRule *rule = path->query->rule;
    Day due = path->first;
    if (path->late_price > 0) {
        Day latest = day_set_previous(&path->anchors, path->first, rule->gap_from);
        due = GREATER(waits_from(path, latest), path->first);
    }
    Arc at = best_between(path, path->first, 0, path->first, due);
    while (at.day < path->end) {
        const PathDay *here = &path->days[at.day];
        bool is_anchor = here->next_anchor == at.day;
        Arc without = arc_to(path, at.day, LESSER(at.given, here->most), at.day + 1, true);
        if (at.is_waiting && !is_anchor &&
            late_price_on(path, at.day) + without.cost <= path->visiting[here->row + at.given]) {
            at = without;
            continue;
        }
        /* The path forgets the last visit over an off-season, which may be shorter than the least gap. */
        if (!is_anchor && revisit_allows(rule, visited, at.day)) {
            choice->days[choice->count++] = at.day;
            day_set_add(visited, at.day);
        }
        at = after_visit(path, at.day, at.given);
    }
}

/* Field by field, as clearing its arrays would cost more than the search through them. */
static void path_start(Path *path, const CalendarQuery *query) {
    const RevisitRule *rule = query->rule;
    path->query = query;
    path->wanted = (DaySet){{0}};
    path->cut_lacks = 0;
    path->cut_period = 0;
    if (rule->kind != REVISIT_COUNT) {
        path->anchors = rule->off_season ? day_set_with(query->kept, rule->off_season) : *query->kept;
        path->gap = rule->max_gap_days;
        path->late_price = query->shortfall_price;
    } else {
        path->anchors = (DaySet){{0}};
        path->gap = rule->min_gap_days;
        path->late_price = 0;
    }
}

DaySet day_path_choose(const CalendarQuery *query, CalendarChoice *choice) {
    assert(query->rule->kind == REVISIT_COUNT || query->rule->kind == REVISIT_MIXED || query->rule->next);
    DaySet visited = *query->kept;
    choice->count = 0;
    Path path;
    path_start(&path, query);
    find_wanted(&path);
    if (path.first >= path.end)
        return visited;
    if (query->rule->next)
        price_allowed(&path);
    else
        price_wanted(&path);
    lay_out_states(&path);
    link_days(&path);
    Cost usual[2 * USUAL_STATES];
    int states = path.days[path.end].row + 1;
    path.visiting = states <= USUAL_STATES ? usual : RAW_ARRAY(Cost, 2 * (int64_t)states);
    path.waiting = path.visiting + states;
    fill_tables(&path);
    follow(&path, &visited, choice);
    if (path.visiting != usual)
        free(path.visiting);
    return visited;
}
