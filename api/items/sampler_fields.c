#include "api/items/sampler_fields.h"

#include "api/items/field_types.h"
#include "api/items/position_field.h"
#include "api/items/span_fields.h"
#include "api/text/dates.h"

#define VEHICLE "Skills, vehicle and end of the day"

static const FieldRow WEEKDAY_SHIFT_ROWS[] = {
    {"earliest_start", &CLOCK_FIELD, MEMBER(WeekdayShift, shift.earliest_start_s), FEATURE_BASIC, .fallback = NOT_GIVEN,
     .label = "start"},
    {"latest_end", &CLOCK_FIELD, MEMBER(WeekdayShift, shift.latest_end_s), FEATURE_BASIC, .fallback = NOT_GIVEN,
     .label = "end"},
    {"tour_limit_s", &INTEGER_FIELD, MEMBER(WeekdayShift, shift.tour_limit_s), FEATURE_BASIC, .least = 1,
     .most = NO_TOUR_LIMIT, .fallback = NOT_GIVEN, .label = "hours", .unit_s = HOUR_S, .most_in_form = 24},
};
static const FieldTable WEEKDAY_SHIFT_FIELDS = {ROWS(WEEKDAY_SHIFT_ROWS), RECORD(WeekdayShift)};

#define WEEKDAY_ROW(weekday, key, name)                                                                                \
    {                                                                                                                  \
        key, &OBJECT_FIELD, MEMBER(WeekdayShifts, days[weekday]), FEATURE_BASIC, .table = &WEEKDAY_SHIFT_FIELDS,       \
                                                                                 .label = (name)                       \
    }
static const FieldRow WEEK_ROWS[] = {
    WEEKDAY_ROW(0, "mon", "Mon"), WEEKDAY_ROW(1, "tue", "Tue"), WEEKDAY_ROW(2, "wed", "Wed"),
    WEEKDAY_ROW(3, "thu", "Thu"), WEEKDAY_ROW(4, "fri", "Fri"), WEEKDAY_ROW(5, "sat", "Sat"),
    WEEKDAY_ROW(6, "sun", "Sun"),
};
static const FieldTable WEEK_FIELDS = {ROWS(WEEK_ROWS), RECORD(WeekdayShifts)};

static const FieldRow RECENT_ROWS[] = {
    {"total_s", &INTEGER_FIELD, MEMBER(RecentWork, total_s), FEATURE_BASIC, .most = G_MAXINT,
     .required = "the time worked"},
    {"available_s", &INTEGER_FIELD, MEMBER(RecentWork, available_s), FEATURE_BASIC, .most = G_MAXINT,
     .required = "the time that their limits allowed"},
};
static const FieldTable RECENT_FIELDS = {ROWS(RECENT_ROWS), RECORD(RecentWork)};

static const FieldRow BREAK_ROWS[] = {
    {"after_s", &INTEGER_FIELD, MEMBER(BreakRecord, after_s), FEATURE_BASIC, .most = LONGEST_DURATION_S,
     .fallback = NOT_GIVEN, .label = "Within so many hours", .term = "break after", .unit_s = HOUR_S},
    {"between", &CLOCK_SPAN_FIELD, MEMBER(BreakRecord, between), FEATURE_BREAK_WINDOWS, .label = "Or starting between"},
    {"duration_s", &INTEGER_FIELD, MEMBER(BreakRecord, duration_s), FEATURE_BASIC, .least = 1,
     .most = LONGEST_DURATION_S, .required = "the break's length", .label = "Minutes of break", .term = "length",
     .unit_s = MINUTE_S},
};

static void finish_break(const Reading *reading G_GNUC_UNUSED, Object *object, void *record) {
    const ClockSpan *span = &((const BreakRecord *)record)->between;
    Field after = object_field(object, "after_s"), between = object_field(object, "between");
    if (!between.json)
        field_required(after, "the longest tour that needs no break, or else between");
    else if (after.json)
        field_error(between, "cannot go with after_s; keep one of them");
    else if (!span->is_given || span->to_s < span->from_s)
        field_error(between,
                    "must be two clock times in order, as in [\"12:00\", \"14:00\"]; for a night shift give after_s");
}

static const FieldTable BREAK_FIELDS = {ROWS(BREAK_ROWS), RECORD(BreakRecord), .finish = finish_break};

G_STATIC_ASSERT(offsetof(SpecialDay, from) == offsetof(DateSpan, from));
G_STATIC_ASSERT(offsetof(SpecialDay, to) == offsetof(DateSpan, to));
static const FieldRow SPECIAL_DAY_ROWS[] = {
    {.table = &SPAN_FIELDS},
    {"tour_limit_s", &INTEGER_FIELD, MEMBER(SpecialDay, tour_limit_s), FEATURE_BASIC, .least = 1, .most = NO_TOUR_LIMIT,
     .fallback = NO_TOUR_LIMIT},
    {"earliest_start_s", &INTEGER_FIELD, MEMBER(SpecialDay, earliest_start_s), FEATURE_BASIC, .most = 2 * DAY_S},
    {"travel_factor", &NUMBER_FIELD, MEMBER(SpecialDay, travel_factor), FEATURE_BASIC, .least = 1,
     .most = MOST_TRAVEL_FACTOR, .fallback = 1},
};

static void finish_special_day(const Reading *reading G_GNUC_UNUSED, Object *object, void *record) {
    const SpecialDay *day = record;
    span_check(object, day->from, day->to);
}

static const FieldTable SPECIAL_DAY_FIELDS = {ROWS(SPECIAL_DAY_ROWS), RECORD(SpecialDay), .finish = finish_special_day};

