#include "records/visit_state.h"

Circumstances circumstances_new(Arena *arena, Moment now, bool assumes_done, Disruptions disruptions) {
    GHashTable *by_subject = arena_table(arena);
    ARRAY_EACH (disruption, disruptions) {
        if (disruption->kind != SAMPLER_ABSENT && disruption->kind != LOCATION_CLOSED)
            continue;
        g_assert(disruption->subject);
        Disruptions *own = g_hash_table_lookup(by_subject, disruption->subject);
        if (!own) {
            own = ARENA_NEW(arena, Disruptions);
            g_hash_table_insert(by_subject, (char *)disruption->subject, own);
        }
        ARRAY_ADD(arena, *own, *disruption);
    }
    return (Circumstances){now, assumes_done, by_subject};
}

Disruptions circumstances_of(const Circumstances *circumstances, const char *subject) {
    const Disruptions *own = subject ? g_hash_table_lookup(circumstances->disruptions, subject) : NULL;
    return own ? *own : (Disruptions){0};
}

static Moment planned_start(const PlannedVisit *plan) {
    return moment_of(plan->date, plan->start_s);
}

Moment planned_day_end(const PlannedVisit *plan) {
    return moment_of(plan->date, MAX(SECONDS_PER_DAY, plan->overnight_until_s));
}

int planned_calendar_date(const PlannedVisit *plan) {
    return plan->overnight_until_s > 0 ? moment_date(planned_start(plan)) : plan->date;
}

bool planned_sampler_was_absent(const PlannedVisit *plan, const Circumstances *circumstances) {
    Disruptions own = circumstances_of(circumstances, plan->sampler);
    ARRAY_EACH (absence, own) {
        int first = plan->overnight_until_s > 0 ? disruption_first_tour_date(absence) : absence->from;
        if (absence->kind == SAMPLER_ABSENT && first <= plan->date && plan->date <= absence->to &&
            disruption_held_at(absence, planned_start(plan)))
            return true;
    }
    return false;
}

static bool closes(const Disruption *closure, const PlannedVisit *plan) {
    return disruption_closes(closure, planned_calendar_date(plan), planned_start(plan));
}

static bool place_was_closed(const PlannedVisit *plan, const Circumstances *circumstances) {
    Disruptions own = circumstances_of(circumstances, plan->place);
    ARRAY_EACH (closure, own)
        if (closes(closure, plan))
            return true;
    /* A request may override its location's days off, so the closures that those imply do not reach it. */
    Disruptions of_location = circumstances_of(circumstances, plan->location);
    ARRAY_EACH (closure, of_location)
        if (!disruption_is_implied(closure) && closes(closure, plan))
            return true;
    return false;
}

bool planned_is_assumed_done(const PlannedVisit *plan, const Circumstances *circumstances) {
    if (plan->assumption == ASSUME_AS_THE_AREA_DOES)
        return circumstances->assumes_done;
    return plan->assumption == ASSUME_DONE;
}

VisitState visit_state(const Visit *visit, const Circumstances *circumstances) {
    static const VisitState AS_REPORTED[] = {
        [OUTCOME_DONE] = VISIT_DONE, [OUTCOME_MISSED] = VISIT_MISSED, [OUTCOME_VOID] = VISIT_VOID};
    if (visit->report)
        return AS_REPORTED[visit->report->outcome];
    const PlannedVisit *plan = visit->plan;
    g_assert(plan);
    if (planned_sampler_was_absent(plan, circumstances) || place_was_closed(plan, circumstances))
        return VISIT_STOPPED;
    if (circumstances->now < planned_day_end(plan))
        return VISIT_PLANNED;
    return planned_is_assumed_done(plan, circumstances) ? VISIT_ASSUMED_DONE : VISIT_ASSUMED_MISSED;
}

bool visit_awaits_second_try(const Visit *visit, const Circumstances *circumstances) {
    const PlannedVisit *plan = visit->plan;
    bool has_failed = visit->report && visit->report->outcome != OUTCOME_DONE;
    return plan && has_failed && circumstances->now <= planned_start(plan) &&
           circumstances->now < planned_day_end(plan);
}
