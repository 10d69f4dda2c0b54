#include "api/problem/place_builder.h"

#include "api/problem/hours_builder.h"
#include "api/problem/rule_builder.h"
#include "api/problem/sampler_builder.h"
#include "api/problem/travel_builder.h"
#include "api/text/dates.h"

static void name_place(Builder *builder, const Identity *identity, const Field *item, Node node, GHashTable *by_id) {
    Place *place = &builder->problem->places[node];
    builder->input->identities[node] = identity;
    place->id = identity->id;
    if (!place->id)
        return;
    if (g_hash_table_contains(by_id, place->id))
        field_error(field_member(item, "id"), "repeats the id \"%s\"; give each its own", place->id);
    else
        g_hash_table_insert(by_id, (char *)place->id, place);
}

static void note_skill(Builder *builder, const char *skill, int sampler) {
    bool *holders = g_hash_table_lookup(builder->skill_holders, skill);
    if (!holders) {
        holders = g_new0(bool, (size_t)builder->problem->sampler_count);
        g_hash_table_insert(builder->skill_holders, (char *)skill, holders);
    }
    holders[sampler] = true;
}

void home_build(Builder *builder, const SamplerRecord *record, Field field, int sampler) {
    Node home = problem_home(builder->problem, sampler);
    name_place(builder, &record->identity, &field, home, builder->input->sampler_by_id);
    position_build(builder, &record->depot, field_member(&field, "depot"), home);
    Sampler *person = &builder->problem->samplers[sampler];
    *person = sampler_build(record, builder->records->closed_dates, builder->horizon);
    person->end = home;
    if (record->end.is_given)
        person->end = waypoint_build(builder, &record->end, field_member(&field, "end"), home);
    ARRAY_EACH (skill, record->skills)
        if (*skill)
            note_skill(builder, *skill, sampler);
}

void own_laboratory_build(Builder *builder, const SamplerRecord *record, Field field, int sampler) {
    Node node = input_find_place(builder->input, record->laboratory);
    builder->problem->samplers[sampler].laboratory = node;
    if (record->laboratory && node < builder->problem->site_count)
        field_error(field_member(&field, "laboratory"),
                    "names \"%s\", which is not in laboratories; add it there, or leave this out", record->laboratory);
}

/* From the day before the horizon to the day after it. */
static bool *days_shut(const DaysOff *closed, Horizon horizon) {
    if (closed->weekdays == 0 && !closed->spans.items)
        return NULL;
    bool *shut = NEW_ARRAY(bool, horizon.days + 2);
    days_off_mark(closed, (DaySpan){horizon.start_date - 1, horizon.start_date + horizon.days}, shut);
    return shut;
}

static void build_stop_place(Builder *builder, const Identity *identity, const PlaceRecord *record, const Field *item,
                             Node node) {
    Place *place = &builder->problem->places[node];
    name_place(builder, identity, item, node, builder->input->place_by_id);
    position_build(builder, &record->position, field_member(item, "position"), node);
    place->service_s = record->service_s;
    place->shut = days_shut(&record->closed, builder->horizon);
    hours_build(record, place);
}

void laboratory_build(Builder *builder, const LaboratoryRecord *record, Field field, Node node) {
    build_stop_place(builder, &record->identity, &record->place, &field, node);
}

static bool *bar_unlisted(Builder *builder, Names listed, Field field) {
    if (listed.count == 0)
        return NULL;
    int sampler_count = builder->problem->sampler_count;
    bool *barred = memset(NEW_ARRAY(bool, sampler_count), true, (size_t)sampler_count);
    for (int i = 0; i < listed.count; i++) {
        int sampler = input_find_sampler(builder->input, listed.items[i]);
        if (sampler >= 0)
            barred[sampler] = false;
        else if (listed.items[i])
            field_error(field_item(&field, i), "names \"%s\", which is not in samplers; correct or remove it",
                        listed.items[i]);
    }
    return barred;
}

/* A skill that nobody has is no error: the location falls short, and says why. */
static void bar_unskilled(Builder *builder, Names skills, Site *site) {
    int sampler_count = builder->problem->sampler_count;
    if (skills.count > 0 && !site->barred)
        site->barred = NEW_ARRAY(bool, sampler_count);
    ARRAY_EACH (skill, skills) {
        const bool *holders = *skill ? g_hash_table_lookup(builder->skill_holders, *skill) : NULL;
        for (int sampler = 0; sampler < sampler_count; sampler++)
            if (!holders || !holders[sampler])
                site->barred[sampler] = true;
    }
}

/* For a duty, the site already holds what its location needs. */
static void add_needs(Builder *builder, const NeedsRecord *needs, const Field *owner, Site *site) {
    if (needs->priority > 0)
        site->priority = needs->priority;
    bar_unskilled(builder, needs->skills, site);
    site->demand = needs->demand;
    if (needs->holding_s == 0)
        return;
    site->holding_s = site->holding_s > 0 ? MIN(site->holding_s, needs->holding_s) : needs->holding_s;
    if (builder->problem->laboratory_count == 0)
        field_error(field_member(owner, "holding_s"),
                    "is the time allowed to reach a laboratory, but there is none; add one to laboratories");
}

