#include "api/areas/report_changes.h"

#include "records/visit_ids.h"

static bool say_the_same(const Report *one, const Report *other) {
    return one->is_implied == other->is_implied && g_strcmp0(one->sample_id, other->sample_id) == 0 &&
           reports_agree(one, other);
}

static const Report *stored_report(Visits visits, const char *duty) {
    ARRAY_EACH (visit, visits)
        if (visit->report && g_strcmp0(visit->report->duty, duty) == 0)
            return visit->report;
    return NULL;
}

/* A visit that somebody else makes, on a day under way, leaves a needless stop in its tour. */
static bool frees_a_stop(const Report *report, const Visit *visit, const Circumstances *circumstances) {
    return report->outcome == OUTCOME_DONE && report->sampler && visit->plan &&
           !g_str_equal(visit->plan->sampler, report->sampler) && circumstances->now < planned_day_end(visit->plan);
}

static bool is_surprise(const Report *report, Visits visits, const Circumstances *circumstances) {
    bool was_counted_on = false;
    ARRAY_EACH (visit, visits) {
        if (!duties_overlap(visit->duty, report->duty))
            continue;
        if (frees_a_stop(report, visit, circumstances))
            return true;
        was_counted_on = was_counted_on || visit_state_is_counted_on(visit_state(visit, circumstances));
    }
    return was_counted_on != (report->outcome == OUTCOME_DONE);
}

typedef struct {
    Arena *arena;
    GHashTable *ids_by_day; /* for a duty that nobody planned: that of the other duties at its place and date */
    GHashTable *outdated;   /* a set of stored reports */
    GHashTable *revisions;  /* Revisions by day */
    GHashTable *changed_days, *superseded_days, *surprises; /* sets */
    const Circumstances *circumstances;
    ReportChanges changes;
} Comparing;

static const char *id_for(Comparing *comparing, const Report *report, Visits visits) {
    char *day = report_day_key(comparing->arena, report);
    if (!g_hash_table_contains(comparing->ids_by_day, day)) {
        const char *id = visits.count > 0 ? visits.items[0].id : report->visit_id;
        g_hash_table_insert(comparing->ids_by_day, day, (char *)(id ? id : visit_id_new(comparing->arena)));
    }
    ARRAY_EACH (visit, visits)
        if (duties_overlap(visit->duty, report->duty))
            return visit->id;
    return g_hash_table_lookup(comparing->ids_by_day, day);
}

/* A report by duty takes the place of one of the whole place, and the other way round. */
static void note_outdated(Comparing *comparing, const Report *report, Visits visits) {
    ARRAY_EACH (visit, visits) {
        const Report *stored = visit->report;
        if (!stored || (stored->duty == NULL) == (report->duty == NULL) ||
            !g_hash_table_add(comparing->outdated, (Report *)stored))
            continue;
        ARRAY_ADD(comparing->arena, comparing->changes.corrected, *stored);
        ARRAY_ADD(comparing->arena, comparing->changes.outdated, *stored);
    }
}

static Revisions revisions_of_day(const Comparing *comparing, const Report *report) {
    const Revisions *own = g_hash_table_lookup(comparing->revisions, report_day_key(comparing->arena, report));
    return own ? *own : (Revisions){0};
}

/* Whether this very report has been on the record before. Times alone cannot tell within one second. */
static bool is_sent_again(const Report *report, Revisions revisions) {
    ARRAY_EACH (revision, revisions) {
        const Report *earlier = &revision->report;
        Report whole = report_completed(*report, earlier);
        if (duties_overlap(earlier->duty, report->duty) && earlier->reported_ms == report->reported_ms &&
            say_the_same(earlier, &whole))
            return true;
    }
    return false;
}

static bool was_made_earlier(const Report *report, Visits visits, Revisions revisions) {
    ARRAY_EACH (visit, visits)
        if (visit->report && duties_overlap(visit->duty, report->duty) &&
            report->reported_ms < visit->report->reported_ms)
            return true;
    ARRAY_EACH (revision, revisions)
        if (revision->is_withdrawal && duties_overlap(revision->report.duty, report->duty) &&
            report->reported_ms < revision->ended_instant * 1000)
            return true;
    return false;
}

static void save(Comparing *comparing, Report report, Visits visits) {
    report.visit_id = id_for(comparing, &report, visits);
    ARRAY_ADD(comparing->arena, comparing->changes.saved, report);
}

/* It stays on file, and gives the report that stands whatever that leaves out, as it would have if it had come first.
 */
