#include "api/areas/report_listing.h"

#include "api/text/dates.h"

/* What one place has on one date. */
typedef struct {
    Reports reports;
    Revisions revisions;
} ReportedDay;

static ReportedDay *day_of(Arena *arena, GHashTable *days, const Report *report) {
    char *key = report_day_key(arena, report);
    ReportedDay *day = g_hash_table_lookup(days, key);
    if (!day) {
        day = ARENA_NEW(arena, ReportedDay);
        g_hash_table_insert(days, key, day);
    }
    return day;
}

static void add_to_entries(Arena *arena, ReportEntries *entries, const Report *report, const Revision *withdrawal) {
    ReportEntry *entry = NULL;
    ARRAY_EACH (other, *entries)
        if (reports_agree(&other->report, report))
            entry = other;
    if (!entry) {
        ARRAY_ADD(arena, *entries,
                  (ReportEntry){.position = report->position, .report = *report, .withdrawal = withdrawal});
        entry = &entries->items[entries->count - 1];
    }
    entry->position = MIN(entry->position, report->position);
    if (strcmp(report->reported_at, entry->report.reported_at) > 0)
        entry->report = *report;
    if (report->duty)
        ARRAY_ADD(arena, entry->duties, report->duty);
}

static int by_position(const void *left, const void *right) {
    const ReportEntry *a = left, *b = right;
    return (a->position > b->position) - (a->position < b->position);
}

static ReportEntries entries_of_day(Arena *arena, ReportedDay day) {
    ReportEntries entries = {0};
    ARRAY_EACH (report, day.reports)
        if (!report->is_implied)
            add_to_entries(arena, &entries, report, NULL);
    Revisions earlier = day.revisions;
    if (day.reports.count == 0 && earlier.count > 0) {
        int64_t last_us = earlier.items[earlier.count - 1].ended_us;
        ARRAY_EACH (revision, day.revisions)
            if (revision->ended_us == last_us && revision->is_withdrawal)
                add_to_entries(arena, &entries, &revision->report, revision);
        ARRAY_KEEP(arena, earlier, revision, revision->ended_us != last_us);
    }
    ARRAY_EACH (entry, entries) {
        names_sort(entry->duties);
        entry->earlier = earlier;
    }
    ARRAY_SORT(entries, by_position);
    return entries;
}

ReportEntries report_entries(Arena *arena, PlacesDays days, Reports reports, Revisions revisions, const char *sampler) {
    GHashTable *by_day = arena_table(arena);
    ARRAY_EACH (report, reports) {
        ReportedDay *day = day_of(arena, by_day, report);
        ARRAY_ADD(arena, day->reports, *report);
    }
    ARRAY_EACH (revision, revisions) {
        ReportedDay *day = day_of(arena, by_day, &revision->report);
        ARRAY_ADD(arena, day->revisions, *revision);
    }
    ReportEntries entries = {0};
    ARRAY_EACH (day, days) {
        ReportEntries own =
            entries_of_day(arena, *day_of(arena, by_day, &(Report){.place = day->place, .date = day->from}));
        ARRAY_EACH (entry, own)
            if (!sampler || g_strcmp0(entry->report.sampler, sampler) == 0)
                ARRAY_ADD(arena, entries, *entry);
    }
    return entries;
}

static void put_revision(GString *out, const Revision *revision) {
    const Report *report = &revision->report;
    put_open(out, NULL, '{');
    put_string(out, "sampler", report->sampler);
    put_string(out, "outcome", OUTCOME_NAMES[report->outcome]);
    put_string(out, "duty", report->duty);
    put_string(out, "note", report->note);
    put_string(out, "reported_at", report->reported_at);
    put_string(out, "reported_by", report->reported_by);
    put_string(out, "ended_as", revision->is_withdrawal ? "withdrawn" : "corrected");
    put_string(out, "ended_at", revision->ended_at);
    put_string(out, "ended_by", revision->ended_by);
    if (report->labels)
        put_raw(out, NULL, report->labels);
    put_close(out, '}');
}

void put_report_entry(GString *out, const ReportEntry *entry) {
    const Report *report = &entry->report;
    put_open(out, NULL, '{');
    put_string(out, "location", report->place);
    put_string(out, "date", date_text(report->date).text);
    put_string(out, "sampler", report->sampler);
    put_string(out, "outcome", OUTCOME_NAMES[report->outcome]);
    if (entry->duties.count > 0) {
        put_open(out, "duties", '[');
        ARRAY_EACH (duty, entry->duties)
            put_string(out, NULL, *duty);
        put_close(out, ']');
    }
    if (report->labels)
        put_raw(out, NULL, report->labels);
    if (report->note)
        put_string(out, "note", report->note);
    put_string(out, "reported_at", report->reported_at);
    put_string(out, "reported_by", report->reported_by);
    if (entry->withdrawal) {
        put_string(out, "withdrawn_at", entry->withdrawal->ended_at);
        put_string(out, "withdrawn_by", entry->withdrawal->ended_by);
    }
    if (entry->earlier.count > 0) {
        put_open(out, "earlier", '[');
        ARRAY_EACH (revision, entry->earlier)
            put_revision(out, revision);
        put_close(out, ']');
    }
    put_close(out, '}');
}
