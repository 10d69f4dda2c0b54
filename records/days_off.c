#include "records/days_off.h"

#include "solver/base/calendar.h"

void days_off_mark(const DaysOff *off, DaySpan dates, bool *days) {
    g_assert(dates.from != NO_DATE);
    for (int date = dates.from; off->weekdays != 0 && date <= dates.to; date++)
        if (!(off->weekdays & 1U << calendar_weekday(date)))
            days[date - dates.from] = true;
    ARRAY_EACH (span, off->spans)
        for (int date = MAX(span->from, dates.from); date <= MIN(span->to, dates.to); date++)
            days[date - dates.from] = true;
}

bool days_off_hold(const DaysOff *off, int date) {
    bool is_off = false;
    days_off_mark(off, (DaySpan){date, date}, &is_off);
    return is_off;
}

bool dates_hold(Dates dates, int date) {
    ARRAY_EACH (listed, dates)
        if (*listed == date)
            return true;
    return false;
}
