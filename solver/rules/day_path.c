#include "solver/rules/day_path.h"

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

static void want(Path *path, Day from, Day end) {
    for (Day day = from; day < end; day++)
        day_set_add(&path->wanted, day);
}

/* Only the days of a gap that is too long, or of a period that lacks a visit, can help. */
static void find_wanted(Path *path) {
    const CalendarQuery *query = path->query;
    const RevisitRule *rule = query->rule;
    for (const Quota *quota = rule->quotas;
         quota && quota < rule->quotas + rule->quota_count && quota->first < query->days; quota++)
        if (quota_lacks(quota, query->kept, query->days) > 0 ||
            quota_lacks_at_cut(rule, quota, query->kept, query->days) > 0)
            want(path, GREATER(quota->first, 0), LESSER(quota->end, query->days));
    for (Day earlier = rule->gap_from, later; path->late_price > 0 && earlier < query->days; earlier = later)
        if ((later = day_set_next(&path->anchors, earlier, query->days)) - earlier > path->gap)
            want(path, GREATER(earlier + 1, 0), later);
    if (query->least_price < 0)
        want(path, 0, query->days);
    path->first = day_set_next(&path->wanted, -1, query->days);
    path->end = day_set_previous(&path->wanted, query->days, -1) + 1;
    path->end = path->late_price > 0 ? day_set_next(&path->anchors, path->end - 1, query->days) : path->end;
}

/* Asks for each run of wanted days that keeps the least gap to the kept visits. */
static void price_wanted(Path *path) {
    const CalendarQuery *query = path->query;
    int apart = query->rule->min_gap_days;
    for (Day day = path->first; day < path->end; day++)
        path->prices[day] = PRICE_NEVER;
    for (Day earlier = day_set_previous(query->kept, path->first, -1), later; earlier < path->end; earlier = later) {
        later = day_set_next(query->kept, earlier, query->days);
        Day end = LESSER(later < query->days ? later - apart + 1 : later, path->end);
        for (Day from = revisit_next_allowed(query->rule, earlier), to;
             from < end && (from = day_set_next(&path->wanted, from - 1, end)) < end; from = to) {
            for (to = from; to < end && day_set_has(&path->wanted, to);)
                to++;
            query->price_days(query->context, from, to - 1, path->prices);
        }
    }
}

static void lay_out(Path *path) {
    const CalendarQuery *query = path->query;
    const RevisitRule *rule = query->rule;
    const Quota *quota = rule->quotas;
    PathDay now = {0};
    for (Day day = path->first, period_end = day, chances = 0; day < path->end; day++) {
        if (day == period_end) {
            while (quota && quota->end <= day)
                quota++;
            int lacks = quota ? quota_lacks(quota, query->kept, query->days) : 0,
                early = quota ? quota_lacks_at_cut(rule, quota, query->kept, query->days) : 0;
            now = (PathDay){now.period + 1, lacks, GREATER(lacks, early), now.lacks_before + now.lacks, now.row, 0, 0};
            path->cut_period = early > 0 ? now.period : path->cut_period;
            path->cut_lacks += early;
            period_end = quota ? quota->end : path->end;
            chances = 0;
        }
        path->days[day] = now;
        now.row += LESSER(now.most, chances) + 1;
        chances += path->prices[day] < PRICE_NEVER;
    }
    path->days[path->end] =
        (PathDay){now.period + 1, 0, 0, now.lacks_before + now.lacks, now.row, path->end, path->end};
    for (Day day = path->end - 1; day >= path->first; day--) {
        bool is_anchor = day_set_has(&path->anchors, day);
        path->days[day].next_anchor = is_anchor ? day : path->days[day + 1].next_anchor;
        path->days[day].next_stop = is_anchor || path->prices[day] < PRICE_NEVER ? day : path->days[day + 1].next_stop;
    }
}

typedef struct {
    Cost cost; /* from there on */
    Day day;
    int given;
    bool is_waiting;
} Move;

