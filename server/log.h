/* The daemon's log: one JSON object a line, on standard error. */
#pragma once

#include "api/json/json_text.h"

/* Starts a line; add members with put_string and its kin, then end it. */
GString *log_begin(const char *level, const char *event);
void log_end(GString *line);

void log_message(const char *level, const char *event, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* `change` is the job's new state, or what else happened to it. `detail` may be NULL. */
void log_job(const char *job_id, const char *change, const char *detail);
