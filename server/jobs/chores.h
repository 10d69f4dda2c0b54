/* Runs what the daemon does by the clock, on a pool thread of its own. Call it from the event loop only. */
#pragma once

#include <uv.h>

typedef struct Chores Chores;

/* Nights, re-plans and expiry; and requests that wait for a road server, which must not hold those up. */
typedef enum { CHORES_OF_PLANS, CHORES_OF_ROADS, CHORE_KIND_COUNT } ChoreKind;

Chores *chores_start(uv_loop_t *loop, const char *database_url, ChoreKind kind);
void chores_stop(Chores *chores);
/* Call after the loop has ended. */
void chores_free(Chores *chores);
