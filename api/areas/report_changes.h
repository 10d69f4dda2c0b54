/* What new reports change in the record. */
#pragma once

#include "records/visit_state.h"

typedef struct {
    Reports saved;      /* those that are new or say something else, each with its visit's id */
    Reports corrected;  /* the stored ones that these take the place of */
    Reports outdated;   /* those of the corrected that no saved one overwrites, as it is of other duties */
    Reports latecomers; /* those that were made before what is stored, and are not yet among the revisions */
    int changed_days;   /* how many places and dates say something else now */
    int superseded;     /* how many keep a later report, or its withdrawal, over a new one */
    int reinstated;     /* how many void samples count again */
    Names surprises;    /* the places where they are not what a plan would have taken for granted, in order */
} ReportChanges;

/* `reports` has each place, date and duty once. `visits` has what is stored of those places and dates, and `revisions`
 * at least what has been replaced on the days of dated reports, oldest first. */
ReportChanges report_changes(Arena *arena, Reports reports, Visits visits, Revisions revisions,
                             const Circumstances *circumstances);
