#include "api/areas/report_changes.h"

#include "records/visit_ids.h"

static bool say_the_same(const Report *one, const Report *other) {
    return one->is_implied == other->is_implied && reports_agree(one, other);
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
    ReportChanges changes;
} Comparing;

static const char *id_for(Comparing *comparing, const Report *report, Visits visits) {
    char *day = report_day_key(comparing->arena, report);
    if (!g_hash_table_contains(comparing->ids_by_day, day)) {
        const char *id = visits.count > 0 ? visits.items[0].id : visit_id_new(comparing->arena);
        g_hash_table_insert(comparing->ids_by_day, day, (char *)id);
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

ReportChanges report_changes(Arena *arena, Reports reports, Visits visits, const Circumstances *circumstances) {
    g_autoptr(GHashTable) outdated = g_hash_table_new(NULL, NULL);
    Comparing comparing = {.arena = arena, .ids_by_day = arena_table(arena), .outdated = outdated};
    ReportChanges *changes = &comparing.changes;
    GHashTable *surprises = arena_table(arena);
    ARRAY_EACH (report, reports) {
        Visits own = visits_on(visits, report->place, report->date);
        const Report *stored = stored_report(own, report->duty);
        if (stored && say_the_same(stored, report))
            continue;
        if (stored)
            ARRAY_ADD(arena, changes->corrected, *stored);
        note_outdated(&comparing, report, own);
        if (is_surprise(report, own, circumstances) && g_hash_table_add(surprises, (char *)report->place))
            ARRAY_ADD(arena, changes->surprises, report->place);
        Report saved = *report;
        saved.visit_id = id_for(&comparing, report, own);
        ARRAY_ADD(arena, changes->saved, saved);
    }
    changes->changed_days = (int)g_hash_table_size(comparing.ids_by_day);
    names_sort(changes->surprises);
    return *changes;
}
