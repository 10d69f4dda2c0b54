/* Takes one claimed job from its problem to its stored roster. */
#pragma once

#include "api/problem/problem_reader.h"
#include "db/queue.h"
#include "solver/base/control.h"

/* Blocks until the job has ended. If `control` is cancelled first, the job goes back in the queue, unless it has been
 * cancelled or taken over. */
void job_run(Db *db, const Claim *claim, Control *control, int cores);

/* These return JSON, to be freed with g_free. `errors` may be NULL. */
char *job_progress_text(const Control *control);
char *job_error_text(const char *code, const char *message, const Errors *errors);
