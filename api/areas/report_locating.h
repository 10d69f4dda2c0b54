/* Finds the place and date of reports that name their visit by its id, or by its sample's. */
#pragma once

#include "api/areas/report_reader.h"

/* The ids to look up for reports_locate. */
Names reports_visit_ids(Arena *arena, GivenReports given);
Names reports_sample_ids(Arena *arena, GivenReports given);

/* Fills in each report's place and date, and the duties of a sample that is known. A sample may also be one that an
 * earlier report of the list has named. */
void reports_locate(Arena *arena, GivenReports given, AllWhereabouts visits, AllWhereabouts samples, int today,
                    Errors *errors);
