/* A validated planning problem. Solvers only read it, so threads may share one. */
#pragma once

#include "solver/model/present.h"
#include "solver/model/revisit_rule.h"

enum { MAX_SITES = 20000, MAX_SAMPLERS = 500, MAX_LABORATORIES = 500, MAX_MATRIX_SIDE = 5000 };

/* A longer leg counts as no road. The gap between the two keeps a detour over a missing road above every real one,
 * and two missing roads still add up within 32 bits. */
#define MAX_LEG_S ((Seconds)1 << 28)
#define NO_ROAD (((Seconds)1 << 30) - 1)
#define NO_TOUR_LIMIT ((Cost)1 << 50)
#define NO_CAPACITY ((int64_t)1 << 60)

/* A problem on OSRM or on roads has to be given a matrix before it is solved or checked. */
typedef enum { TRAVEL_GEODESIC, TRAVEL_PLANAR, TRAVEL_MATRIX, TRAVEL_OSRM, TRAVEL_ROADS } TravelModel;

typedef struct {
    TravelModel model;
    double detour, speed_kmh;     /* geodesic */
    double scale;                 /* planar */
    int side;                     /* matrix: both tables are side by side cells, row by row */
    Seconds *durations_s;         /* NO_ROAD where there is none */
    int32_t *distances_m;         /* may be NULL */
    bool asymmetric, lacks_roads; /* set by problem_prepare */
    bool is_borrowed;             /* the tables are shared, and may have other problems' places */
} Travel;

static inline bool travel_awaits_roads(const Travel *travel) {
    return travel->model >= TRAVEL_OSRM;
}

typedef struct {
    double x, y; /* longitude and latitude in degrees, or planar coordinates */
    bool has_coordinates;
    int index;        /* the matrix row */
    double vector[3]; /* set by problem_prepare: a point on the unit sphere, or x and y */
} Position;

/* Service may start from the one to the other, both inclusive. The second may lie past midnight. */
typedef struct {
    Seconds opens_s, closes_s;
} Hours;

/* A site (something to visit), a laboratory or a sampler's home. */
typedef struct {
    const char *id; /* borrowed */
    Position position;
    Seconds service_s;
    Hours *hours; /* in order for each day; none means any time */
    int hours_count;
    int16_t
        weekday_starts[8]; /* where each weekday's hours start, and then their end; all 0 if every day has them all */
    bool finishes_in_hours;
    bool
        *shut; /* by day, from the day before the first to the day after the last: its weekdays and closures; or NULL */
    bool is_intricate; /* set by problem_prepare: a day's own hours do not say it all */
} Place;

/* A location or a request; or one duty of a location. A location's duties are neighbours, the most frequent first, and
 * all have its position and hours. Those that follow each other in a tour are one stop. */
typedef struct {
    Node leader;         /* the first of its location's sites */
    int duty_count;      /* of its location; 0 if that has none */
    const char *duty_id; /* borrowed */
    int duty_position;   /* in the list as it was given */
    Seconds on_site_s;   /* this and the next count once for each stop, beside the duties' own */
    int stop_demand;
    RevisitRule rule;
    int priority, demand;
    Seconds holding_s; /* 0 if there is none */
    bool *closed;      /* by day: no tour of that date can visit it; NULL if never */
    DaySpan *closures; /* as they were given, to name them */
    int closure_count;
    bool *barred; /* by sampler: lacks a skill, or is not listed; NULL if none is */
} Site;

/* What may differ from one of a sampler's days to the next. */
typedef struct {
    Cost tour_limit_s; /* NO_TOUR_LIMIT if there is none */
    Seconds earliest_start_s;
    double travel_factor; /* at least 1 */
    Cost latest_end_s;    /* NO_TOUR_LIMIT if there is none */
} Shift;

