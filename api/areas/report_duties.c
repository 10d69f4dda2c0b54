#include "api/areas/report_duties.h"

#include "api/text/dates.h"

Names reports_ids(Arena *arena, GivenReports given) {
    GHashTable *seen = arena_table(arena);
    Names ids = {0};
    ARRAY_EACH (one, given) {
        const char *named[] = {one->report.place, one->report.sampler};
        for (int i = 0; i < COUNT_OF(named); i++)
            if (named[i] && g_hash_table_add(seen, (char *)named[i]))
                ARRAY_ADD(arena, ids, named[i]);
    }
    return ids;
}

PlacesDays reports_days_named(Arena *arena, GivenReports given) {
    GHashTable *seen = arena_table(arena);
    PlacesDays days = {0};
    ARRAY_EACH (one, given) {
        const Report *report = &one->report;
        if (report->place && report->date != NO_DATE && g_hash_table_add(seen, report_day_key(arena, report)))
            ARRAY_ADD(arena, days, (PlaceDays){report->place, report->date, report->date});
    }
    return days;
}

typedef struct {
    Arena *arena;
    const ReportContext *context;
    GHashTable *places;   /* StoredItem by id */
    GHashTable *samplers; /* a set of ids */
    GHashTable *by_key;   /* for each place, date and duty, the index of its report */
    GHashTable *numbers;  /* by day, the last new sample number of the batch */
    Reports reports;
    DutySamples samples; /* of the report in hand */
} Expansion;

static const char *sample_for(DutySamples samples, const char *duty) {
    ARRAY_EACH (sample, samples)
        if (g_strcmp0(sample->duty, duty) == 0)
            return sample->sample_id;
    return NULL;
}

/* What a report only implies gives way to what the batch says outright. */
static void add_report(Expansion *expansion, Report report, const char *duty) {
    report.duty = duty;
    if (!report.sample_id && !report.is_implied)
        report.sample_id = sample_for(expansion->samples, duty);
    const char *key = arena_format(expansion->arena, "%d %zu %s%s", report.date, strlen(report.place), report.place,
                                   duty ? duty : "");
    const int *earlier = g_hash_table_lookup(expansion->by_key, key);
    if (earlier) {
        g_assert(expansion->reports.items);
        Report *listed = &expansion->reports.items[*earlier];
        bool was_made_before = report.is_dated && report.reported_ms < listed->reported_ms;
        if (!report.is_implied && was_made_before && !listed->is_implied)
            *listed = report_completed(*listed, &report);
        else if (!report.is_implied)
            *listed = report_completed(report, listed);
        return;
    }
    int *index = ARENA_NEW(expansion->arena, int);
    *index = expansion->reports.count;
    g_hash_table_insert(expansion->by_key, (char *)key, index);
    ARRAY_ADD(expansion->arena, expansion->reports, report);
}

static bool may_be_same(const char *sampler, const char *other) {
    return !sampler || !other || g_str_equal(sampler, other);
}

/* Adds the report for each duty that is planned for that sampler, or with NULL for anybody. Returns whether any is. */
static bool add_planned(Expansion *expansion, Report report, Visits visits, const char *sampler) {
    bool has_any = false;
    ARRAY_EACH (visit, visits) {
        if (!visit->plan || !visit->plan->duty || !may_be_same(visit->plan->sampler, sampler))
            continue;
        add_report(expansion, report, visit->plan->duty);
        has_any = true;
    }
    return has_any;
}

static bool is_reported_taken(const Visit *visit) {
    return visit->report && visit->report->duty && visit->report->outcome != OUTCOME_MISSED;
}

/* To say which duties were done is to say that the sampler's others were not. */
static void imply_misses(Expansion *expansion, Report report, Visits visits) {
    report.outcome = OUTCOME_MISSED;
    report.is_implied = true;
    report.sample_id = report.taken_at = report.left_at = NULL;
    add_planned(expansion, report, visits, report.sampler);
    ARRAY_EACH (visit, visits)
        if (is_reported_taken(visit) && may_be_same(visit->report->sampler, report.sampler))
            add_report(expansion, report, visit->report->duty);
}

/* A laboratory's row, or a word on a void sample, is about that sample alone. */
static bool tells_of_whole_stop(const Expansion *expansion, const GivenReport *given, Visits visits) {
    bool is_laboratorys = !given->names_duties || (expansion->context->is_from_list && given->report.sample_id);
    if (given->report.outcome != OUTCOME_DONE || is_laboratorys)
        return false;
    int voided = 0;
    ARRAY_EACH (visit, visits)
        if (visit->duty && visit->report && visit->report->outcome == OUTCOME_VOID &&
            names_hold(given->duties, visit->duty))
            voided++;
    return voided < given->duties.count;
}

