/* Puts reports on an area's record, and takes them off. Call these with the area locked. */
#pragma once

#include "api/areas/report_reader.h"
#include "server/areas/area.h"

typedef struct {
    const char *key_id;  /* may be NULL */
    const char *sampler; /* if it is a sampler's own key; see own_reports.h */
} Author;

typedef struct {
    int changed;         /* places and dates; for a withdrawal, reports */
    int superseded;      /* reports that a later one outranks */
    int replaced;        /* those of them whose sample has been taken again */
    int reinstated;      /* void samples that count again */
    const char *refusal; /* why a sampler may not do this, or NULL */
} Recorded;

/* Stores them all, or with errors or a refusal none. It fills in their places, dates and times. */
Recorded area_record_reports(const Area *area, GivenReports given, bool is_from_list, Author author, Errors *errors);
/* With no duty, all that the author may withdraw of that place and date. */
Recorded area_withdraw_reports(const Area *area, const char *place, int date, const char *duty, Author author);