typedef struct {
    Shift usual;
    Shift *shifts; /* by day; NULL if all are usual */
    bool *away;    /* by day, closed dates included; NULL if never */
    bool has_weekday_shifts;
    bool is_stranded;               /* set by loads_prepare: they can serve no site */
    Seconds break_after_s, break_s; /* both 0 if there is no break */
    bool has_break_window; /* then no tour up to break_after_s is sure to need the break, and some longer ones do not */
    Hours break_window;
    Cost week_limit_s, week_done_s;    /* NO_TOUR_LIMIT if there is none; of the first week */
    Cost recent_s, recent_available_s; /* what they worked before the horizon, and could have */
    Node end;                          /* where their tours end */
    int64_t capacity;
    Node laboratory;         /* NO_NODE for any */
    const Outing *under_way; /* NULL unless they are on the road, and so cannot choose when to leave */
} Sampler;

/* A visit of the roster being re-planned, inside the horizon. */
typedef struct {
    Day day;
    int sampler;                      /* -1 if there is no longer one of that id */
    Node site;                        /* a leader; NO_NODE likewise */
    const char *sampler_id, *site_id; /* borrowed */
    DutySet duties;
} PreviousVisit;

/* A visit that has to be made on that day. */
typedef struct {
    Node site; /* a leader, unless it is of one duty */
    bool is_of_duty;
    Day day;
    int sampler;    /* -1 for any */
    Day instead_of; /* the day of the visit that it moves, or NO_DAY */
} Pin;

typedef struct {
    int start_date; /* days since 1970-01-01 */
    int days;
    int lookahead_days;                              /* whatever is by day goes on for so many more */
    int dropped_days;                                /* the last so many of `days` are that look-ahead */
    int site_count, laboratory_count, sampler_count; /* the sites are the locations, then the requests */
    int waypoint_count;                              /* places that are only where somebody ends, or is now */
    bool has_duties, has_closures, has_nights, has_weekday_hours; /* set by problem_prepare */
    bool has_clock_rules; /* hours, holding times or a stop's own demand; likewise */
    Place *places;        /* the sites, then the laboratories, the homes and the waypoints */
    Site *sites;
    Sampler *samplers;
    Travel travel;
    PreviousVisit *previous; /* each once, in the order of its tour */
    int previous_count;
    PreviousVisit *sketch; /* the look-ahead of that roster: a start for the days after it, which is free to change */
    int sketch_count;
    Pin *pins; /* those inside the horizon, in the order given */
    int pin_count;
    double balance_within;   /* the share of the mean by which a load may differ at no price; negative not to balance */
    bool has_week_limits;    /* set by problem_prepare */
    Present *present;        /* NULL if day 0 is still to come */
    Sampler *samplers_today; /* with a present: what is left of each one's day 0 */
} Problem;

/* A zeroed problem of that size, for the caller to fill in and then prepare. */
Problem *problem_new(int site_count, int laboratory_count, int sampler_count, int waypoint_count);
/* Derives what travel times need from the positions, and the days on which each site is closed. */
void problem_prepare(Problem *problem);
/* Keeps the methods from visiting the site on that day. */
void problem_close(Problem *problem, Node node, Day day);

/* Whether a tour has any rule to keep beyond roads, a fixed limit and its laboratory. */
bool problem_has_tour_rules(const Problem *problem);
void problem_free(Problem *problem);

static inline int problem_place_count(const Problem *problem) {
    return problem->site_count + problem->laboratory_count + problem->sampler_count + problem->waypoint_count;
}

static inline Node problem_laboratory(const Problem *problem, int laboratory) {
    return problem->site_count + laboratory;
}

static inline Node problem_home(const Problem *problem, int sampler) {
    return problem->site_count + problem->laboratory_count + sampler;
}

static inline bool problem_works(const Problem *problem, int sampler, Day day) {
    const bool *away = problem->samplers[sampler].away;
    return !away || !away[day];
}

static inline bool problem_is_open(const Problem *problem, Node site, Day day) {
    const bool *closed = problem->sites[site].closed;
    return !closed || !closed[day];
}

/* A slot is one sampler on one day. */
static inline int problem_slot(const Problem *problem, Day day, int sampler) {
    return day * problem->sampler_count + sampler;
}

static inline Day problem_slot_day(const Problem *problem, int slot) {
    return slot / problem->sampler_count;
}