/* All but the rule and the closures. */
static Site *start_site(Builder *builder, const Identity *identity, const PlaceRecord *record, const Field *item,
                        Node node) {
    build_stop_place(builder, identity, record, item, node);
    Site *site = &builder->problem->sites[node];
    site->priority = 1;
    site->barred = bar_unlisted(builder, record->samplers, field_member(item, "samplers"));
    add_needs(builder, &record->needs, item, site);
    return site;
}

/* A location whose rule could not be read is like this too. */
static bool lacks_patterns(const RevisitRule *rule) {
    return rule->kind == REVISIT_PATTERN && rule->pattern_count == 0;
}

static void finish_site(const Builder *builder, const PlaceRecord *record, RevisitRule rule, Site *site) {
    DateSpans closures = record->closed.spans;
    int start_date = builder->horizon.start_date;
    site->closures = closures.count > 0 ? NEW_ARRAY(DaySpan, closures.count) : NULL;
    for (int i = 0; i < closures.count; i++) {
        const DateSpan *span = &closures.items[i];
        if (span->from != NO_DATE && span->to >= span->from)
            site->closures[site->closure_count++] = (DaySpan){span->from - start_date, span->to - start_date};
    }
    site->rule = rule;
    if (!lacks_patterns(&rule))
        revisit_prepare(&site->rule, builder->problem->days, builder->problem->lookahead_days);
}

void request_build(Builder *builder, const RequestRecord *record, Field field, Node node) {
    Site *site = start_site(builder, &record->identity, &record->place, &field, node);
    finish_site(builder, &record->place, request_rule_build(record, builder->horizon), site);
}

static void check_season_opens(const RuleRecord *record, const RevisitRule *rule, const Field *owner) {
    if (record->period == PERIOD_SEASON && seasons_in_a_year(rule->season) == 0)
        field_error(field_member(owner, "period"),
                    "is season, but no season opens in each year; give seasons that leave out a part of the year, or "
                    "make the period year");
}

static void add_next_rule(const Builder *builder, const NextRuleRecord *next, const Field *owner, RevisitRule *rule) {
    if (!next->is_given || builder->had_errors)
        return;
    Field field = field_member(owner, "next_rule");
    if (next->effective_from <= builder->horizon.start_date) {
        field_error(field_member(&field, "effective_from"),
                    "must be after start_date (%s); give this rule in place of the earlier one",
                    date_text(builder->horizon.start_date).text);
        return;
    }
    rule_add_next(rule, next, builder->horizon);
    check_season_opens(&next->rule, rule->next, &field);
}

static void finish_location_site(const Builder *builder, const LocationRecord *location, const DutyRecord *duty,
                                 const Field *owner, Site *site) {
    RevisitRule rule = rule_build(location, duty, builder->horizon);
    check_season_opens(duty ? &duty->rule : &location->rule, &rule, owner);
    if (rule.has_last_visit && rule.last_visit >= 0)
        field_error(field_member(owner, "last_visit"),
                    "must be before start_date (%s); give an earlier visit, or start the plan after it",
                    date_text(builder->horizon.start_date).text);
    const NextRuleRecord *next = duty ? &duty->next : &location->next;
    add_next_rule(builder, next, owner, &rule);
    if (lacks_patterns(&rule) && !next->is_given && !builder->had_errors)
        field_error(field_member(owner, "patterns"), "is empty; give at least one list of days, or another rule");
    finish_site(builder, &location->place, rule, site);
}

static int by_falling_frequency(const void *left, const void *right) {
    const Site *a = left, *b = right;
    int more = revisit_usual_visits(&b->rule, MAX_DAYS) - revisit_usual_visits(&a->rule, MAX_DAYS);
    return more != 0 ? more : a->duty_position - b->duty_position;
}

/* The leader holds what the location itself needs. */
static void build_duties(Builder *builder, const LocationRecord *location, Field list, Node leader) {
    Problem *problem = builder->problem;
    int count = location->duties.count;
    g_assert(count <= MAX_DUTIES);
    Site shared = problem->sites[leader];
    shared.duty_count = count;
    shared.on_site_s = location->place.service_s;
    shared.stop_demand = shared.demand;
    for (int i = 0; i < count; i++) {
        const DutyRecord *duty = &location->duties.items[i];
        Field item = field_item(&list, i);
        Site *site = &problem->sites[leader + i];
        *site = shared;
        site->duty_id = duty->identity.id;
        site->duty_position = i;
        if (shared.barred) {
            site->barred = NEW_ARRAY(bool, problem->sampler_count);
            COPY_ARRAY(site->barred, shared.barred, problem->sampler_count);
        }
        add_needs(builder, &duty->needs, &item, site);
        finish_location_site(builder, location, duty, &item, site);
    }
    free(shared.barred);
    if (list.errors->count == 0)
        qsort(&problem->sites[leader], (size_t)count, sizeof(Site), by_falling_frequency);
    for (Node node = leader; node < leader + count; node++) {
        problem->places[node] = problem->places[leader];
        problem->places[node].service_s = location->duties.items[problem->sites[node].duty_position].service_s;
        builder->input->identities[node] = &location->identity;
        builder->input->positions[node] = location->place.position;
    }
}

void location_build(Builder *builder, const LocationRecord *record, Field field, Node node) {
    Site *site = start_site(builder, &record->identity, &record->place, &field, node);
    if (record->duties.count > 0)
        build_duties(builder, record, field_member(&field, "duties"), node);
    else
        finish_location_site(builder, record, NULL, &field, site);
}
