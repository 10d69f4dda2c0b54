/* How the threads are shared out, so that no one kind of request can hold them all. */
#pragma once

#include "server/http/request.h"

/* Heavy reads have their own threads, and all other requests have the common ones. */
enum { COMMON_THREADS = 8, HEAVY_READ_THREADS = 3, REQUEST_THREADS = COMMON_THREADS + HEAVY_READ_THREADS };

/* In the order in which they get threads. */
typedef enum {
    LANE_URGENT,
    LANE_BULKY, /* a large body, or a whole roster */
    LANE_WRITE, /* a change to an area, which needs its lock */
    LANE_USUAL,
    LANE_WOKEN,      /* it has waited for a change */
    LANE_HEAVY_PAGE, /* a heavy read, as JSON */
    LANE_HEAVY_FILE,
    LANE_COUNT
} Lane;

/* What one request asks of the threads. */
typedef struct {
    Lane lane;
    Request *request;
    const char *locked_area; /* whose lock it may wait for, or NULL */
} Claim;

/* The claims that have a thread. */
typedef struct {
    const Claim *running[REQUEST_THREADS];
    int count;
} Shares;

/* With `only_admits`, just the request's key is looked up. */
Claim claim_of(Request *request, bool only_admits);
bool lane_is_heavy_read(Lane lane);

bool shares_have_room(const Shares *shares, Lane lane);
/* Whether it is not held back by other writers. Those behind it in its lane may pass one that is. */
bool shares_give_turn(const Shares *shares, const Claim *claim);
void shares_take(Shares *shares, const Claim *claim);
void shares_release(Shares *shares, const Claim *claim);
