#include "api/areas/compliance.h"

#include "api/areas/rolling.h"

static void judge_gaps(const Record *record, Compliance *compliance) {
    int gap = tree_int(record->location, "max_gap_days", 1), given = tree_date(record->location, "last_visit", NO_DATE);
    g_autoptr(GArray) dates = g_array_new(false, false, sizeof(int));
    if (given == NO_DATE && record->since != NO_DATE && (record->done_count == 0 || record->done[0] >= record->since))
        given = record->since - 1;
    for (int i = 0; i <= record->done_count; i++) {
        if (given != NO_DATE && (i == record->done_count || given < record->done[i])) {
            g_array_append_val(dates, given);
            given = NO_DATE;
        }
        if (i < record->done_count)
            g_array_append_val(dates, record->done[i]);
    }
    for (guint i = 0; i < dates->len; i++) {
        compliance->next_due = g_array_index(dates, int, i) + gap;
        int last_late = i + 1 < dates->len ? MIN(g_array_index(dates, int, i + 1) - 1, record->to) : record->to;
        int late = MAX(last_late - MAX(compliance->next_due, record->from) + 1, 0);
        compliance->gaps_missed += late > 0;
        compliance->days_overdue += late;
    }
}

/* The index of the first visit on or after the date. */
static int first_from(const Record *record, int date) {
    int low = 0, high = record->done_count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (record->done[middle] < date)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static int period_lacks(const Record *record, int first, int length) {
    const json_t *patterns = tree_get(record->location, "patterns");
    if (!patterns) {
        int made = first_from(record, first + length) - first_from(record, first);
        made += first <= record->since ? tree_int(record->location, "visits_done", 0) : 0;
        return MAX(tree_int(record->location, "visits_per_period", 0) - made, 0);
    }
    int fewest = length;
    for (size_t i = 0; i < json_array_size(patterns); i++) {
        const json_t *pattern = json_array_get(patterns, i);
        int missed = 0;
        for (size_t j = 0; j < json_array_size(pattern); j++) {
            int date = first + (int)json_number_value(json_array_get(pattern, j)) - 1;
            missed += date >= record->since && first_from(record, date) == first_from(record, date + 1);
        }
        fewest = MIN(fewest, missed);
    }
    return fewest;
}

static void judge_periods(const Record *record, Compliance *compliance) {
    int length = tree_int(record->location, "period_days", 1);
    int first = location_period_of(record->location, record->since, MAX(record->since, record->from));
    for (; first + length - 1 <= record->to; first += length)
        compliance->gaps_missed += period_lacks(record, first, length);
    first = location_period_of(record->location, record->since, MAX(record->since, record->today));
    compliance->next_due = first + length - 1 + (period_lacks(record, first, length) > 0 ? 0 : length);
}

Compliance compliance_of(const Record *record) {
    int last = record->done_count > 0 ? record->done[record->done_count - 1] : NO_DATE;
    Compliance compliance = {MAX(last, tree_date(record->location, "last_visit", NO_DATE)), NO_DATE, 0, 0};
    Record begun = *record;
    if (begun.since == NO_DATE && record->done_count > 0)
        begun.since = record->done[0];
    if (tree_get(record->location, "max_gap_days"))
        judge_gaps(record, &compliance);
    else if (begun.since != NO_DATE)
        judge_periods(&begun, &compliance);
    return compliance;
}
