/* Draws a problem from an area: its definition, history, disruptions and published tours. */
#pragma once

#include "api/areas/plan_request.h"
#include "api/problem/problem_reader.h"
#include "db/jobs.h"
#include "server/areas/area.h"

typedef struct {
    char *problem;
    char *assumed; /* JSON: how many unreported visits were taken as what */
    Input *input;  /* NULL after errors */
} Snapshot;

/* Call with the area locked. `is_under_way` is for a change to the day that is being driven: tours that have left keep
 * their departure, and no other leaves in the past. */
Snapshot snapshot_take(const Area *area, const PlanRequest *request, bool is_under_way, Errors *errors);
void snapshot_clear(Snapshot *snapshot);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Snapshot, snapshot_clear)

/* The job that plans it. It borrows from each argument. */
NewJob snapshot_job(const Snapshot *snapshot, const Area *area, const PlanRequest *request, const char *request_text);
