#include "server/handlers/reporting.h"

#include "api/text/dates.h"
#include "server/areas/area_visits.h"

/* A mistyped year would be years of overdue days. */
static const char *warning_of_old_dates(const Area *area, GivenReports given) {
    enum { SUSPECT_DAYS = 300 };
    int oldest = area->today, first_published = area->stored->first_published_day;
    ARRAY_EACH (one, given)
        oldest = MIN(oldest, one->report.date);
    if (first_published == NO_DATE || oldest >= first_published - SUSPECT_DAYS)
        return NULL;
    return arena_format(area->arena,
                        "A visit on %s is long before this area was first planned, and compliance counts from it. If "
                        "that date is a slip, withdraw the report.",
                        date_text(oldest).text);
}

/* After midnight it is natural to give the calendar's date, and not the tour's. */
static const char *warning_of_last_night(const Area *area, GivenReports given) {
    const PublishedDay *night = area_published_day(area, area->today - 1);
    if (!night || night->overnight_until_s == 0)
        return NULL;
    PlacesDays places = {0};
    ARRAY_EACH (one, given)
        if (one->report.date == area->today)
            ARRAY_ADD(area->arena, places, (PlaceDays){one->report.place, night->date, night->date});
    Visits visits = area_visits_of(area, places).visits;
    ARRAY_EACH (visit, visits)
        if (!visit->report && planned_calendar_date(visit->plan) == area->today)
            return arena_format(
                area->arena,
                "%s is in last night's tour too, and has no report there. If you meant that visit, withdraw "
                "this report, and give the tour's date, %s.",
                visit->place, date_text(night->date).text);
    return NULL;
}

static const char *warning_of_order(const Area *area, Recorded recorded) {
    if (recorded.superseded > recorded.replaced)
        return arena_format(area->arena,
                            "Reports that were made before a later correction or withdrawal, which stands: %d. To "
                            "overrule it, report again with no reported_at.",
                            recorded.superseded - recorded.replaced);
    if (recorded.reinstated > 0)
        return arena_format(area->arena, "Void samples that now count again: %d. If that is a slip, void them again.",
                            recorded.reinstated);
    if (recorded.replaced > 0)
        return arena_format(area->arena, "Reports of a sample whose visit has another by now, which stands: %d.",
                            recorded.replaced);
    return NULL;
}

Author request_author(const Request *request) {
    return (Author){caller_key_id(&request->caller), caller_sampler(&request->caller)};
}

const char *record_visits(Request *request, const Area *area, GivenReports given, bool is_from_list, GString *out) {
    Recorded recorded = area_record_reports(area, given, is_from_list, request_author(request), &request->errors);
    if (recorded.refusal || request->errors.count > 0)
        return recorded.refusal;
    put_integer(out, "accepted", given.count);
    put_integer(out, "changed", recorded.changed);
    if (recorded.superseded > 0)
        put_integer(out, "superseded", recorded.superseded);
    const char *warning = warning_of_old_dates(area, given);
    if (!warning)
        warning = warning_of_last_night(area, given);
    if (!warning)
        warning = warning_of_order(area, recorded);
    if (warning)
        put_string(out, "warning", warning);
    return NULL;
}
