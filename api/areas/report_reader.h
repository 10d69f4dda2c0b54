/* Reads a batch of visit reports. */
#pragma once

#include "api/json/fields.h"
#include "records/visit.h"

/* A time as it was posted. Which instant it is may depend on the report's date and the area's zone. */
typedef struct {
    enum { TIME_NOT_GIVEN, TIME_OF_DAY, TIME_LOCAL, TIME_UNIVERSAL } kind;
    int64_t ms; /* since midnight, since 1970 on the wall clock, or Unix time */
} GivenTime;

typedef struct {
    const char *duty, *sample_id;
} DutySample;
typedef ARRAY_OF(DutySample) DutySamples;

/* A report as it was posted, which may be of several duties. Its place is NULL, or its date NO_DATE, after an error or
 * until report_locating.h has found them. */
typedef struct {
    Report report; /* with no duty or times */
    bool names_duties;
    Names duties;
    DutySamples samples; /* where `sample_id` is an object */
    GivenTime taken, left, reported;
    bool has_new_sample;        /* no other report has given its number */
    bool is_of_replaced_sample; /* a later report has given its visit another sample */
} GivenReport;
typedef ARRAY_OF(GivenReport) GivenReports;

/* One for each item of the list, whatever is wrong with it. They borrow from the JSON. */
GivenReports reports_read(Arena *arena, Field list);

/* Where an error in a member of the report at that index belongs. It lives in the arena. */
Field report_field(Arena *arena, Errors *errors, int index, const char *key);
