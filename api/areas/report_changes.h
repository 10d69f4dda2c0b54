/* What new reports change in the record. */
#pragma once

#include "records/visit_state.h"

typedef struct {
    Reports saved;     /* those that are new or say something else, each with its visit's id */
    Reports corrected; /* the stored ones that these take the place of */
    Reports outdated;  /* those of the corrected that no saved one overwrites, as it is of other duties */
    int changed_days;  /* how many places and dates the saved ones are of */
    Names surprises;   /* the places where they are not what a plan would have taken for granted, in order */
} ReportChanges;

/* `reports` has each place, date and duty once. `visits` has what is stored of those places and dates. */
ReportChanges report_changes(Arena *arena, Reports reports, Visits visits, const Circumstances *circumstances);
