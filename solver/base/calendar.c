#include "solver/base/calendar.h"

#include <time.h>

static struct tm civil_of(int date) {
    struct tm civil;
    gmtime_r(&(time_t){(time_t)date * SECONDS_PER_DAY}, &civil);
    return civil;
}

int calendar_place(int date) {
    struct tm civil = civil_of(date);
    return civil.tm_mon * PLACES_IN_A_MONTH + civil.tm_mday - 1;
}

DaySpan calendar_months_holding(int date, int months) {
    struct tm first = civil_of(date);
    first.tm_mday = 1;
    first.tm_mon -= first.tm_mon % months;
    struct tm next = first;
    next.tm_mon += months;
    return (DaySpan){(Day)(timegm(&first) / SECONDS_PER_DAY), (Day)(timegm(&next) / SECONDS_PER_DAY) - 1};
}
