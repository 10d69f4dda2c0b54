/* Runs what the daemon does by the clock, on a pool thread of its own. Call it from the event loop only. */
#pragma once

#include <uv.h>

typedef struct Chores Chores;

/* Each has its own thread, so that none holds up another. */
typedef enum {
    CHORES_OF_PLANS,  /* nights, re-plans and the expiry of jobs */
    CHORES_OF_ROADS,  /* requests that wait for a road server */
    CHORES_OF_EVENTS, /* sites' standings, and the expiry of events */
    CHORE_KIND_COUNT
} ChoreKind;

Chores *chores_start(uv_loop_t *loop, const char *database_url, ChoreKind kind);
void chores_stop(Chores *chores);
/* Call after the loop has ended. */
void chores_free(Chores *chores);
