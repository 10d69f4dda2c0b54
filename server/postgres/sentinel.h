/* Watches the database from a thread of its own, so that probes never wait for it. When it goes silent, or another host
 * becomes the primary, every connection is made anew. */
#pragma once

#include <stdbool.h>

/* There is one in a process. The database must have just been written to. */
void sentinel_start(const char *database_url);
void sentinel_stop(void);
/* Any thread may ask. NULL while the database answers and can be written to; otherwise a sentence. */
const char *sentinel_trouble(void);
