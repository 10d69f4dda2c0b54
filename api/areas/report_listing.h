/* Reports as users see them: the duties of one place and date that say the same are one entry. */
#pragma once

#include "api/json/json_text.h"
#include "records/visit.h"

typedef struct {
    int64_t position;           /* its first row's */
    Report report;              /* its latest row */
    Names duties;               /* in order; none for the whole place */
    const Revision *withdrawal; /* NULL while it stands */
    Revisions earlier;          /* of its place and date, oldest first */
} ReportEntry;
typedef ARRAY_OF(ReportEntry) ReportEntries;

/* The entries of those days, in their order. A day with no report gives those that were last withdrawn. With a sampler,
 * only theirs. `revisions` are by place and date, and then oldest first. */
ReportEntries report_entries(Arena *arena, PlacesDays days, Reports reports, Revisions revisions, const char *sampler);

void put_report_entry(GString *out, const ReportEntry *entry);
