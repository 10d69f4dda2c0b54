/* A whole problem, as the user gave it or an area drew it. api/problem builds the solver's Problem from it. */
#pragma once

#include "records/tours.h"
#include "solver/model/options.h"

typedef struct {
    const char *place, *sampler, *duty; /* the last two may be NULL */
    int date, instead_of;               /* the second may be NO_DATE */
    struct json_t *source;
} PinRecord;

typedef struct {
    Options values;          /* with defaults */
    uint64_t given, cleared; /* a bit for each row of OPTION_SPECS; the second for those given as null */
    struct json_t *source;
} OptionsRecord;

typedef struct {
    bool is_named;   /* by `model`, or by a parameter that only one model has; otherwise the positions decide */
    bool is_unknown; /* `model` was wrong, so positions cannot be held against it */
    TravelModel model;
    double detour, speed_kmh, scale, factor;
    const char *profile; /* NULL if none */
    bool has_matrix;
    int side;
    int32_t *durations_s, *distances_m; /* as in Travel */
    bool has_max_snap;
    double max_snap_m;
    struct json_t *source;
} TravelRecord;

typedef struct {
    Identity identity;     /* name and meta; no id */
    int start_date, days;  /* NO_DATE and 0 if not given */
    const char *time_zone; /* "UTC" if not given */
    Dates closed_dates;
    TravelRecord travel;
    OptionsRecord options;
    ARRAY_OF(SamplerRecord) samplers;
    ARRAY_OF(LocationRecord) locations;
    ARRAY_OF(LaboratoryRecord) laboratories;
    ARRAY_OF(RequestRecord) requests;
    ARRAY_OF(PinRecord) pins;
    bool has_previous;
    TourRecords previous, lookahead;
    PresentRecord *present; /* or NULL */
} ProblemRecord;
