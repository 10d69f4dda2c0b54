/* Reports as users see them: the duties of one place and date that say the same are one entry. */
#pragma once

#include "api/areas/report_reader.h"
#include "api/json/json_text.h"

typedef struct {
    int64_t position;           /* its first row's */
    Report report;              /* its latest row */
    Names duties;               /* in order; none for the whole place */
    DutySamples samples;        /* of those of its duties that have one */
    const Revision *withdrawal; /* NULL while it stands */
    Revisions earlier;          /* of its place and date, but for other entries' duties; oldest first */
} ReportEntry;
typedef ARRAY_OF(ReportEntry) ReportEntries;

typedef struct {
    const char *sampler; /* only theirs; may be NULL */
    bool hides_others;   /* then also among the earlier versions */
    bool with_withdrawn; /* for a duty with no report, the one that was last withdrawn */
    bool parts_samples;  /* an entry for each sample, as a row has one cell for its number */
} EntryChoice;

/* The entries of those days, in their order. `revisions` are by place and date, and then oldest first. */
ReportEntries report_entries(Arena *arena, PlacesDays days, Reports reports, Revisions revisions, EntryChoice choice);

void put_report_entry(GString *out, const ReportEntry *entry);
