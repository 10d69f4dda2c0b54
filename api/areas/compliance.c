#include "api/areas/compliance.h"

#include "api/problem/rule_reader.h"

const char *const STANDING_NAMES[] = {"on_time", "at_risk", "overdue", "excused", NULL};

static bool spans_hold(const json_t *spans, int date) {
    for (size_t i = 0; i < json_array_size(spans); i++)
        if (tree_date(json_array_get(spans, i), "from", 0) <= date &&
            date <= tree_date(json_array_get(spans, i), "to", 0))
            return true;
    return false;
}

static bool is_closed(const Record *record, const json_t *location, int date) {
    return spans_hold(record->closures, date) || spans_hold(json_object_get(location, "closures"), date);
}

static Past past_of(const json_t *version, const GArray *days) {
    return (Past){tree_date(version, "since", NO_DATE), (const Day *)days->data, (int)days->len,
                  tree_date(version, "resumed", NO_DATE)};
}

/* `overdue_until` is the last overdue day so far: a gap that runs on under the next version is still one gap. */
static void judge_version(const Record *record, const json_t *version, int *overdue_until, Compliance *compliance) {
    json_t *location = json_object_get(version, "location");
    g_auto(RevisitRule) rule = location_rule_dated(location);
    Past past = past_of(version, record->done);
    DaySpan span = {MAX(record->from, tree_date(version, "from", record->from)),
                    MIN(record->to, tree_date(version, "until", record->today) - 1)};
    Lapses lapses = {0};
    revisit_judge(&rule, &past, span, &lapses);
    for (const Lapse *lapse = lapses.items; lapse && lapse < lapses.items + lapses.count; lapse++) {
        if (!revisit_row(&rule)->counts_days) {
            compliance->gaps_missed += lapse->amount;
            continue;
        }
        compliance->gaps_missed += lapse->from - 1 != *overdue_until;
        compliance->days_overdue += lapse->amount;
        *overdue_until = lapse->to;
        for (int date = lapse->from; date <= lapse->to; date++)
            compliance->days_excused += is_closed(record, location, date);
    }
    free(lapses.items);
}

/* Whether the visits that are planned leave the next deadline unmet. */
static bool is_at_risk(const Record *record, const json_t *version, const RevisitRule *rule) {
    g_autoptr(GArray) days = g_array_copy((GArray *)record->done);
    Past past = past_of(version, days);
    /* One that has never been planned would be taken up today. */
    int since = past.since = past.since == NO_DATE ? record->today : past.since;
    int due = revisit_due_after(rule, &past, record->today);
    past = past_of(version, g_array_append_vals(days, record->planned->data, record->planned->len));
    past.since = since;
    Lapses lapses = {0};
    if (due <= record->sight)
        revisit_judge(rule, &past, (DaySpan){record->today, due}, &lapses);
    free(lapses.items);
    return lapses.count > 0;
}

Compliance compliance_of(const Record *record) {
    Compliance compliance = {0};
    const json_t *version = NULL;
    int overdue_until = NO_DATE;
    for (size_t i = 0; i < json_array_size(record->versions); i++)
        judge_version(record, version = json_array_get(record->versions, i), &overdue_until, &compliance);
    json_t *location = json_object_get(version, "location");
    g_auto(RevisitRule) rule = location_rule_dated(location);
    Past past = past_of(version, record->done);
    compliance.last_visit = MAX(past.done_count > 0 ? past.done[past.done_count - 1] : NO_DATE,
                                rule.has_last_visit ? rule.last_visit : NO_DATE);
    compliance.next_due = revisit_due_after(&rule, &past, record->today);
    if (compliance.next_due != NO_DATE && compliance.next_due < record->today)
        compliance.standing = is_closed(record, location, record->today) ? STANDING_EXCUSED : STANDING_OVERDUE;
    else
        compliance.standing = is_at_risk(record, version, &rule) ? STANDING_AT_RISK : STANDING_ON_TIME;
    return compliance;
}

char *rule_in_words(json_t *location) {
    g_auto(RevisitRule) rule = location_rule_dated(location);
    if (rule.kind == REVISIT_GAP)
        return rule.max_gap_days == 1 ? g_strdup("every day")
                                      : g_strdup_printf("at most %d days apart", rule.max_gap_days);
    return rule.kind == REVISIT_COUNT ? g_strdup_printf("%d in %d days", rule.visits_per_period, rule.period_days)
                                      : g_strdup_printf("set days in %d", rule.period_days);
}