static const FieldRow SAMPLER_ROWS[] = {
    {"id", &ID_FIELD, MEMBER(SamplerRecord, identity.id), FEATURE_BASIC, .required = "a unique id",
     .headings = "id samplerid staffid employeeid staffno code ref sampler technician employee"},
    {"depot", &POSITION_FIELD, MEMBER(SamplerRecord, depot), FEATURE_BASIC, .required = POSITION_WANTED,
     .term = "home"},
    {"earliest_start", &CLOCK_FIELD, MEMBER(SamplerRecord, shift.earliest_start_s), FEATURE_BASIC,
     .fallback = DEFAULT_START_S, .label = "Earliest start (08:00 if empty)",
     .headings = "earlieststart starttime shiftstart start"},
    {"latest_end", &CLOCK_FIELD, MEMBER(SamplerRecord, shift.latest_end_s), FEATURE_BASIC, .fallback = NOT_GIVEN,
     .label = "Latest end", .headings = "latestend endtime shiftend finish end"},
    {"tour_limit_s", &INTEGER_FIELD, MEMBER(SamplerRecord, shift.tour_limit_s), FEATURE_BASIC, .least = 1,
     .most = NO_TOUR_LIMIT, .fallback = NO_TOUR_LIMIT, .label = "Hours a day", .term = "limit of hours a day",
     .unit_s = HOUR_S, .most_in_form = 24,
     .headings = "tourlimit maxtour shiftlength shift daylength workingday maxhours hoursperday dailyhours"},
    {"by_weekday", &OBJECT_FIELD, MEMBER(SamplerRecord, by_weekday), FEATURE_WEEKDAY_SHIFTS, .table = &WEEK_FIELDS,
     .label = "Other hours on some weekdays"},
    {"week_limit_s", &INTEGER_FIELD, MEMBER(SamplerRecord, week_limit_s), FEATURE_WEEK_LIMITS, .least = 1,
     .most = NO_TOUR_LIMIT, .fallback = NO_TOUR_LIMIT, .label = "Hours a week", .term = "limit of hours a week",
     .unit_s = HOUR_S, .most_in_form = 168,
     .headings =
         "weeklimit weeklylimit hoursperweek hoursweek weeklyhours maxweeklyhours maxhoursperweek contractedhours"},
    {"week_done_s", &INTEGER_FIELD, MEMBER(SamplerRecord, week_done_s), FEATURE_BASIC, .most = G_MAXINT,
     .fallback = NOT_GIVEN, .unit_s = HOUR_S, .headings = "weekdone workedthisweek hoursthisweek"},
    {"recent", &OBJECT_FIELD, MEMBER(SamplerRecord, recent), FEATURE_BASIC, .table = &RECENT_FIELDS},
    {"capacity", &INTEGER_FIELD, MEMBER(SamplerRecord, capacity), FEATURE_CAPACITIES, .most = NO_TOUR_LIMIT,
     .fallback = NO_CAPACITY, .label = "Most bottles in a tour", .section = VEHICLE, .headings = "capacity"},
    {"break", &OBJECT_FIELD, MEMBER(SamplerRecord, rest_break), FEATURE_BREAKS, .table = &BREAK_FIELDS,
     .label = "Break"},
    {"weekdays", &WEEKDAYS_FIELD, MEMBER(SamplerRecord, away.weekdays), FEATURE_BASIC, .label = "Works on",
     .headings = "weekdays workingdays workdays opendays accessdays"},
    {"absences", &LIST_FIELD, MEMBER(SamplerRecord, away.spans), FEATURE_BASIC, .most = MOST_DATES,
     .table = &SPAN_FIELDS, .label = "Leave", .noun = "absence"},
    {"special_days", &LIST_FIELD, MEMBER(SamplerRecord, special_days), FEATURE_SPECIAL_DAYS, .most = MOST_DATES,
     .table = &SPECIAL_DAY_FIELDS},
    {"end", &POSITION_FIELD, MEMBER(SamplerRecord, end), FEATURE_BASIC, .label = "End", .section = VEHICLE},
    {"skills", &NAMES_FIELD, MEMBER(SamplerRecord, skills), FEATURE_BASIC, .most = MOST_SKILLS,
     .label = "Skills, with commas between", .section = VEHICLE,
     .headings = "skills skill requiredskills qualifications"},
    {"laboratory", &ID_FIELD, MEMBER(SamplerRecord, laboratory), FEATURE_BASIC, .label = "Only this laboratory, by id",
     .section = VEHICLE, .headings = "laboratory lab"},
};

/* `owner` is the object that gave the shift some of its times. */
static void check_shift(const Field *owner, ShiftRecord shift) {
    if (shift.latest_end_s == NOT_GIVEN || shift.latest_end_s > shift.earliest_start_s)
        return;
    Field start = field_member(owner, "earliest_start"), end = field_member(owner, "latest_end");
    if (end.json)
        field_error(end, "must be after earliest_start (%s); for a night shift give tour_limit_s instead",
                    clock_text(shift.earliest_start_s).text);
    else if (start.json)
        field_error(start, "must be before latest_end (%s); give this weekday its own",
                    clock_text(shift.latest_end_s).text);
}

static void finish_sampler(const Reading *reading G_GNUC_UNUSED, Object *object, void *record) {
    const SamplerRecord *sampler = record;
    check_shift(&object->field, sampler->shift);
    Field week = object_field(object, "by_weekday");
    for (int weekday = 0; weekday < 7; weekday++) {
        Field own = field_member(&week, WEEKDAY_NAMES[weekday]);
        check_shift(&own, sampler_shift_on(sampler, weekday));
    }
}

const FieldTable SAMPLER_FIELDS = {ROWS(SAMPLER_ROWS), ITEM(SamplerRecord), .finish = finish_sampler};
