/* The time by which days pass for areas. Leases and timeouts keep to the real clock. */
#pragma once

#include <stdint.h>

/* Call before any thread starts. From then on the time is whatever that file holds, in RFC 3339. */
void clock_follow_file(const char *path);
/* Unix time. */
int64_t clock_now(void);
