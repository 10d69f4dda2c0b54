/* Works out the times of posted reports. */
#pragma once

#include "api/areas/report_reader.h"

/* Fills in when each was taken, left and reported. Call it once their dates are known. `instant` is the Unix time now,
 * and `now` what the area's clock reads. */
void reports_fix_times(Arena *arena, GivenReports given, GTimeZone *zone, int64_t instant, Moment now, Errors *errors);
