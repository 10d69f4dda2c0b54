/* The limits that the operator can set. They are fixed before any thread starts. */
#pragma once

#include "api/problem/problem_reader.h"

typedef struct {
    int body_mb, idle_timeout_s, waiting, queue, time_limit_s, job_mb, rate, keep_days;
    int cores_for_a_job;
} Limits;

extern Limits limits;

typedef struct {
    const char *flag, *help;
    int *value, least, most;
} LimitFlag;

enum { LIMIT_FLAG_COUNT = 8 };
extern const LimitFlag LIMIT_FLAGS[LIMIT_FLAG_COUNT];

/* Lists an error if the problem, which may be NULL, asks for too much time or would need too much memory. */
void limits_check_job(const Input *input, Errors *errors);
