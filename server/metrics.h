/* Figures for Prometheus. Any thread may count. */
#pragma once

#include "db/connection.h"
#include "solver/base/base.h"

enum { MAX_ROUTES = 96 };

/* `route` is below MAX_ROUTES, and stands for that method and pattern, which must never be freed. `seconds` is negative
 * for a request that asked to wait. */
void metrics_count_request(int route, const char *method, const char *pattern, unsigned status, double seconds);
void metrics_count_solve(double seconds, int64_t shortfall);
void metrics_count_failed_job(void);
void metrics_count_failed_night(void);
void metrics_count_webhook(bool is_taken);
void metrics_set_waiting(int requests);
/* This daemon's counts, and the database's gauges. */
GString *metrics_text(Db *db, bool is_writable);