/* A visit from before the location had duties counts for each. The others keep it when one is taken back. */
static void split_whole_visit(Expansion *expansion, const GivenReport *given, const StoredItem *place, Visits visits) {
    ARRAY_EACH (visit, visits) {
        if (visit->duty || !visit_state_is_made(visit_state(visit, expansion->context->circumstances)))
            continue;
        Report assumed = {.place = visit->place, .date = visit->date, .outcome = OUTCOME_DONE, .is_implied = true};
        ARRAY_EACH (start, place->latest.duties)
            if (!names_hold(given->duties, start->duty))
                add_report(expansion, visit->report ? *visit->report : assumed, start->duty);
    }
}

/* A duty that the location has since lost can still be reported for a day that had it. */
static bool day_had_duty(Visits visits, const char *duty) {
    ARRAY_EACH (visit, visits) {
        if (visit->plan && g_strcmp0(visit->plan->duty, duty) == 0)
            return true;
        if (is_reported_taken(visit) && g_str_equal(visit->report->duty, duty))
            return true;
    }
    return false;
}

static void add_named_duties(Expansion *expansion, const GivenReport *given, const StoredItem *place, Visits visits,
                             Field field) {
    for (int i = 0; i < given->duties.count; i++) {
        const char *duty = given->duties.items[i];
        if (duty && (version_duty(&place->latest, duty) || day_had_duty(visits, duty)))
            add_report(expansion, given->report, duty);
        else if (duty)
            field_error((Field){.parent = &field, .index = i, .errors = field.errors},
                        "names \"%s\", which is no duty of %s; check the id", duty, given->report.place);
    }
    if (tells_of_whole_stop(expansion, given, visits))
        imply_misses(expansion, given->report, visits);
    else
        split_whole_visit(expansion, given, place, visits);
}

/* Adds the report for each duty whose sample was taken, as far as is known. Returns whether any was. */
static bool add_taken(Expansion *expansion, Report report, Visits visits) {
    bool has_any = false;
    ARRAY_EACH (visit, visits) {
        const char *duty = visit->duty;
        bool is_theirs = may_be_same(visit->report ? visit->report->sampler : visit->plan->sampler, report.sampler);
        if (duty && is_theirs && (!visit->report || is_reported_taken(visit))) {
            add_report(expansion, report, duty);
            has_any = true;
        }
    }
    return has_any;
}

/* Two samplers may each have some of a location's duties on one day, so a report is about its own sampler's. */
static void add_unnamed_duties(Expansion *expansion, Report report, const StoredItem *place, Visits visits) {
    if (report.outcome == OUTCOME_VOID && add_taken(expansion, report, visits))
        return;
    if (add_planned(expansion, report, visits, report.sampler) || add_planned(expansion, report, visits, NULL))
        return;
    ARRAY_EACH (start, place->latest.duties)
        add_report(expansion, report, start->duty);
}

/* Those of the day that have the report's id; or all, if none has. */
static Visits visits_meant(Arena *arena, Visits visits, const Report *report) {
    Visits day = visits_on(visits, report->place, report->date), with_id = {0};
    ARRAY_EACH (visit, day)
        if (g_strcmp0(visit->id, report->visit_id) == 0)
            ARRAY_ADD(arena, with_id, *visit);
    return with_id.count > 0 ? with_id : day;
}

/* A sample's number shows that its duty is meant, beside any that are planned or named. */
static void add_sampled_duties(Expansion *expansion, const GivenReport *given, const StoredItem *place, Visits visits,
                               Field field) {
    ARRAY_EACH (sample, given->samples) {
        if (!version_duty(&place->latest, sample->duty) && !day_had_duty(visits, sample->duty))
            field_error(field_member(&field, sample->duty),
                        "is no duty of %s; check the id, or give one number as text", given->report.place);
        else if (given->names_duties && !names_hold(given->duties, sample->duty))
            field_error(field_member(&field, sample->duty), "is not among this report's duties; add it there");
        else
            add_report(expansion, given->report, sample->duty);
    }
}

