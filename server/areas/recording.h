/* Puts reports on an area's record, and takes them off. Call these with the area locked. */
#pragma once

#include "api/areas/report_reader.h"
#include "server/areas/area.h"

/* Stores them all, or with errors none. Returns how many places and dates have changed. `key_id` may be NULL. */
int area_record_reports(const Area *area, GivenReports given, bool is_from_list, const char *key_id, Errors *errors);
/* Returns false if that place has no report on that date. */
bool area_withdraw_report(const Area *area, const char *place, int date, const char *key_id);

/* Whether that visit has been in the sampler's tour, and nobody else has made it. Any tour that was ever published
 * counts, as a phone may have been offline while the day was planned again. */
bool area_visit_is_theirs(const Area *area, const char *place, int date, const char *sampler);
