#include "api/areas/compliance.h"

#include "api/areas/legacy.h"
#include "api/areas/rolling.h"
#include "api/text/words.h"

const char *const STANDING_NAMES[] = {"on_time", "at_risk", "excused", "overdue", NULL};
const char *const FIGURE_NAMES[] = {"visits_done", "visits_missed", "visits_unreported",
                                    "gaps_missed", "days_overdue",  "days_excused"};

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

static int compare_dates(const void *left, const void *right) {
    return *(const int *)left - *(const int *)right;
}

/* In order and each once, for a duty or with NULL for any. `states` has spaces between. */
static GArray *dates_in(const Record *record, const char *duty, const char *states) {
    GArray *dates = g_array_new(false, false, sizeof(int));
    for (size_t i = 0; i < json_array_size(record->visits); i++) {
        const json_t *run = json_array_get(record->visits, i);
        const char *its = json_string_value(json_array_get(run, 0));
        if ((duty && *its && !g_str_equal(its, duty)) ||
            word_position(states, json_string_value(json_array_get(run, 1))) < 0)
            continue;
        char *rest;
        for (const char *text = json_string_value(json_array_get(run, 2)); *text; text = rest)
            g_array_append_vals(dates, &(int){(int)g_ascii_strtoll(text, &rest, 10)}, 1);
    }
    g_array_sort(dates, compare_dates);
    guint kept = 0;
    for (guint i = 0; i < dates->len; i++)
        if (kept == 0 || g_array_index(dates, int, i) != g_array_index(dates, int, kept - 1))
            g_array_index(dates, int, kept++) = g_array_index(dates, int, i);
    return g_array_set_size(dates, kept);
}

static int count_within(const Record *record, const char *duty, const char *states) {
    g_autoptr(GArray) dates = dates_in(record, duty, states);
    Past all = {.done = (const Day *)dates->data, .done_count = (int)dates->len};
    return past_count_before(&all, record->to + 1) - past_count_before(&all, record->from);
}

#define DONE "done taken_as_done"

static Compliance count_visits(const Record *record, const char *duty) {
    g_autoptr(GArray) done = dates_in(record, duty, DONE), planned = dates_in(record, duty, "planned");
    int made = count_within(record, duty, DONE);
    return (Compliance){.last_visit = done->len > 0 ? g_array_index(done, int, done->len - 1) : NO_DATE,
                        .next_due = NO_DATE,
                        .next_planned = planned->len > 0 ? g_array_index(planned, int, 0) : NO_DATE,
                        .figures = {made, count_within(record, duty, DONE " missed taken_as_missed") - made,
                                    count_within(record, duty, "taken_as_done taken_as_missed")}};
}

static Past past_of(const json_t *versions, size_t index, const char *duty, const GArray *days) {
    const json_t *version = json_array_get(versions, index);
    int since = tree_date(version, "since", NO_DATE);
    return (Past){duty ? tree_date(json_object_get(version, "duties"), duty, since) : since, (const Day *)days->data,
                  (int)days->len, tree_date(version, "resumed", NO_DATE), versions_last_rest(versions, index, duty)};
}

/* `overdue_until` is the last overdue day so far: a gap that runs on under the next version is still one gap. */
static void judge_version(const Record *record, const json_t *version, const Past *past, int *overdue_until,
                          Compliance *compliance) {
    const json_t *location = json_object_get(version, "location");
    g_auto(RevisitRule) rule = location_rule_dated(compliance->owed, location);
    DaySpan span = {MAX(record->from, tree_date(version, "from", record->from)),
                    MIN(record->to, tree_date(version, "until", record->today) - 1)};
    Lapses lapses = {0};
    revisit_judge(&rule, past, span, &lapses);
    for (const Lapse *lapse = lapses.items; lapse && lapse < lapses.items + lapses.count; lapse++) {
        compliance->figures[GAPS_MISSED] += lapse->is_in_days ? lapse->from - 1 != *overdue_until : lapse->amount;
        if (!lapse->is_in_days)
            continue;
        compliance->figures[DAYS_OVERDUE] += lapse->amount;
        *overdue_until = lapse->to;
        for (int date = lapse->from; date <= lapse->to; date++)
            compliance->figures[DAYS_EXCUSED] += is_closed(record, location, date);
    }
    free(lapses.items);
}

