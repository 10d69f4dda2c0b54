#include "api/areas/compliance.h"

#include "api/problem/rule_reader.h"

Compliance compliance_of(const Record *record) {
    g_auto(RevisitRule) rule = location_rule_dated(record->location);
    const Past *past = &record->past;
    int last = past->done_count > 0 ? past->done[past->done_count - 1] : NO_DATE;
    Lapses lapses = {0};
    revisit_judge(&rule, past, (DaySpan){record->from, record->to}, &lapses);
    int amount = lapses_sum(lapses.items, lapses.count);
    bool counts_days = revisit_row(&rule)->counts_days;
    free(lapses.items);
    return (Compliance){MAX(last, rule.has_last_visit ? rule.last_visit : NO_DATE),
                        revisit_due_after(&rule, past, record->today), counts_days ? lapses.count : amount,
                        counts_days ? amount : 0};
}