static void take_latecomer(Comparing *comparing, const Report *report, const Report *stored, Visits visits) {
    if (report->is_implied)
        return;
    Report late = *report;
    late.visit_id = visits.count > 0 ? visits.items[0].id : NULL;
    ARRAY_ADD(comparing->arena, comparing->changes.latecomers, late);
    if (!stored)
        return;
    Report completed = report_completed(*stored, report);
    if (!say_the_same(stored, &completed))
        save(comparing, completed, visits);
}

static void take_news(Comparing *comparing, const Report *report, const Report *stored, Visits visits) {
    ReportChanges *changes = &comparing->changes;
    if (stored)
        ARRAY_ADD(comparing->arena, changes->corrected, *stored);
    bool is_new_sample = stored && report->sample_id && g_strcmp0(report->sample_id, stored->sample_id) != 0;
    if (stored && stored->outcome == OUTCOME_VOID && report->outcome == OUTCOME_DONE && !is_new_sample)
        changes->reinstated++;
    note_outdated(comparing, report, visits);
    if (is_surprise(report, visits, comparing->circumstances) &&
        g_hash_table_add(comparing->surprises, (char *)report->place))
        ARRAY_ADD(comparing->arena, changes->surprises, report->place);
    g_hash_table_add(comparing->changed_days, report_day_key(comparing->arena, report));
    save(comparing, *report, visits);
}

/* What a report leaves out is taken from the stored one, or for a void sample from the plan. */
static Report with_what_is_known(const Report *given, const Report *stored, Visits visits) {
    const Report *known = stored ? stored : stored_report(visits, NULL);
    Report report = known ? report_completed(*given, known) : *given;
    ARRAY_EACH (visit, visits)
        if (report.outcome == OUTCOME_VOID && !report.sampler && !visit->report &&
            duties_overlap(visit->duty, report.duty))
            report.sampler = visit->plan->sampler;
    return report;
}

static void compare(Comparing *comparing, const Report *given, Visits visits) {
    const Report *stored = stored_report(visits, given->duty);
    bool is_proven_taken =
        stored && stored->outcome != OUTCOME_MISSED && (stored->sample_id || stored->outcome == OUTCOME_VOID);
    if (given->is_implied && is_proven_taken)
        return;
    Report report = with_what_is_known(given, stored, visits);
    if (stored && say_the_same(stored, &report)) {
        /* To say it again later outranks whatever was said in between. */
        if (report.is_dated && report.reported_ms > stored->reported_ms &&
            g_strcmp0(report.own_sampler, stored->own_sampler) == 0)
            save(comparing, report, visits);
        return;
    }
    Revisions revisions = revisions_of_day(comparing, given);
    bool is_repeat = given->is_dated && is_sent_again(given, revisions);
    if (!is_repeat && !(given->is_dated && was_made_earlier(given, visits, revisions))) {
        take_news(comparing, &report, stored, visits);
        return;
    }
    if (!given->is_implied)
        g_hash_table_add(comparing->superseded_days, report_day_key(comparing->arena, given));
    if (!is_repeat)
        take_latecomer(comparing, given, stored, visits);
}

static GHashTable *revisions_by_day(Arena *arena, Revisions revisions) {
    GHashTable *by_day = arena_table(arena);
    ARRAY_EACH (revision, revisions) {
        char *day = report_day_key(arena, &revision->report);
        if (!g_hash_table_contains(by_day, day))
            g_hash_table_insert(by_day, day, ARENA_NEW(arena, Revisions));
        Revisions *own = g_hash_table_lookup(by_day, day);
        ARRAY_ADD(arena, *own, *revision);
    }
    return by_day;
}

ReportChanges report_changes(Arena *arena, Reports reports, Visits visits, Revisions revisions,
                             const Circumstances *circumstances) {
    g_autoptr(GHashTable) outdated = g_hash_table_new(NULL, NULL);
    Comparing comparing = {
        .arena = arena,
        .ids_by_day = arena_table(arena),
        .outdated = outdated,
        .revisions = revisions_by_day(arena, revisions),
        .changed_days = arena_table(arena),
        .superseded_days = arena_table(arena),
        .surprises = arena_table(arena),
        .circumstances = circumstances,
    };
    ARRAY_EACH (report, reports)
        compare(&comparing, report, visits_on(visits, report->place, report->date));
    comparing.changes.changed_days = (int)g_hash_table_size(comparing.changed_days);
    comparing.changes.superseded = (int)g_hash_table_size(comparing.superseded_days);
    names_sort(comparing.changes.surprises);
    return comparing.changes;
}
