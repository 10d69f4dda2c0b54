/* Writes tours and stops that were read before. */
#pragma once

#include "records/tours.h"

/* What planned_tours_read reads. */
void put_planned_tours(GString *out, const char *key, TourRecords tours);
/* As its source has it, but that `duties`, `outcome`, `missed_duties` and `position` follow the record. */
void put_settled_stop(GString *out, const StopRecord *stop);
