/* Puts a roster in force, for those of its days that can still be changed. Call these with the area locked. */
#pragma once

#include "db/jobs.h"
#include "server/areas/area.h"

/* The roster's own days, and the first that it can be published for. That is past the last if there is none. */
typedef struct {
    DaySpan days;
    int first;
} Publishable;

/* Days that have ended are out, and so is today unless the roster agrees with what has happened. */
Publishable publishable_days(const Area *area, const Job *job, const char *roster_id);

/* Its job must name the roster by now. */
void publish_days(const Area *area, const char *roster_id, Publishable publishable);
