#include "api/areas/compliance.h"

#include "api/areas/duty_history.h"
#include "api/items/rule_fields.h"

const char *const STANDING_NAMES[] = {"on_time", "at_risk", "excused", "overdue", NULL};
const char *const COMPLIANCE_FIGURE_NAMES[] = {"visits_done",  "visits_missed", "visits_unreported", "gaps_missed",
                                               "days_overdue", "days_excused",  "gaps_excused"};

/* One duty of one location, or with NULL the location's own rule. */
typedef struct {
    Arena *arena;
    const LocationHistory *history;
    ComplianceFrame frame;
    const char *duty;
} Judging;

static bool is_made_or_to_come(const Visit *visit, const Circumstances *circumstances) {
    return visit_is_made(visit, circumstances) || visit_is_to_come(visit, circumstances);
}

static bool was_left_unreported(const Visit *visit, const Circumstances *circumstances) {
    return !visit->report && circumstances->now >= planned_day_end(visit->plan);
}

static bool is_settled(const Visit *visit, const Circumstances *circumstances) {
    return visit->report || was_left_unreported(visit, circumstances);
}

static Dates dates_where(const Judging *judging, VisitTest *test) {
    return history_dates(judging->arena, judging->history, judging->duty, test);
}

static int count_where(const Judging *judging, VisitTest *test) {
    Dates dates = dates_where(judging, test);
    int count = 0;
    ARRAY_EACH (date, dates)
        if (judging->frame.counted.from <= *date && *date <= judging->frame.counted.to)
            count++;
    return count;
}

static Compliance count_visits(const Judging *judging) {
    Dates made = dates_where(judging, visit_is_made), to_come = dates_where(judging, visit_is_to_come);
    Compliance compliance = {
        .last_visit = made.count > 0 ? made.items[made.count - 1] : NO_DATE,
        .next_due = NO_DATE,
        .next_planned = to_come.count > 0 ? to_come.items[0] : NO_DATE,
    };
    compliance.figures[VISITS_DONE] = count_where(judging, visit_is_made);
    compliance.figures[VISITS_MISSED] = count_where(judging, is_settled) - compliance.figures[VISITS_DONE];
    compliance.figures[VISITS_UNREPORTED] = count_where(judging, was_left_unreported);
    return compliance;
}

static void count_lapses(const DutyHistory *duty, DaySpan days, Compliance *compliance) {
    DutyLapses lapses = duty_lapses(duty, days);
    ARRAY_EACH (run, lapses.overdue) {
        compliance->figures[GAPS_MISSED]++;
        compliance->figures[DAYS_OVERDUE] += run->days.to - run->days.from + 1;
        compliance->figures[DAYS_EXCUSED] += history_closed_days(duty->history, run->days);
        if (history_was_closed(duty->history, run->days.from))
            compliance->figures[GAPS_EXCUSED]++;
    }
    ARRAY_EACH (period, lapses.periods) {
        compliance->figures[GAPS_MISSED] += period->account.owed - period->account.taken;
        compliance->figures[GAPS_EXCUSED] += period->account.excused;
    }
}

/* The next deadline as seen from today, under the rule of that index or one that is to take over before then. */
static int coming_deadline(const DutyHistory *duty, int index, int today) {
    int due = NO_DATE;
    for (int i = index; i < duty->rules.count; i++) {
        const RuleInForce *rule = &duty->rules.items[i];
        bool is_coming = rule->days.from > today;
        due = revisit_due_after(rule->rule, &rule->past, is_coming ? rule->days.from : duty->open_day);
        if (due != NO_DATE && is_coming)
            due = MAX(due, rule->days.from);
        if (due != NO_DATE && due <= rule->days.to)
            break;
    }
    return due;
}

static bool is_wholly_excused(const ShortPeriod *period) {
    return period->account.taken + period->account.excused == period->account.owed;
}

/* Whether the visits that are planned leave the next deadline unmet. A period that lacks only what its closure excuses
 * is no risk while that closure lasts. */
static Standing standing_ahead(const Judging *judging, const DutyHistory *duty, const RuleInForce *present) {
    int today = duty->open_day, sight = judging->frame.sight;
    DutyHistory planned = *duty;
    Dates dates = dates_where(judging, is_made_or_to_come);
    ARRAY_UNSHARE(judging->arena, planned.rules);
    ARRAY_EACH (rule, planned.rules) {
        /* One that has never been planned would be taken up today. */
        if (rule->past.since == NO_DATE)
            rule->past.since = MAX(today, rule->days.from);
    }
    int due = coming_deadline(&planned, (int)(present - duty->rules.items), judging->frame.today);
    if (due == NO_DATE || due > sight)
        return STANDING_ON_TIME;
    ARRAY_EACH (rule, planned.rules) {
        rule->past.done = dates.items;
        rule->past.done_count = dates.count;
    }
    DutyLapses lapses = duty_lapses(&planned, (DaySpan){today, sight});
    if (lapses.overdue.count > 0 && lapses.overdue.items[0].days.from <= due)
        return STANDING_AT_RISK;
    Standing standing = STANDING_ON_TIME;
    ARRAY_EACH (period, lapses.periods) {
        if (period->days.from > due)
            continue;
        if (!is_wholly_excused(period) || !history_was_closed(duty->history, today))
            return STANDING_AT_RISK;
        standing = STANDING_EXCUSED;
    }
    return standing;
}

