/* The return: what each period owed, and what was taken. docs/return.md says what a row means under each rule. */
#pragma once

#include "api/areas/duty_history.h"

typedef struct {
    const RuleInForce *rule; /* of its last day */
    DaySpan days;
    PeriodAccount account;
    int voided;
    bool has_ended;
} PeriodRow;
typedef ARRAY_OF(PeriodRow) PeriodRows;

/* The periods that touch those days, which end by today. They come by duty, and then in the order of their rules. */
PeriodRows period_rows(Arena *arena, const LocationHistory *history, DaySpan days, int today);

static inline int period_lacking(const PeriodRow *row) {
    return MAX(row->account.owed - row->account.taken - row->account.excused, 0);
}
