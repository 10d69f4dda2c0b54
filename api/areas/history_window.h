/* Which of a location's visits it takes to judge some days, so that one week's report need not read every year. */
#pragma once

#include "api/areas/duty_history.h"

typedef enum {
    WINDOW_FOR_STANDING, /* nothing after its last day matters */
    WINDOW_FOR_PERIODS,  /* each period that touches it is wanted whole, and for a gap each month */
    WINDOW_FOR_BREACHES, /* so is the visit that ended each gap */
} WindowPurpose;

typedef struct {
    DaySpan days; /* it may start before all dates, but ends by today */
    WindowPurpose purpose;
} HistoryWindow;

typedef struct {
    DaySpan days;  /* every visit of these is needed; it may start before all dates */
    int usual_gap; /* about how many days beyond them the nearest visit should lie */
} HistoryNeed;

/* The history needs only its versions. */
HistoryNeed history_need(Arena *arena, const LocationHistory *history, HistoryWindow window);

/* Beyond those days, each duty needs its last visit that was made before them, and for breaches its first after. These
 * say whether the history's visits include that. */
bool history_reaches_back(Arena *arena, const LocationHistory *history, HistoryNeed need);
bool history_reaches_on(Arena *arena, const LocationHistory *history, HistoryNeed need);
