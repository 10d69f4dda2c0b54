#include "api/areas/rolling.h"

static bool is_counted_on(const Visit *visit, const Circumstances *circumstances) {
    return visit_state_is_counted_on(visit_state(visit, circumstances));
}

static void count_assumed(const LocationHistory *history, const char *duty, Assumed *assumed) {
    int last_reported = NO_DATE;
    ARRAY_EACH (visit, history->visits)
        if (duties_overlap(visit->duty, duty) && visit_state(visit, history->circumstances) == VISIT_DONE)
            last_reported = visit->date;
    ARRAY_EACH (visit, history->visits) {
        if (visit->report || visit->date <= last_reported || !duties_overlap(visit->duty, duty))
            continue;
        VisitState state = visit_state(visit, history->circumstances);
        if (state == VISIT_ASSUMED_DONE)
            assumed->done++;
        else if (state == VISIT_PLANNED)
            assumed->still_planned++;
        else
            assumed->missed++;
    }
}

static int rule_recalls_from(const LocationRecord *location, const char *duty, int start_date) {
    if (!location_owes(location, duty))
        return start_date;
    g_auto(RevisitRule) rule = location_rule(location, duty);
    return revisit_recalls_from(&rule, start_date);
}

int location_recalls_from(const LocationRecord *location, int start_date) {
    int earliest = MIN(start_date, rule_recalls_from(location, NULL, start_date));
    ARRAY_EACH (duty, location->duties)
        earliest = MIN(earliest, rule_recalls_from(location, duty->identity.id, start_date));
    return earliest;
}

static void take_carried(Arena *arena, RuleRecord *rule, const Carried *carried) {
    rule->last_visit = carried->last_visit;
    rule->visits_done = carried->visits_done;
    if (carried->period_start != NO_DATE)
        rule->period_start = carried->period_start;
    if (rule->patterns.count > 0)
        ARRAY_KEEP(arena, rule->patterns, pattern, !carried->is_pattern_lost[pattern - rule->patterns.items]);
}

typedef struct {
    Arena *arena;
    const LocationRecord *location;
    const StoredItem *stored;
    const LocationHistory *history;
    int start_date;
    Assumed *assumed;
} Rolling;

static void roll_rule(const Rolling *rolling, const char *duty, const NextRuleRecord *next, RuleRecord *record) {
    const LocationHistory *history = rolling->history;
    g_autoptr(Arena) scratch = arena_new();
    Dates done = history_dates(scratch, history, duty, is_counted_on);
    Past past = history_past(history, history->versions.count, &rolling->stored->latest, duty, done);
    g_auto(RevisitRule) rule = location_rule(rolling->location, duty);
    Carried carried = revisit_roll(&rule, &past, rolling->start_date);
    /* A gap that is to come counts from where it will once it holds. */
    if (next->rule.max_gap_days > 0 && carried.last_visit == NO_DATE && past.since != NO_DATE &&
        past.since < rolling->start_date)
        carried.last_visit = past.since - 1;
    take_carried(rolling->arena, record, &carried);
    count_assumed(history, duty, rolling->assumed);
}

/* A rule that only a what-if has given it has no past. */
void location_roll(Arena *arena, LocationRecord *location, const StoredItem *stored, const LocationHistory *history,
                   int start_date, Assumed *assumed) {
    Rolling rolling = {arena, location, stored, history, start_date, assumed};
    if (location->duties.count == 0) {
        if (stored->latest.duties.count == 0)
            roll_rule(&rolling, NULL, &location->next, &location->rule);
        return;
    }
    ARRAY_UNSHARE(arena, location->duties);
    ARRAY_EACH (duty, location->duties)
        if (version_duty(&stored->latest, duty->identity.id))
            roll_rule(&rolling, duty->identity.id, &duty->next, &duty->rule);
}

bool request_roll(RequestRecord *request, const StoredItem *stored, const LocationHistory *history, Assumed *assumed) {
    count_assumed(history, NULL, assumed);
    ARRAY_EACH (visit, history->visits)
        if (is_counted_on(visit, history->circumstances))
            return false;
    /* A due date that defaults to the start of the horizon would move with it. */
    if (request->earliest == NO_DATE && request->due == NO_DATE)
        request->due = stored->latest.since;
    return true;
}

const Visit *request_made_by(Visits visits, const Circumstances *circumstances) {
    ARRAY_EACH (visit, visits)
        if (visit_state_is_made(visit_state(visit, circumstances)))
            return visit;
    return NULL;
}

int request_made_on(Visits visits, const Circumstances *circumstances) {
    const Visit *made = request_made_by(visits, circumstances);
    return made ? made->date : NO_DATE;
}

void request_forget_leavers(Arena *arena, RequestRecord *request, GHashTable *samplers_by_id) {
    Names *samplers = &request->place.samplers;
    if (samplers->count == 0)
        return;
    ARRAY_KEEP(arena, *samplers, id, !*id || g_hash_table_contains(samplers_by_id, *id));
    if (samplers->count == 0)
        *samplers = (Names){0};
}
