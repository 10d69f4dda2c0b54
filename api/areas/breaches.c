#include "api/areas/breaches.h"

const char *const BREACH_CAUSE_NAMES[] = {"closed",          "void",       "missed", "absent", "unreported",
                                          "already_overdue", "not_planned"};

static bool has_failed(const Visit *visit, const Circumstances *circumstances) {
    return !visit_state_is_counted_on(visit_state(visit, circumstances));
}

static BreachCause cause_of_failure(const Visit *visit, const Circumstances *circumstances) {
    switch (visit_state(visit, circumstances)) {
    case VISIT_VOID:
        return BREACH_VOID;
    case VISIT_MISSED:
        return BREACH_MISSED;
    case VISIT_STOPPED:
        return planned_sampler_was_absent(visit->plan, circumstances) ? BREACH_ABSENT : BREACH_CLOSED;
    default:
        return BREACH_UNREPORTED;
    }
}

/* The last try on those days is what let the deadline pass. With none, the cause stays as it is. */
static void find_cause(const DutyHistory *duty, DaySpan days, Breach *breach) {
    if (breach->is_excused) {
        breach->cause = BREACH_CLOSED;
        return;
    }
    const Circumstances *circumstances = duty->history->circumstances;
    ARRAY_EACH (visit, duty->history->visits) {
        bool is_own = days.from <= visit->date && visit->date <= days.to && duties_overlap(visit->duty, duty->duty);
        if (!is_own || !has_failed(visit, circumstances))
            continue;
        breach->cause = cause_of_failure(visit, circumstances);
        breach->reason = visit->report ? visit->report->reason : NULL;
    }
}

/* `earlier_end` is the last day of the run before, which may be of the same gap under another rule. */
static Breach gap_breach(const DutyHistory *duty, const OverdueRun *run, int earlier_end) {
    int due = run->days.from;
    bool was_late_when_set = run->could_from - 1 + run->rule->rule->max_gap_days < due;
    Breach breach = {
        .deadline = {run->rule->version->stored->id, duty->duty, false, due},
        .rule = run->rule,
        .stands_for = {MAX(run->could_from, earlier_end + 1), run->days.to},
        .made = duty_made_after(duty, due),
        .cause = was_late_when_set ? BREACH_ALREADY_OVERDUE : BREACH_NOT_PLANNED,
        .is_excused = history_was_closed(duty->history, due),
        .lacking = 1,
        .days_overdue = run->days.to - due + 1,
        .days_excused = history_closed_days(duty->history, run->days),
    };
    find_cause(duty, (DaySpan){run->could_from, due}, &breach);
    return breach;
}

static Breach period_breach(const DutyHistory *duty, const ShortPeriod *period) {
    int due = period->days.to, lacking = period->account.owed - period->account.taken;
    Breach breach = {
        .deadline = {period->rule->version->stored->id, duty->duty, true, due},
        .rule = period->rule,
        .stands_for = {due, due},
        .made = NO_DATE,
        .cause = BREACH_NOT_PLANNED,
        .is_excused = period->account.excused == lacking,
        .lacking = lacking,
    };
    find_cause(duty, period->days, &breach);
    return breach;
}

/* Where a void sample has joined two gaps that both had a note, the earlier note is shown. */
static const BreachNote *find_note(const Breach *breach, BreachNotes notes) {
    const Deadline *own = &breach->deadline;
    const BreachNote *found = NULL;
    ARRAY_EACH (note, notes) {
        const Deadline *noted = &note->deadline;
        bool is_own = breach->stands_for.from <= noted->due && noted->due <= breach->stands_for.to &&
                      noted->is_of_period == own->is_of_period && g_str_equal(noted->place, own->place) &&
                      g_strcmp0(noted->duty, own->duty) == 0;
        if (is_own && (!found || noted->due < found->deadline.due))
            found = note;
    }
    return found;
}

static int compare_deadlines(const void *left, const void *right) {
    const Deadline *a = &((const Breach *)left)->deadline, *b = &((const Breach *)right)->deadline;
    return a->due != b->due ? a->due - b->due : a->is_of_period - b->is_of_period;
}

static Breaches duty_breaches(const DutyHistory *duty, DaySpan days) {
    /* From one visit to another, so that no gap is cut. */
    DaySpan judged = {duty_made_before(duty, days.from), duty_made_after(duty, days.to)};
    if (judged.to == NO_DATE || judged.to >= duty->open_day)
        judged.to = duty->open_day - 1;
    DutyLapses lapses = duty_lapses(duty, judged);
    Breaches breaches = {0};
    int earlier_end = NO_DATE;
    ARRAY_EACH (run, lapses.overdue) {
        if (days.from <= run->days.from && run->days.from <= days.to)
            ARRAY_ADD(duty->arena, breaches, gap_breach(duty, run, earlier_end));
        earlier_end = run->days.to;
    }
    ARRAY_EACH (period, lapses.periods)
        if (days.from <= period->days.to && period->days.to <= days.to)
            ARRAY_ADD(duty->arena, breaches, period_breach(duty, period));
    ARRAY_SORT(breaches, compare_deadlines);
    return breaches;
}

Breaches breaches_of(Arena *arena, const LocationHistory *history, BreachNotes notes, DaySpan days, int today) {
    Breaches all = {0};
    Names owners = versions_rule_owners(arena, history->versions);
    ARRAY_EACH (id, owners) {
        DutyHistory duty = duty_history(arena, history, *id, today);
        Breaches own = duty_breaches(&duty, days);
        ARRAY_EACH (breach, own) {
            breach->note = find_note(breach, notes);
            ARRAY_ADD(arena, all, *breach);
        }
    }
    return all;
}
