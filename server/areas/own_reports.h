/* What a sampler's own key may do to the record. Each function returns why not, in the area's arena, or NULL. Any other
 * key has NULL for its sampler, and is never refused. */
#pragma once

#include "api/areas/report_reader.h"
#include "server/areas/area.h"

/* `visits` has what is stored of the reports' places and dates. */
const char *own_reports_refusal(const Area *area, GivenReports given, Visits visits, const char *sampler);
/* `corrected` are the stored reports that theirs would take the place of. */
const char *own_corrections_refusal(const Area *area, Reports corrected, const char *sampler);
const char *own_withdrawal_refusal(const Area *area, const char *place, int date, bool is_anothers,
                                   const char *sampler);
