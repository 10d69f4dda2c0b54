/* The line between a running solve and its caller: the deadline, stop requests and progress. */
#pragma once

#include <stdatomic.h>

#include "solver/base/base.h"

typedef enum { STOPPED_BY_COMPLETION, STOPPED_BY_TIME_LIMIT, STOPPED_BY_ITERATIONS, STOPPED_BY_REQUEST } StoppedBy;

/* Any thread or signal handler may set the requests and read the progress. */
typedef struct {
    atomic_bool stop;   /* end soon, with the best roster so far */
    atomic_bool cancel; /* end at once, with no roster */

    _Atomic int permille;
    _Atomic int stage, stages; /* where several solves run in a row, `permille` is of one; otherwise both are 0 */
    _Atomic int64_t iterations;
    _Atomic int64_t best_total_s, best_shortfall; /* -1 until a complete roster exists */

    double started_at, deadline; /* on the control_now clock */
    double allowed_s;            /* the caller's limit on a solve that names no time limit; INFINITY unless it is set */
} Control;

/* Starts the clock, so call it before any set-up that should count toward the time limit. */
void control_start(Control *control);
/* Seconds on a monotonic clock. */
double control_now(void);
/* A method may bring the deadline forward, and never put it off. */
void control_end_by(Control *control, double deadline);
/* Whether a request or the deadline ends the solve; if so, `why` (which may be NULL) says which. */
bool control_must_end(const Control *control, StoppedBy *why);