/* Whether the visits that are planned leave the next deadline unmet. */
static bool is_at_risk(const Record *record, const char *duty, const RevisitRule *rule, Past past) {
    /* One that has never been planned would be taken up today. */
    past.since = past.since == NO_DATE ? record->today : past.since;
    int due = revisit_due_after(rule, &past, record->today);
    g_autoptr(GArray) dates = dates_in(record, duty, DONE " planned");
    Lapses lapses = {0};
    if (due != NO_DATE && due <= record->sight)
        revisit_judge(rule, &(Past){past.since, (const Day *)dates->data, (int)dates->len, past.resumed, past.rested},
                      (DaySpan){record->today, record->sight}, &lapses);
    bool is_unmet = false;
    for (int i = 0; i < lapses.count; i++)
        is_unmet |= lapses.items[i].from <= due;
    free(lapses.items);
    return is_unmet;
}

/* Over the versions that have that duty, or with NULL that have none. */
static Compliance compliance_of_duty(const Record *record, const char *duty) {
    Compliance compliance = count_visits(record, duty);
    g_autoptr(GArray) done = dates_in(record, duty, DONE);
    int overdue_until = NO_DATE;
    json_t *location = NULL;
    Past past = {0};
    for (size_t i = 0; i < json_array_size(record->versions); i++) {
        const json_t *version = json_array_get(record->versions, i);
        json_t *owed = location_find_owed(location = json_object_get(version, "location"), duty);
        past = past_of(record->versions, i, duty, done);
        compliance.is_removed = !owed;
        compliance.owed = owed ? owed : compliance.owed;
        if (owed)
            judge_version(record, version, &past, &overdue_until, &compliance);
    }
    if (compliance.is_removed)
        return compliance;
    g_auto(RevisitRule) rule = location_rule_dated(compliance.owed, location);
    compliance.last_visit = MAX(compliance.last_visit, rule.has_last_visit ? rule.last_visit : NO_DATE);
    compliance.next_due = revisit_due_after(&rule, &past, record->today);
    if (compliance.next_due != NO_DATE && compliance.next_due < record->today)
        compliance.standing = is_closed(record, location, record->today) ? STANDING_EXCUSED : STANDING_OVERDUE;
    else
        compliance.standing = is_at_risk(record, duty, &rule, past) ? STANDING_AT_RISK : STANDING_ON_TIME;
    return compliance;
}

static void add_duty(Compliance *whole, const Compliance *duty) {
    whole->last_visit = MAX(whole->last_visit, duty->last_visit);
    if (duty->next_due != NO_DATE && (whole->next_due == NO_DATE || duty->next_due < whole->next_due))
        whole->next_due = duty->next_due;
    whole->standing = MAX(whole->standing, duty->standing);
    for (int i = GAPS_MISSED; i < FIGURE_COUNT; i++)
        whole->figures[i] += duty->figures[i];
}

Compliance compliance_of(const Record *record, GArray *duties) {
    Compliance whole = compliance_of_duty(record, NULL);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    size_t count = json_array_size(record->versions);
    for (size_t i = count; i > 0; i--) {
        const json_t *list =
            json_object_get(json_object_get(json_array_get(record->versions, i - 1), "location"), "duties");
        for (size_t at = 0; at < json_array_size(list); at++) {
            IdText id = tree_id(json_array_get(list, at), "id");
            if (!g_hash_table_add(seen, g_strdup(id.text)))
                continue;
            Compliance duty = compliance_of_duty(record, id.text);
            add_duty(&whole, &duty);
            g_array_append_val(duties, duty);
        }
    }
    whole.owed = json_object_get(json_array_get(record->versions, count - 1), "location");
    whole.is_removed = false;
    return whole;
}

char *rule_in_words(json_t *owed, const json_t *location) {
    if (tree_get(owed, "duties"))
        return g_strdup("by duty");
    g_auto(RevisitRule) rule = location_rule_dated(owed, location);
    GString *out = g_string_new("");
    if (rule.kind == REVISIT_PATTERN)
        g_string_printf(out, "set days in %d", rule.period_days);
    else if (rule.period != PERIOD_OF_DAYS)
        g_string_printf(out, "%d in each calendar %s", rule.visits_per_period, PERIOD_NAMES[rule.period]);
    else if (rule.period_days > 0)
        g_string_printf(out, "%d in %d days", rule.visits_per_period, rule.period_days);
    if (rule.max_gap_days == 1)
        g_string_append(out, out->len > 0 ? ", every day" : "every day");
    else if (rule.max_gap_days > 1)
        g_string_append_printf(out, "%sat most %d days apart", out->len > 0 ? ", " : "", rule.max_gap_days);
    const json_t *seasons = tree_get(tree_get(owed, "seasons") ? owed : location, "seasons");
    for (size_t i = 0; i < json_array_size(seasons); i++)
        g_string_append_printf(out, "%s %s to %s", i > 0 ? " and" : ", from",
                               tree_id(json_array_get(seasons, i), "from").text,
                               tree_id(json_array_get(seasons, i), "to").text);
    return g_string_free(out, false);
}
