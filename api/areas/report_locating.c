#include "api/areas/report_locating.h"

#include "api/text/dates.h"

Names reports_visit_ids(Arena *arena, GivenReports given) {
    Names ids = {0};
    ARRAY_EACH (one, given)
        if (one->report.visit_id)
            ARRAY_ADD(arena, ids, one->report.visit_id);
    return ids;
}

/* The number to find its visit by, or NULL. */
static const char *number_of(const GivenReport *given) {
    if (given->report.outcome == OUTCOME_MISSED)
        return NULL;
    if (given->samples.count > 0 && given->report.outcome == OUTCOME_VOID)
        return given->samples.items[0].sample_id;
    return given->report.sample_id;
}

Names reports_sample_ids(Arena *arena, GivenReports given) {
    Names ids = {0};
    ARRAY_EACH (one, given)
        if (number_of(one))
            ARRAY_ADD(arena, ids, number_of(one));
    return ids;
}

typedef struct {
    Arena *arena;
    GHashTable *visits, *samples; /* AllWhereabouts by id */
    int today;
    Errors *errors;
} Locating;

static void add_to_table(Arena *arena, GHashTable *by_id, Whereabouts where) {
    AllWhereabouts *all = g_hash_table_lookup(by_id, where.id);
    if (!all) {
        all = ARENA_NEW(arena, AllWhereabouts);
        g_hash_table_insert(by_id, (char *)where.id, all);
    }
    ARRAY_ADD(arena, *all, where);
}

static AllWhereabouts look_up(GHashTable *by_id, const char *id) {
    const AllWhereabouts *all = g_hash_table_lookup(by_id, id);
    return all ? *all : (AllWhereabouts){0};
}

static void locate_visit(const Locating *locating, Report *report, int index) {
    AllWhereabouts all = look_up(locating->visits, report->visit_id);
    const Whereabouts *best = NULL;
    ARRAY_EACH (where, all)
        if (!best || where->is_current > best->is_current)
            best = where;
    if (!best && report->place && report->date != NO_DATE) {
        /* It is from another area's export, or a re-plan has dropped the visit. */
        report->visit_id = NULL;
    } else if (!best) {
        field_error(report_field(locating->arena, locating->errors, index, "visit_id"),
                    "names no visit of this area, and a re-plan may have dropped it; give location and date");
    } else if (report->place && !g_str_equal(report->place, best->place)) {
        field_error(report_field(locating->arena, locating->errors, index, "visit_id"),
                    "is of a visit to %s, not to %s; correct one of them", best->place, report->place);
    } else if (report->date == NO_DATE && best->date > locating->today) {
        field_error(report_field(locating->arena, locating->errors, index, "date"),
                    "is missing, and that visit is planned for %s; give the date on which it was made",
                    date_text(best->date).text);
    } else {
        report->place = best->place;
        report->date = report->date == NO_DATE ? best->date : report->date;
    }
}

static bool fits(const Report *report, const Whereabouts *where) {
    return (!report->place || g_str_equal(report->place, where->place)) &&
           (report->date == NO_DATE || report->date == where->date);
}

/* Those that fit the report; of these the current ones, if there are any. */
static AllWhereabouts find_sample(const Locating *locating, const Report *report, const char *id) {
    AllWhereabouts all = look_up(locating->samples, id), current = {0}, replaced = {0};
    ARRAY_EACH (where, all) {
        AllWhereabouts *list = where->is_current ? &current : &replaced;
        if (fits(report, where))
            ARRAY_ADD(locating->arena, *list, *where);
    }
    return current.count > 0 ? current : replaced;
}

/* Its number is not on the record for the place and date that it gives, if it gives any. */
static void take_unknown_sample(const Locating *locating, GivenReport *given, int index) {
    const Report *report = &given->report;
    const char *id = number_of(given);
    AllWhereabouts elsewhere = look_up(locating->samples, id);
    ARRAY_EACH (where, elsewhere) {
        /* Numbers may be used again, but not so that a slip voids the wrong sample or revives a void one. */
        bool is_lost_if_wrong =
            report->outcome == OUTCOME_VOID || (where->is_void && g_strcmp0(where->place, report->place) == 0);
        if (where->is_current && is_lost_if_wrong) {
            field_error(report_field(locating->arena, locating->errors, index, "sample_id"),
                        "is that of %s on %s; correct the location and date, or leave them out", where->place,
                        date_text(where->date).text);
            return;
        }
    }
    if (!report->place || report->date == NO_DATE)
        field_error(report_field(locating->arena, locating->errors, index, "sample_id"),
                    "is \"%s\", which no report has given; check it, or give the visit's location and date", id);
    given->has_new_sample = true;
}

/* A void sample that has been taken again is neither voided nor accepted a second time. */
static bool was_replaced(AllWhereabouts found, Outcome outcome) {
    bool was_void = false;
    ARRAY_EACH (where, found)
        was_void = was_void || where->is_void;
    return !found.items->is_current && (was_void || outcome == OUTCOME_VOID);
}

static void locate_sample(const Locating *locating, GivenReport *given, int index) {
    Report *report = &given->report;
    AllWhereabouts found = find_sample(locating, report, number_of(given));
    if (found.count == 0) {
        take_unknown_sample(locating, given, index);
        return;
    }
    report->place = found.items->place;
    report->date = found.items->date;
    given->is_of_replaced_sample = was_replaced(found, report->outcome);
    ARRAY_EACH (where, found) {
        if (!fits(report, where)) {
            field_error(report_field(locating->arena, locating->errors, index, "sample_id"),
                        "is that of %s on %s and of %s on %s; give the location and date of the one that is meant",
                        report->place, date_text(report->date).text, where->place, date_text(where->date).text);
            return;
        }
        if (where->duty && report->sample_id && !given->names_duties && !names_hold(given->duties, where->duty))
            ARRAY_ADD(locating->arena, given->duties, where->duty);
    }
}

static void remember_samples(const Locating *locating, const GivenReport *given) {
    const Report *report = &given->report;
    Whereabouts where = {report->sample_id, report->place, NULL, report->date, true, false};
    if (where.id && given->duties.count == 0)
        add_to_table(locating->arena, locating->samples, where);
    for (int i = 0; where.id && i < given->duties.count; i++) {
        where.duty = given->duties.items[i];
        add_to_table(locating->arena, locating->samples, where);
    }
    ARRAY_EACH (sample, given->samples) {
        where.id = sample->sample_id;
        where.duty = sample->duty;
        add_to_table(locating->arena, locating->samples, where);
    }
}

void reports_locate(Arena *arena, GivenReports given, AllWhereabouts visits, AllWhereabouts samples, int today,
                    Errors *errors) {
    Locating locating = {arena, arena_table(arena), arena_table(arena), today, errors};
    ARRAY_EACH (where, visits)
        add_to_table(arena, locating.visits, *where);
    ARRAY_EACH (where, samples)
        add_to_table(arena, locating.samples, *where);
    for (int i = 0; i < given.count; i++) {
        GivenReport *one = &given.items[i];
        if (one->report.visit_id)
            locate_visit(&locating, &one->report, i);
        if (number_of(one))
            locate_sample(&locating, one, i);
        bool is_located = one->report.place && one->report.date != NO_DATE;
        if (is_located && (one->has_new_sample || one->samples.count > 0))
            remember_samples(&locating, one);
    }
}