/* From the end of one day to a later one, with the price of the periods that it leaves behind. */
static inline Move move_on(const Path *path, Day day, int given, Day next, bool is_waiting) {
    const PathDay *here = &path->days[day], *there = &path->days[next];
    int lacking = 0;
    if (path->cut_lacks > 0 && day < path->query->rule->cut && next >= path->query->rule->cut)
        lacking = path->cut_lacks - (here->period == path->cut_period ? LESSER(given, path->cut_lacks) : 0);
    if (here->period != there->period) {
        lacking += there->lacks_before - here->lacks_before - LESSER(given, here->lacks);
        given = 0;
    }
    Cost onward = (is_waiting ? path->waiting : path->visiting)[there->row + given];
    return (Move){onward + path->query->shortfall_price * lacking, next, given, is_waiting};
}

/* The best next visit from `soonest` on, where the days from `due` on are late. Of equals, the latest. */
static Move best_between(const Path *path, Day day, int given, Day soonest, Day due) {
    due = LESSER(due, path->days[LESSER(day + (soonest > day), path->end)].next_anchor);
    Move best = move_on(path, day, given, due, true);
    for (Day next = path->days[LESSER(soonest, due)].next_stop; next < due; next = path->days[next + 1].next_stop) {
        Move move = move_on(path, day, given, next, false);
        best = move.cost < best.cost || (move.cost == best.cost && !best.is_waiting) ? move : best;
    }
    return best;
}

static Move after_visit(const Path *path, Day day, int given) {
    if (path->days[day].next_anchor == day)
        return best_between(path, day, given, day + 1, day + path->gap);
    return best_between(path, day, LESSER(given + 1, path->days[day].most), day + path->query->rule->min_gap_days,
                        day + path->gap);
}

static void fill_tables(Path *path) {
    path->visiting[path->days[path->end].row] = path->waiting[path->days[path->end].row] = 0;
    for (Day day = path->end - 1; day >= path->first; day--) {
        const PathDay *here = &path->days[day];
        bool is_anchor = here->next_anchor == day;
        for (int given = 0; given < here[1].row - here->row; given++) {
            Cost with = here->next_stop == day
                            ? (is_anchor ? 0 : path->prices[day]) + after_visit(path, day, given).cost
                            : COST_NEVER;
            Cost without = is_anchor ? COST_NEVER : path->late_price + move_on(path, day, given, day + 1, true).cost;
            path->visiting[here->row + given] = with;
            path->waiting[here->row + given] = LESSER(with, without);
        }
    }
}

static void follow(const Path *path, DaySet *visited, CalendarChoice *choice) {
    const RevisitRule *rule = path->query->rule;
    Day due = path->late_price > 0 ? day_set_previous(&path->anchors, path->first, rule->gap_from) + path->gap : 0;
    for (Move at = best_between(path, path->first, 0, path->first, GREATER(due, path->first)); at.day < path->end;) {
        const PathDay *here = &path->days[at.day];
        bool is_anchor = here->next_anchor == at.day;
        Move without = move_on(path, at.day, LESSER(at.given, here->most), at.day + 1, true);
        if (at.is_waiting && !is_anchor && path->late_price + without.cost <= path->visiting[here->row + at.given]) {
            at = without;
            continue;
        }
        /* The path forgets the last visit over an off-season, which may be shorter than the least gap. */
        if (!is_anchor && revisit_allows(rule, visited, at.day))
            day_set_add(visited, choice->days[choice->count++] = at.day);
        at = after_visit(path, at.day, at.given);
    }
}

DaySet day_path_choose(const CalendarQuery *query, CalendarChoice *choice) {
    const RevisitRule *rule = query->rule;
    bool has_gap = rule->kind == REVISIT_MIXED;
    DaySet visited = *query->kept;
    Path path;
    path.query = query;
    path.wanted = (DaySet){{0}};
    path.anchors = !has_gap ? path.wanted : rule->off_season ? day_set_with(query->kept, rule->off_season) : visited;
    path.gap = has_gap ? rule->max_gap_days : rule->min_gap_days;
    path.late_price = has_gap ? query->shortfall_price : 0;
    path.cut_lacks = path.cut_period = choice->count = 0;
    find_wanted(&path);
    if (path.first >= path.end)
        return visited;
    price_wanted(&path);
    lay_out(&path);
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
