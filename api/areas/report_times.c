#include "api/areas/report_times.h"

#include "api/text/dates.h"

/* A longer stay that seems to pass midnight is more likely a slip. */
enum { LONGEST_STAY_OVER_MIDNIGHT_S = 6 * 3600 };

#define NOT_ON_ITS_DATE "is not on the visit's date, %s; correct the one or the other"

static int64_t instant_of(GivenTime time, GTimeZone *zone, int date) {
    g_assert(time.kind != TIME_NOT_GIVEN);
    if (time.kind == TIME_UNIVERSAL)
        return time.ms / 1000;
    return wall_clock_instant(zone, time.kind == TIME_OF_DAY ? date : 0, time.ms / 1000);
}

/* NULL if it is not on that date, or in the night after it. */
static const char *text_on_date(Arena *arena, GTimeZone *zone, int64_t instant, int date) {
    Seconds seconds;
    int its_date = wall_clock_date(zone, instant, &seconds);
    if (its_date < date || its_date > date + 1)
        return NULL;
    g_autoptr(GDateTime) universal = g_date_time_new_from_unix_utc(instant);
    g_autoptr(GDateTime) local = g_date_time_to_timezone(universal, zone);
    return arena_adopt(arena, g_date_time_format(local, "%Y-%m-%dT%H:%M:%S%:z"), g_free);
}

static void fix_stay(Arena *arena, GivenReport *given, GTimeZone *zone, int index, Errors *errors) {
    Report *report = &given->report;
    int64_t taken = INT64_MIN;
    if (given->taken.kind != TIME_NOT_GIVEN) {
        taken = instant_of(given->taken, zone, report->date);
        report->taken_at = text_on_date(arena, zone, taken, report->date);
        if (!report->taken_at)
            field_error(report_field(arena, errors, index, "taken_at"), NOT_ON_ITS_DATE, date_text(report->date).text);
    }
    if (given->left.kind == TIME_NOT_GIVEN)
        return;
    int64_t left = instant_of(given->left, zone, report->date);
    int64_t next_day = instant_of(given->left, zone, report->date + 1);
    if (left < taken && next_day - taken <= LONGEST_STAY_OVER_MIDNIGHT_S)
        left = next_day;
    report->left_at = text_on_date(arena, zone, left, report->date);
    if (!report->left_at)
        field_error(report_field(arena, errors, index, "left_at"), NOT_ON_ITS_DATE, date_text(report->date).text);
    else if (left < taken)
        field_error(report_field(arena, errors, index, "left_at"), "is before taken_at; correct the one or the other");
}

/* A time that is still to come is a wrong clock's, and would outrank every correction until then. */
static void fix_reported(GivenReport *given, GTimeZone *zone, int64_t instant, Moment now) {
    Report *report = &given->report;
    int64_t made = given->reported.kind == TIME_NOT_GIVEN ? INT64_MAX : instant_of(given->reported, zone, 0);
    report->is_dated = made <= instant;
    report->reported_ms = report->is_dated ? made * 1000 + given->reported.ms % 1000 : instant * 1000;
    report->reported_moment = report->is_dated ? now - (instant - made) : now;
}

void reports_fix_times(Arena *arena, GivenReports given, GTimeZone *zone, int64_t instant, Moment now, Errors *errors) {
    for (int i = 0; i < given.count; i++) {
        if (given.items[i].report.date != NO_DATE)
            fix_stay(arena, &given.items[i], zone, i, errors);
        fix_reported(&given.items[i], zone, instant, now);
    }
}
