/* A site's hours as one time window with its longest pause, which can be read with no branch and no pointer to follow.
 * It is never narrower than the true hours. */
#pragma once

#include "solver/model/problem.h"

typedef struct {
    Cost opens_s, closes_s; /* for the start of its own service */
    Seconds pause_from_s, pause_to_s;
    Seconds service_s;
    Seconds to_laboratory_s; /* the nearest */
    Cost holding_s;          /* NO_TOUR_LIMIT if there is none */
} SiteWindow;

/* With `is_night`, the next day's hours count too. */
SiteWindow site_window(const Problem *problem, Node node, Day day, bool is_night);

static inline bool site_window_is_paused(const SiteWindow *window, Cost time) {
    return (time > window->pause_from_s) & (time < window->pause_to_s);
}

/* The first start from `time` on. It may be after the window closes. */
static inline Cost site_window_next(const SiteWindow *window, Cost time) {
    time = GREATER(time, window->opens_s);
    return site_window_is_paused(window, time) ? window->pause_to_s : time;
}

/* The last start up to `time`. It may be before the window opens. */
static inline Cost site_window_previous(const SiteWindow *window, Cost time) {
    time = LESSER(time, window->closes_s);
    return site_window_is_paused(window, time) ? window->pause_from_s : time;
}
