/* A moment is the seconds since 1970 as an area's wall clock reads, so it compares directly with a tour's times. */
#pragma once

#include "solver/base/base.h"

typedef int64_t Moment;
#define MOMENT_NEVER INT64_MAX

/* `seconds` count from the midnight that starts the date, and may pass the next. */
static inline Moment moment_of(int date, Cost seconds) {
    return (Moment)date * SECONDS_PER_DAY + seconds;
}

static inline int moment_date(Moment moment) {
    return (int)(moment / SECONDS_PER_DAY);
}
