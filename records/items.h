/* The items of a problem or an area, as the user gave them. A member that was not given holds its default, or the value
 * that its comment names. A list that was not given has NULL for its items, and one that was given empty has not.
 * Dates are absolute. api/items has the table of each kind's fields. */
#pragma once

#include "records/days_off.h"
#include "solver/model/problem.h"

typedef enum { ITEM_SAMPLER, ITEM_LOCATION, ITEM_LABORATORY, ITEM_REQUEST, ITEM_KIND_COUNT } ItemKind;
/* By ItemKind: "samplers" and so on, and then NULL. */
extern const char *const ITEM_LISTS[];
/* The name must be one of those. */
ItemKind item_kind_named(const char *list);

enum { NOT_GIVEN = -1, DEFAULT_START_S = 8 * 3600, EVERY_WEEKDAY = -1 };

/* The first member of each item and duty. */
typedef struct {
    const char *id;
    const char *name; /* NULL if none */
    struct json_t *source;
} Identity;

typedef struct {
    bool is_given, has_index, is_on_globe, is_on_plane;
    int index;   /* a row of the matrix */
    double x, y; /* on the globe, longitude and latitude */
    struct json_t *source;
} PositionRecord;

typedef struct {
    int from, to;                    /* by calendar_place */
    const char *from_text, *to_text; /* "05-15" */
    struct json_t *source;
} Season;
typedef ARRAY_OF(Season) Seasons;

/* Days of a period, from 1. */
typedef ARRAY_OF(int) PatternRecord;

typedef struct {
    int max_gap_days; /* 0 */
    int min_gap_days;
    int visits_per_period;        /* NOT_GIVEN */
    PeriodKind period;            /* PERIOD_OF_DAYS */
    int period_days;              /* 0 */
    int last_visit, period_start; /* NO_DATE */
    int visits_done;
    ARRAY_OF(PatternRecord) patterns;
    Seasons seasons;
} RuleRecord;

/* The rule that takes over from a location's or duty's own. It has no patterns, last visit or visits done. */
typedef struct {
    bool is_given;
    int effective_from;
    RuleRecord rule; /* with no seasons, it holds all the year */
    struct json_t *source;
} NextRuleRecord;

/* What a place and a duty both ask of a visit. */
typedef struct {
    int priority; /* 0: a duty then has its location's, and a place has 1 */
    Names skills;
    int demand;
    Seconds holding_s; /* 0 */
} NeedsRecord;

typedef struct {
    Identity identity;
    RuleRecord rule; /* with no seasons, it has its location's */
    NextRuleRecord next;
    Seconds service_s;
    NeedsRecord needs;
} DutyRecord;

typedef struct {
    int weekday;               /* from 0 for Monday, or EVERY_WEEKDAY */
    Seconds opens_s, closes_s; /* as a clock reads, so the second is less if it is on the next day */
} OpeningWindow;

typedef struct {
    ARRAY_OF(OpeningWindow) windows; /* none for any time; either all have a weekday, or none has */
    struct json_t *source;
} HoursRecord;

/* What locations and requests share. A laboratory uses the first four. */
typedef struct {
    PositionRecord position;
    Seconds service_s;
    HoursRecord hours;
    bool finish_in_hours;
    DaysOff closed;
    Names samplers; /* empty for any */
    NeedsRecord needs;
} PlaceRecord;

typedef struct {
    Identity identity;
    PlaceRecord place;
    RuleRecord rule; /* with duties, only its seasons */
    NextRuleRecord next;
    ARRAY_OF(DutyRecord) duties;
} LocationRecord;

typedef struct {
    Identity identity;
    PlaceRecord place;
    int earliest, due; /* NO_DATE */
    /* Only an area's request has these; a problem's writer leaves both out. */
    const char *location;
    Names duties;
} RequestRecord;

typedef struct {
    Identity identity;
    PlaceRecord place;
} LaboratoryRecord;

typedef struct {
    int from, to;
    Cost tour_limit_s;        /* NO_TOUR_LIMIT */
    Seconds earliest_start_s; /* 0 */
    double travel_factor;     /* 1 */
    struct json_t *source;
} SpecialDay;

typedef struct {
    Seconds earliest_start_s; /* DEFAULT_START_S */
    Seconds latest_end_s;     /* NOT_GIVEN */
    Cost tour_limit_s;        /* NO_TOUR_LIMIT */
} ShiftRecord;

/* Each member of its shift is NOT_GIVEN where the usual one holds. */
typedef struct {
    bool is_given;
    ShiftRecord shift;
    struct json_t *source;
} WeekdayShift;

typedef struct {
    bool is_given;
    WeekdayShift days[7]; /* from Monday */
    struct json_t *source;
} WeekdayShifts;

typedef struct {
    bool is_given;
    Seconds from_s, to_s;
} ClockSpan;

typedef struct {
    bool is_given;
    Seconds after_s; /* NOT_GIVEN */
    ClockSpan between;
    Seconds duration_s;
    struct json_t *source;
} BreakRecord;

/* What a sampler worked before the horizon, and could have. */
typedef struct {
    bool is_given;
    Cost total_s, available_s;
    struct json_t *source;
} RecentWork;

typedef struct {
    Identity identity;
    PositionRecord depot, end;
    DaysOff away;
    ARRAY_OF(SpecialDay) special_days;
    ShiftRecord shift;
    WeekdayShifts by_weekday;
    Cost week_limit_s; /* NO_TOUR_LIMIT */
    Cost week_done_s;  /* NOT_GIVEN */
    RecentWork recent;
    BreakRecord rest_break;
    int64_t capacity; /* NO_CAPACITY */
    Names skills;
    const char *laboratory; /* NULL for any */
} SamplerRecord;

/* The usual shift, but for what that weekday has of its own. */
ShiftRecord sampler_shift_on(const SamplerRecord *sampler, int weekday);
/* Neither they nor everybody is off on that date. */
bool sampler_works_on(const SamplerRecord *sampler, Dates closed_dates, int date);
/* NULL if it has none of that id. */
const DutyRecord *location_duty(const LocationRecord *location, const char *id);
