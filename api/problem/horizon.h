/* The days for which a problem is built. */
#pragma once

#include "solver/base/base.h"

typedef struct {
    int start_date, days; /* with any lookahead */
    bool is_known;        /* false if the start date was wrong */
} Horizon;

static inline DaySpan horizon_dates(Horizon horizon) {
    return (DaySpan){horizon.start_date, horizon.start_date + horizon.days - 1};
}
