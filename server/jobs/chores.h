/* Runs what the daemon does by the clock, on a pool thread of its own. Call it from the event loop only. */
#pragma once

#include <uv.h>

typedef struct Chores Chores;

Chores *chores_start(uv_loop_t *loop, const char *database_url);
void chores_stop(Chores *chores);
/* Call after the loop has ended. */
void chores_free(Chores *chores);