/* The number that one of the samples which it may be about has already, or NULL. */
static const char *other_number(const Expansion *expansion, const GivenReport *given, Visits visits) {
    ARRAY_EACH (visit, visits) {
        bool is_meant = !visit->duty || given->duties.count == 0 || names_hold(given->duties, visit->duty);
        if (is_meant && visit->report && visit->report->sample_id)
            return visit->report->sample_id;
    }
    char *day = report_day_key(expansion->arena, &given->report);
    return given->names_duties ? NULL : g_hash_table_lookup(expansion->numbers, day);
}

/* A new number is no slip where it is that of a new sample. But a void one is not new, and a list must say whose. */
static bool new_number_fits(Expansion *expansion, const GivenReport *given, const StoredItem *place, Visits visits,
                            Field field) {
    const Report *report = &given->report;
    if (!given->has_new_sample || !report->sample_id || report->date == NO_DATE)
        return true;
    const char *other = other_number(expansion, given, visits);
    bool is_duty_unsaid = expansion->context->is_from_list && place->latest.duties.count > 1 && !given->names_duties;
    if (other && is_duty_unsaid)
        field_error(
            field, "is new, and that visit has the sample %s too; check the number, or give its duty in a column Suite",
            other);
    else if (other && report->outcome == OUTCOME_VOID)
        field_error(field, "is new, and that visit's sample is %s; check the number, or leave it out", other);
    g_hash_table_insert(expansion->numbers, report_day_key(expansion->arena, report), (char *)report->sample_id);
    return !other || (!is_duty_unsaid && report->outcome != OUTCOME_VOID);
}

static void add_duties(Expansion *expansion, const GivenReport *given, const StoredItem *place, Field item) {
    Visits visits = visits_meant(expansion->arena, expansion->context->visits, &given->report);
    bool has_duties = place->latest.duties.count > 0;
    bool is_found_by_sample = given->duties.count > 0 && !given->names_duties;
    if (!new_number_fits(expansion, given, place, visits, field_member(&item, "sample_id")))
        return;
    expansion->samples = given->samples;
    add_sampled_duties(expansion, given, place, visits, field_member(&item, "sample_id"));
    if (given->report.outcome == OUTCOME_VOID && given->samples.count > 0 && !given->names_duties)
        return;
    if (is_found_by_sample || (has_duties && given->duties.count > 0))
        add_named_duties(expansion, given, place, visits, field_member(&item, "duties"));
    else if (has_duties)
        add_unnamed_duties(expansion, given->report, place, visits);
    else if (given->names_duties && !expansion->context->is_from_list)
        field_error(field_member(&item, "duties"), "is for a location with duties, and %s has none; leave it out",
                    given->report.place);
    else
        add_report(expansion, given->report, NULL);
}

static void expand(Expansion *expansion, const GivenReport *given, Field item) {
    const ReportContext *context = expansion->context;
    const Report *report = &given->report;
    const StoredItem *place = report->place ? g_hash_table_lookup(expansion->places, report->place) : NULL;
    if (report->place && !place)
        field_error(
            field_member(&item, "location"),
            "names \"%s\", which this area has never had as a location or request; check the id, or add it first",
            report->place);
    if (report->sampler && !g_hash_table_contains(expansion->samplers, report->sampler))
        field_error(field_member(&item, "sampler"),
                    "names \"%s\", which this area has never had; check the id, or add it first", report->sampler);
    if (report->date > context->today)
        field_error(field_member(&item, "date"),
                    "is in the future (today is %s here); report a visit once it has happened",
                    date_text(context->today).text);
    if (place && !given->is_of_replaced_sample)
        add_duties(expansion, given, place, item);
}

Reports reports_by_duty(Arena *arena, GivenReports given, const ReportContext *context, Errors *errors) {
    Expansion expansion = {
        arena, context, arena_table(arena), arena_table(arena), arena_table(arena), arena_table(arena), {0}, {0}};
    ARRAY_EACH (item, context->items) {
        char *id = (char *)item->latest.id;
        bool is_place = item->kind == ITEM_LOCATION || item->kind == ITEM_REQUEST;
        if (item->kind == ITEM_SAMPLER)
            g_hash_table_add(expansion.samplers, id);
        if (is_place && (!item_is_removed(item) || !g_hash_table_contains(expansion.places, id)))
            g_hash_table_insert(expansion.places, id, item);
    }
    Field list = field_root(NULL, errors);
    for (int i = 0; i < given.count; i++)
        expand(&expansion, &given.items[i], (Field){.parent = &list, .index = i, .errors = errors});
    return expansion.reports;
}