static Standing standing_at_end_of(const DutyHistory *duty, int day) {
    DutyLapses lapses = duty_lapses(duty, (DaySpan){day, day});
    if (lapses.overdue.count > 0 && !history_was_closed(duty->history, day))
        return STANDING_OVERDUE;
    ARRAY_EACH (period, lapses.periods)
        if (!is_wholly_excused(period))
            return STANDING_OVERDUE;
    return lapses.overdue.count + lapses.periods.count > 0 ? STANDING_EXCUSED : STANDING_ON_TIME;
}

static void find_standing(const Judging *judging, const DutyHistory *duty, const RuleInForce *present,
                          Compliance *compliance) {
    const ComplianceFrame *frame = &judging->frame;
    int day = frame->has_ended ? frame->counted.to : duty->open_day;
    if (present->rule->has_last_visit)
        compliance->last_visit = MAX(compliance->last_visit, present->rule->last_visit);
    if (frame->has_ended) {
        compliance->next_due = revisit_due_after(present->rule, &present->past, day);
        compliance->standing = standing_at_end_of(duty, day);
        return;
    }
    compliance->next_due = coming_deadline(duty, (int)(present - duty->rules.items), frame->today);
    if (compliance->next_due != NO_DATE && compliance->next_due < day)
        compliance->standing = history_was_closed(duty->history, day) ? STANDING_EXCUSED : STANDING_OVERDUE;
    else
        compliance->standing = standing_ahead(judging, duty, present);
}

/* `shown` is the version in force on the day that is shown. */
static Compliance judge(Judging judging, const LocationVersion *shown) {
    Compliance compliance = count_visits(&judging);
    DutyHistory duty = duty_history(judging.arena, judging.history, judging.duty, judging.frame.today);
    DaySpan counted = judging.frame.counted;
    count_lapses(&duty, (DaySpan){counted.from, MIN(counted.to, duty.open_day - 1)}, &compliance);
    compliance.is_removed = !location_owes(&shown->record, judging.duty);
    ARRAY_EACH (rule, duty.rules) {
        if (rule->version > shown)
            break;
        compliance.location = &rule->version->record;
        compliance.duty = rule->duty;
        if (rule->version == shown)
            find_standing(&judging, &duty, rule, &compliance);
    }
    return compliance;
}

static void add_duty(Compliance *whole, const Compliance *duty) {
    whole->last_visit = MAX(whole->last_visit, duty->last_visit);
    if (duty->next_due != NO_DATE && (whole->next_due == NO_DATE || duty->next_due < whole->next_due))
        whole->next_due = duty->next_due;
    whole->standing = MAX(whole->standing, duty->standing);
    for (int figure = GAPS_MISSED; figure < COMPLIANCE_FIGURES; figure++)
        whole->figures[figure] += duty->figures[figure];
}

LocationCompliance compliance_of(Arena *arena, const LocationHistory *history, ComplianceFrame frame) {
    g_assert(history->versions.count > 0);
    int day = frame.has_ended ? frame.counted.to : frame.today;
    LocationHistory known = *history;
    while (frame.has_ended && known.visits.count > 0 && known.visits.items[known.visits.count - 1].date > day)
        known.visits.count--;
    const LocationVersion *shown = history_version_on(history, day);
    LocationCompliance compliance = {.whole = judge((Judging){arena, &known, frame, NULL}, shown)};
    LocationVersions so_far = {.items = history->versions.items, .count = (int)(shown - history->versions.items) + 1};
    Names duties = versions_duties(arena, so_far);
    ARRAY_EACH (id, duties) {
        Compliance duty = judge((Judging){arena, &known, frame, *id}, shown);
        add_duty(&compliance.whole, &duty);
        ARRAY_ADD(arena, compliance.duties, duty);
    }
    compliance.whole.location = &shown->record;
    compliance.whole.is_removed = shown->stored->ended_on != NO_DATE && shown->stored->ended_on <= day;
    return compliance;
}

char *compliance_rule_in_words(const Compliance *compliance) {
    if (!compliance->duty && compliance->location->duties.count > 0)
        return g_strdup("by duty");
    g_auto(RevisitRule) rule = rule_build_dated(compliance->location, compliance->duty);
    GString *out = g_string_new("");
    if (rule.kind == REVISIT_PATTERN)
        g_string_printf(out, "set days in %d", rule.period_days);
    else if (rule.period == PERIOD_SEASON)
        g_string_printf(out, "%d in each season", rule.visits_per_period);
    else if (rule.period != PERIOD_OF_DAYS)
        g_string_printf(out, "%d in each calendar %s", rule.visits_per_period, PERIOD_NAMES[rule.period]);
    else if (rule.period_days > 0)
        g_string_printf(out, "%d in %d days", rule.visits_per_period, rule.period_days);
    if (rule.max_gap_days > 0 && out->len > 0)
        g_string_append(out, ", ");
    if (rule.max_gap_days == 1)
        g_string_append(out, "every day");
    else if (rule.max_gap_days > 1)
        g_string_append_printf(out, "at most %d days apart", rule.max_gap_days);
    Seasons seasons = location_seasons(compliance->location, compliance->duty);
    ARRAY_EACH (season, seasons)
        g_string_append_printf(out, "%s %s to %s", season == seasons.items ? ", from" : " and", season->from_text,
                               season->to_text);
    return g_string_free(out, false);
}
