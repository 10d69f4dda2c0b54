#include "solver/base/control.h"

#include <math.h>
#include <time.h>

void control_start(Control *control) {
    *control = (Control){.best_total_s = -1,
                         .best_shortfall = -1,
                         .started_at = control_now(),
                         .deadline = INFINITY,
                         .allowed_s = INFINITY};
}

double control_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

void control_end_by(Control *control, double deadline) {
    control->deadline = fmin(control->deadline, deadline);
}

bool control_must_end(const Control *control, StoppedBy *why) {
    bool requested = control->stop || control->cancel;
    if (!requested && control_now() < control->deadline)
        return false;
    if (why)
        *why = requested ? STOPPED_BY_REQUEST : STOPPED_BY_TIME_LIMIT;
    return true;
}
