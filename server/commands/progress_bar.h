/* Shows a solve's progress on standard error, if that is a terminal. */
#pragma once

#include "solver/base/control.h"

typedef struct ProgressBar ProgressBar;

/* NULL if there is no terminal. */
ProgressBar *progress_bar_start(const Control *control);
/* Wipes the bar and frees it. */
void progress_bar_end(ProgressBar *bar);
