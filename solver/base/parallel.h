/* Runs independent tasks on several threads. */
#pragma once

/* Calls `task` once for each index below `count`, on at most `threads` threads, of which the caller's is one. */
void parallel_for(int count, int threads, void (*task)(void *context, int index), void *context);
