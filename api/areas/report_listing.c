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

static void add_to_entries(Arena *arena, ReportEntries *entries, const Report *report, const Revision *withdrawal,
                           bool parts_samples) {
    ReportEntry *entry = NULL;
    ARRAY_EACH (other, *entries) {
        bool is_same_sample = g_strcmp0(other->report.sample_id, report->sample_id) == 0;
        if (!other->withdrawal == !withdrawal && reports_agree(&other->report, report) &&
            (is_same_sample || !parts_samples))
            entry = other;
    }
    if (!entry) {
        ARRAY_ADD(arena, *entries,
                  (ReportEntry){.position = report->position, .report = *report, .withdrawal = withdrawal});
        entry = &entries->items[entries->count - 1];
    }
    entry->position = MIN(entry->position, report->position);
    if (report->reported_ms > entry->report.reported_ms)
        entry->report = *report;
    if (report->duty)
        ARRAY_ADD(arena, entry->duties, report->duty);
    if (report->duty && report->sample_id)
        ARRAY_ADD(arena, entry->samples, (DutySample){report->duty, report->sample_id});
}

static int by_position(const void *left, const void *right) {
    const ReportEntry *a = left, *b = right;
    return (a->position > b->position) - (a->position < b->position);
}

/* Whether it is a withdrawal, and nothing has taken its place. */
static bool is_last_word(const Revision *revision, ReportedDay day) {
    const char *duty = revision->report.duty;
    ARRAY_EACH (report, day.reports)
        if (duties_overlap(report->duty, duty))
            return false;
    ARRAY_EACH (other, day.revisions)
        if (other > revision && other->is_withdrawal && duties_overlap(other->report.duty, duty))
            return false;
    return revision->is_withdrawal;
}

static bool is_of_another_entry(const Revision *revision, const ReportEntry *entry, ReportEntries entries) {
    const char *duty = revision->report.duty;
    if (!duty || names_hold(entry->duties, duty))
        return false;
    ARRAY_EACH (other, entries)
        if (names_hold(other->duties, duty))
            return true;
    return false;
}

static Revisions history_of(Arena *arena, const ReportEntry *entry, ReportEntries entries, ReportedDay day,
                            EntryChoice choice) {
    Revisions earlier = {0};
    ARRAY_EACH (revision, day.revisions) {
        bool is_hidden = choice.hides_others && g_strcmp0(revision->report.sampler, choice.sampler) != 0;
        if (!is_hidden && !is_last_word(revision, day) && !is_of_another_entry(revision, entry, entries))
            ARRAY_ADD(arena, earlier, *revision);
    }
    return earlier;
}

static ReportEntries entries_of_day(Arena *arena, ReportedDay day, EntryChoice choice) {
    ReportEntries entries = {0};
    ARRAY_EACH (report, day.reports)
        if (!report->is_implied)
            add_to_entries(arena, &entries, report, NULL, choice.parts_samples);
    ARRAY_EACH (revision, day.revisions)
        if (is_last_word(revision, day))
            add_to_entries(arena, &entries, &revision->report, revision, choice.parts_samples);
    ARRAY_EACH (entry, entries) {
        names_sort(entry->duties);
        entry->earlier = history_of(arena, entry, entries, day, choice);
    }
    ARRAY_SORT(entries, by_position);
    return entries;
}

ReportEntries report_entries(Arena *arena, PlacesDays days, Reports reports, Revisions revisions, EntryChoice choice) {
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
        const ReportedDay *known = day_of(arena, by_day, &(Report){.place = day->place, .date = day->from});
        ReportEntries own = entries_of_day(arena, *known, choice);
        ARRAY_EACH (entry, own) {
            bool is_theirs = !choice.sampler || g_strcmp0(entry->report.sampler, choice.sampler) == 0;
            if (is_theirs && (choice.with_withdrawn || !entry->withdrawal))
                ARRAY_ADD(arena, entries, *entry);
        }
    }
    return entries;
}

static void put_if_given(GString *out, const char *key, const char *text) {
    if (text)
        put_string(out, key, text);
}

static void put_details(GString *out, const Report *report) {
    put_if_given(out, "taken_at", report->taken_at);
    put_if_given(out, "left_at", report->left_at);
    put_if_given(out, "reason", report->reason);
}

/* As text if all its duties have the same, and else by duty. */
static void put_sample_ids(GString *out, const ReportEntry *entry) {
    int sharing = 0;
    ARRAY_EACH (sample, entry->samples)
        if (g_strcmp0(sample->sample_id, entry->report.sample_id) == 0)
            sharing++;
    if (entry->samples.count == 0 || sharing == entry->duties.count) {
        put_if_given(out, "sample_id", entry->report.sample_id);
        return;
    }
    json_t *by_duty = json_object();
    ARRAY_EACH (sample, entry->samples)
        json_object_set_new(by_duty, sample->duty, json_string(sample->sample_id));
    put_tree(out, "sample_id", by_duty);
    json_decref(by_duty);
}

static void put_revision(GString *out, const Revision *revision) {
    const Report *report = &revision->report;
    put_open(out, NULL, '{');
    put_string(out, "sampler", report->sampler);
    put_string(out, "outcome", OUTCOME_NAMES[report->outcome]);
    put_string(out, "duty", report->duty);
    put_if_given(out, "sample_id", report->sample_id);
    put_details(out, report);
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
    put_if_given(out, "visit_id", report->visit_id);
    put_sample_ids(out, entry);
    put_details(out, report);
    put_if_given(out, "note", report->note);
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
