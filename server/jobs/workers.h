/* Claims jobs, solves them on the thread pool, and keeps their leases alive. Call it from the event loop only. */
#pragma once

#include <uv.h>

typedef struct Workers Workers;

/* The pool needs a thread for each worker and one more. The workers share `cores` equally. */
Workers *workers_start(uv_loop_t *loop, const char *database_url, int count, int cores);
/* Looks at the queue now instead of at the next heartbeat. */
void workers_wake(Workers *workers);
/* Puts the running jobs back in the queue, and leaves the loop. */
void workers_stop(Workers *workers);
/* Call after the loop has ended. */
void workers_free(Workers *workers);
