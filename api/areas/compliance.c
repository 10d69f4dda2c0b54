#include "api/areas/compliance.h"

#include "api/items/rule_fields.h"

const char *const STANDING_NAMES[] = {"on_time", "at_risk", "excused", "overdue", NULL};
const char *const COMPLIANCE_FIGURE_NAMES[] = {"visits_done", "visits_missed", "visits_unreported",
                                               "gaps_missed", "days_overdue",  "days_excused"};

/* One duty of one location, or with NULL the location's own rule. */
typedef struct {
    Arena *arena;
    const LocationHistory *history;
    ComplianceFrame frame;
    const char *duty;
} Judging;

static bool is_made(const Visit *visit, const Circumstances *circumstances) {
    return visit_state_is_made(visit_state(visit, circumstances));
}

static bool is_to_come(const Visit *visit, const Circumstances *circumstances) {
    return visit_state(visit, circumstances) == VISIT_PLANNED || visit_awaits_second_try(visit, circumstances);
}

static bool is_made_or_to_come(const Visit *visit, const Circumstances *circumstances) {
    return is_made(visit, circumstances) || is_to_come(visit, circumstances);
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
    Dates made = dates_where(judging, is_made), to_come = dates_where(judging, is_to_come);
    Compliance compliance = {
        .last_visit = made.count > 0 ? made.items[made.count - 1] : NO_DATE,
        .next_due = NO_DATE,
        .next_planned = to_come.count > 0 ? to_come.items[0] : NO_DATE,
    };
    compliance.figures[VISITS_DONE] = count_where(judging, is_made);
    compliance.figures[VISITS_MISSED] = count_where(judging, is_settled) - compliance.figures[VISITS_DONE];
    compliance.figures[VISITS_UNREPORTED] = count_where(judging, was_left_unreported);
    return compliance;
}

/* Only a closure excuses a day, and not a weekday on which the location is always shut. One that was posted excuses the
 * days from when it was known until it was withdrawn. */
static bool is_excused(const Judging *judging, const LocationRecord *location, int date) {
    g_assert(location);
    if (days_off_hold(&(DaysOff){.spans = location->place.closed.spans}, date))
        return true;
    Disruptions closures = circumstances_of(judging->history->circumstances, location->identity.id);
    ARRAY_EACH (closure, closures)
        if (!disruption_is_implied(closure) && disruption_closes(closure, date, moment_of(date + 1, -1)))
            return true;
    return false;
}

/* `overdue_until` is the last overdue day so far: a gap that runs on under the next version is still one gap. */
static void add_lapse(const Judging *judging, const Lapse *lapse, int *overdue_until, Compliance *compliance) {
    if (!lapse->is_in_days) {
        compliance->figures[GAPS_MISSED] += lapse->amount;
        return;
    }
    if (lapse->from - 1 != *overdue_until)
        compliance->figures[GAPS_MISSED]++;
    *overdue_until = lapse->to;
    compliance->figures[DAYS_OVERDUE] += lapse->amount;
    for (int date = lapse->from; date <= lapse->to; date++)
        if (is_excused(judging, compliance->location, date))
            compliance->figures[DAYS_EXCUSED]++;
}

static void judge_version(const Judging *judging, const ItemVersion *version, const Past *past, int *overdue_until,
                          Compliance *compliance) {
    int until = version->ended_on != NO_DATE ? version->ended_on : judging->frame.today;
    DaySpan span = {MAX(judging->frame.counted.from, version->holds_from), MIN(judging->frame.counted.to, until - 1)};
    g_auto(RevisitRule) rule = location_rule(compliance->location, judging->duty);
    Lapses lapses = {0};
    revisit_judge(&rule, past, span, &lapses);
    for (int i = 0; i < lapses.count; i++)
        add_lapse(judging, &lapses.items[i], overdue_until, compliance);
    free(lapses.items);
}

/* Whether the visits that are planned leave the next deadline unmet. */
static bool is_at_risk(const Judging *judging, const RevisitRule *rule, Past past) {
    const ComplianceFrame *frame = &judging->frame;
    /* One that has never been planned would be taken up today. */
    if (past.since == NO_DATE)
        past.since = frame->today;
    int due = revisit_due_after(rule, &past, frame->today);
    if (due == NO_DATE || due > frame->sight)
        return false;
    Dates dates = dates_where(judging, is_made_or_to_come);
    past.done = dates.items;
    past.done_count = dates.count;
    Lapses lapses = {0};
    revisit_judge(rule, &past, (DaySpan){frame->today, frame->sight}, &lapses);
    bool is_unmet = false;
    for (int i = 0; i < lapses.count; i++)
        is_unmet = is_unmet || lapses.items[i].from <= due;
    free(lapses.items);
    return is_unmet;
}

static void find_standing(const Judging *judging, const Past *past, Compliance *compliance) {
    int today = judging->frame.today;
    g_auto(RevisitRule) rule = location_rule(compliance->location, judging->duty);
    if (rule.has_last_visit)
        compliance->last_visit = MAX(compliance->last_visit, rule.last_visit);
    compliance->next_due = revisit_due_after(&rule, past, today);
    if (compliance->next_due != NO_DATE && compliance->next_due < today)
        compliance->standing = is_excused(judging, compliance->location, today) ? STANDING_EXCUSED : STANDING_OVERDUE;
    else
        compliance->standing = is_at_risk(judging, &rule, *past) ? STANDING_AT_RISK : STANDING_ON_TIME;
}

static Compliance judge(Judging judging) {
    /* A visit in a tour that is still out counts for that tour's date, so its day is not over. */
    Compliance compliance = count_visits(&judging);
    if (compliance.next_planned != NO_DATE)
        judging.frame.today = MIN(judging.frame.today, compliance.next_planned);
    const LocationVersions *versions = &judging.history->versions;
    Dates made = dates_where(&judging, is_made);
    int overdue_until = NO_DATE;
    Past past = {0};
    for (int i = 0; i < versions->count; i++) {
        const LocationVersion *version = &versions->items[i];
        compliance.is_removed = !location_owes(&version->record, judging.duty);
        if (compliance.is_removed)
            continue;
        compliance.location = &version->record;
        compliance.duty = judging.duty ? location_duty(&version->record, judging.duty) : NULL;
        past = history_past(judging.history, i, version->stored, judging.duty, made);
        judge_version(&judging, version->stored, &past, &overdue_until, &compliance);
    }
    if (!compliance.is_removed)
        find_standing(&judging, &past, &compliance);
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

/* Those that it has, and then those that it had, the latest first. */
static Names duties_ever(Arena *arena, LocationVersions versions) {
    Names duties = {0};
    for (int i = versions.count - 1; i >= 0; i--)
        ARRAY_EACH (duty, versions.items[i].record.duties)
            if (!names_hold(duties, duty->identity.id))
                ARRAY_ADD(arena, duties, duty->identity.id);
    return duties;
}

LocationCompliance compliance_of(Arena *arena, const LocationHistory *history, ComplianceFrame frame) {
    g_assert(history->versions.count > 0);
    LocationCompliance compliance = {.whole = judge((Judging){arena, history, frame, NULL})};
    Names duties = duties_ever(arena, history->versions);
    ARRAY_EACH (id, duties) {
        Compliance duty = judge((Judging){arena, history, frame, *id});
        add_duty(&compliance.whole, &duty);
        ARRAY_ADD(arena, compliance.duties, duty);
    }
    compliance.whole.location = &history->versions.items[history->versions.count - 1].record;
    compliance.whole.is_removed = false;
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
