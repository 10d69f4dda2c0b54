/* Figures for Prometheus. Any thread may count. */
#pragma once

#include "server/routes.h"

void metrics_count_request(const Request *request, double seconds);
void metrics_count_solve(double seconds, int64_t shortfall);
void metrics_count_failed_job(void);
void metrics_set_waiting(int requests);
/* This daemon's counts, and the database's gauges. */
GString *metrics_text(Db *db);
