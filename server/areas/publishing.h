/* Puts a roster in force, for those of its days that can still be changed. Call these with the area locked. */
#pragma once

#include "db/jobs.h"
#include "server/areas/area.h"

typedef struct {
    const char *roster_id;
    DaySpan days;            /* its own, or the first so many of them */
    int first;               /* that it can be published for; past the last if there is none */
    const char *mended_from; /* see Publication */
} Publishable;

/* Days that have ended are out, and so is today unless the roster agrees with what has happened. */
Publishable publishable_days(const Area *area, const Job *job, const char *roster_id);
/* Whether the days that it has to leave out went otherwise than in it, so that its later days may lack visits. */
bool publishable_is_uprooted(const Area *area, Publishable publishable);

/* Its job must name the roster by now. */
void publish_days(const Area *area, Publishable publishable);