static inline const Sampler *problem_slot_sampler(const Problem *problem, int slot) {
    return problem->present && slot < problem->sampler_count ? &problem->samplers_today[slot]
                                                             : &problem->samplers[slot % problem->sampler_count];
}

static inline const Shift *problem_shift(const Problem *problem, int slot) {
    const Sampler *sampler = problem_slot_sampler(problem, slot);
    return sampler->shifts ? &sampler->shifts[slot / problem->sampler_count] : &sampler->usual;
}

/* Where the part of the slot's tour that can still be planned starts. */
static inline Node problem_start(const Problem *problem, int slot) {
    return problem->present && slot < problem->sampler_count ? problem->present->outings[slot].here
                                                             : problem_home(problem, slot % problem->sampler_count);
}

/* From 0, with weeks from Monday. */
static inline int problem_week(const Problem *problem, Day day) {
    return (day + calendar_weekday(problem->start_date)) / 7;
}

/* The slot's day so far, or NULL if it has no settled stop. */
static inline const Outing *problem_outing(const Problem *problem, int slot) {
    bool has_any = problem->present && slot < problem->sampler_count && problem->present->outings[slot].stop_count > 0;
    return has_any ? &problem->present->outings[slot] : NULL;
}

static inline bool problem_is_done_today(const Problem *problem, Node site) {
    return problem->present && problem->present->is_done[site];
}

static inline bool problem_is_qualified(const Problem *problem, int sampler, Node site) {
    const bool *barred = problem->sites[site].barred;
    return !barred || !barred[sampler];
}

static inline bool problem_may_use(const Problem *problem, int sampler, Node laboratory) {
    Node own = problem->samplers[sampler].laboratory;
    return own == NO_NODE || own == laboratory;
}

static inline bool problem_is_request(const Problem *problem, Node node) {
    return node < problem->site_count && problem->sites[node].rule.kind == REVISIT_ONCE;
}

static inline Node problem_leader(const Problem *problem, Node node) {
    return problem->has_duties && node < problem->site_count ? problem->sites[node].leader : node;
}

static inline DutySet site_all_duties(const Site *site) {
    return UINT64_MAX >> (MAX_DUTIES - GREATER(site->duty_count, 1));
}

/* How many of the sites, from the first on, are one stop. */
static inline int problem_stop_length(const Problem *problem, const Node *sites, int count) {
    int length = 1;
    while (problem->has_duties && length < count &&
           problem->sites[sites[length]].leader == problem->sites[sites[0]].leader)
        length++;
    return length;
}

typedef struct {
    const Hours *items;
    int count;
} Windows;

/* Those that open on that weekday, of a place that has hours. */
static inline Windows place_hours(const Place *place, int weekday) {
    const int16_t *starts = place->weekday_starts;
    return starts[7] > 0 ? (Windows){place->hours + starts[weekday], starts[weekday + 1] - starts[weekday]}
                         : (Windows){place->hours, place->hours_count};
}

static inline bool place_is_shut(const Place *place, Day day) {
    return place->shut && place->shut[day + 1];
}

/* When a shift's working day ends, for the question whether it is a night's. One with a limit that is none, or too
 * long to be meant as a day's, is taken as twelve hours. */
static inline Cost shift_day_end(const Shift *shift) {
    enum { LONGEST_DAY_S = 16 * 3600, USUAL_DAY_S = 12 * 3600 };
    Cost length = shift->tour_limit_s <= LONGEST_DAY_S ? shift->tour_limit_s : USUAL_DAY_S;
    return LESSER(shift->latest_end_s, shift->earliest_start_s + length);
}

/* A visit to any of so many sites, from its own on, keeps the pin. */
static inline int pin_site_count(const Problem *problem, const Pin *pin) {
    return pin->is_of_duty ? 1 : GREATER(problem->sites[pin->site].duty_count, 1);
}

/* It borrows everything. */
static inline Problem problem_with_lookahead(const Problem *problem) {
    Problem longer = *problem;
    longer.days += longer.dropped_days = problem->lookahead_days;
    return longer;
}
