#include "server/handlers/reporting.h"

#include "api/text/dates.h"
#include "server/areas/recording.h"

/* A mistyped year would be years of overdue days. */
static void warn_of_old_dates(GString *out, const Area *area, GivenReports given) {
    enum { SUSPECT_DAYS = 300 };
    int oldest = area->today, first_published = area->stored->first_published_day;
    ARRAY_EACH (one, given)
        oldest = MIN(oldest, one->report.date);
    if (first_published == NO_DATE || oldest >= first_published - SUSPECT_DAYS)
        return;
    put_string(
        out, "warning",
        arena_format(area->arena,
                     "A visit on %s is long before this area was first planned, and compliance counts from it. If "
                     "that date is a slip, withdraw the report.",
                     date_text(oldest).text));
}

void record_visits(Request *request, const Area *area, GivenReports given, bool is_from_list, GString *out) {
    int changed = area_record_reports(area, given, is_from_list, caller_key_id(&request->caller), &request->errors);
    if (request->errors.count > 0)
        return;
    put_integer(out, "accepted", given.count);
    put_integer(out, "changed", changed);
    warn_of_old_dates(out, area, given);
}
