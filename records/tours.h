/* Tours, as a roster, `previous` and `present` give them. */
#pragma once

#include "records/items.h"

typedef struct {
    StopKind kind;
    bool is_missed, is_from_home;
    const char *id; /* NULL for a break */
    Names duties, missed_duties;
    Cost start_s, end_s;
    Cost home_s, left_home_s; /* if it is from home */
    PositionRecord position;
    struct json_t *source;
} StopRecord;
typedef ARRAY_OF(StopRecord) StopRecords;

typedef struct {
    int date;
    const char *sampler;
    Cost depart_s, return_s, duration_s;
    StopRecords stops;
    PositionRecord depot, end;
    struct json_t *source;
} TourRecord;
typedef ARRAY_OF(TourRecord) TourRecords;

/* One sampler's day so far. */
typedef struct {
    const char *sampler;
    Cost depart_s, return_s, home_s; /* each may be NO_TIME */
    StopRecords stops;               /* those that are settled */
    PositionRecord position;
    struct json_t *source;
} OutingRecord;

typedef struct {
    const char *id, *duty; /* the second may be NULL */
    struct json_t *source;
} VisitName;
typedef ARRAY_OF(VisitName) VisitNames;

typedef struct {
    Cost time_s;
    ARRAY_OF(OutingRecord) tours;
    VisitNames done, missed;
    struct json_t *source;
} PresentRecord;
