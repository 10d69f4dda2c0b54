#include "records/visit.h"

const char *const OUTCOME_NAMES[] = {"done", "missed", "void", NULL};

bool reports_agree(const Report *one, const Report *other) {
    return one->outcome == other->outcome && g_strcmp0(one->sampler, other->sampler) == 0 &&
           g_strcmp0(one->taken_at, other->taken_at) == 0 && g_strcmp0(one->left_at, other->left_at) == 0 &&
           g_strcmp0(one->reason, other->reason) == 0 && g_strcmp0(one->note, other->note) == 0 &&
           g_strcmp0(one->labels, other->labels) == 0;
}

static void fill_in(const char **text, const char *known) {
    if (!*text)
        *text = known;
}

Report report_completed(Report later, const Report *earlier) {
    bool is_another_sample = later.sample_id && earlier->sample_id && !g_str_equal(later.sample_id, earlier->sample_id);
    bool may_be_retaken =
        earlier->outcome == OUTCOME_VOID && later.outcome == OUTCOME_DONE && (!later.sample_id || is_another_sample);
    if (later.outcome == OUTCOME_MISSED || earlier->outcome == OUTCOME_MISSED || may_be_retaken)
        return later;
    /* Either is a laboratory's word, which is about the sample and not the visit. */
    if (later.outcome == OUTCOME_VOID || later.sample_id) {
        fill_in(&later.sampler, earlier->sampler);
        fill_in(&later.note, earlier->note);
        fill_in(&later.labels, earlier->labels);
    }
    if (later.outcome == earlier->outcome)
        fill_in(&later.reason, earlier->reason);
    fill_in(&later.sample_id, earlier->sample_id);
    fill_in(&later.taken_at, earlier->taken_at);
    fill_in(&later.left_at, earlier->left_at);
    return later;
}

char *report_day_key(Arena *arena, const Report *report) {
    return (char *)arena_format(arena, "%d %s", report->date, report->place);
}

static int compare_days(const char *place, int date, const char *other_place, int other_date) {
    int by_place = strcmp(place, other_place);
    return by_place != 0 ? by_place : (date > other_date) - (date < other_date);
}

static int compare_planned(const void *left, const void *right) {
    const PlannedVisit *a = left, *b = right;
    int by_day = compare_days(a->place, a->date, b->place, b->date);
    return by_day != 0 ? by_day : g_strcmp0(a->duty, b->duty);
}

static int compare_reports(const void *left, const void *right) {
    const Report *a = left, *b = right;
    int by_day = compare_days(a->place, a->date, b->place, b->date);
    return by_day != 0 ? by_day : g_strcmp0(a->duty, b->duty);
}

/* Takes the leading items that are of that place and date off the list. */
static PlannedVisits take_planned(PlannedVisits *list, const char *place, int date) {
    PlannedVisits taken = {.items = list->items};
    while (list->count > 0 && compare_days(list->items->place, list->items->date, place, date) == 0) {
        list->items++;
        list->count--;
        taken.count++;
    }
    return taken;
}

static Reports take_reports(Reports *list, const char *place, int date) {
    Reports taken = {.items = list->items};
    while (list->count > 0 && compare_days(list->items->place, list->items->date, place, date) == 0) {
        list->items++;
        list->count--;
        taken.count++;
    }
    return taken;
}

static void join_report(Arena *arena, const Report *report, PlannedVisits planned, Visits *visits) {
    Visit visit = {report->visit_id, report->place, report->duty, report->date, NULL, report};
    ARRAY_EACH (plan, planned) {
        if (!duties_overlap(plan->duty, report->duty))
            continue;
        visit.plan = plan;
        ARRAY_ADD(arena, *visits, visit);
    }
    if (!visit.plan)
        ARRAY_ADD(arena, *visits, visit);
}

static bool is_reported(const PlannedVisit *plan, Reports reports) {
    ARRAY_EACH (report, reports)
        if (duties_overlap(plan->duty, report->duty))
            return true;
    return false;
}

/* Both lists are of one place and date. */
static void join_day(Arena *arena, PlannedVisits planned, Reports reports, Visits *visits) {
    ARRAY_EACH (report, reports)
        join_report(arena, report, planned, visits);
    ARRAY_EACH (plan, planned)
        if (!is_reported(plan, reports))
            ARRAY_ADD(arena, *visits, (Visit){plan->visit_id, plan->place, plan->duty, plan->date, plan, NULL});
}

static bool plan_comes_first(PlannedVisits planned, Reports reports) {
    if (planned.count == 0 || reports.count == 0)
        return planned.count > 0;
    return compare_days(planned.items->place, planned.items->date, reports.items->place, reports.items->date) < 0;
}

Visits visits_join(Arena *arena, PlannedVisits planned, Reports reports) {
    ARRAY_SORT(planned, compare_planned);
    ARRAY_SORT(reports, compare_reports);
    Visits visits = {0};
    while (planned.count > 0 || reports.count > 0) {
        bool is_plan = plan_comes_first(planned, reports);
        const char *place = is_plan ? planned.items->place : reports.items->place;
        int date = is_plan ? planned.items->date : reports.items->date;
        join_day(arena, take_planned(&planned, place, date), take_reports(&reports, place, date), &visits);
    }
    return visits;
}

Reports visits_reports(Arena *arena, Visits visits) {
    Reports reports = {0};
    const Report *last = NULL;
    ARRAY_EACH (visit, visits) {
        if (visit->report && visit->report != last)
            ARRAY_ADD(arena, reports, *visit->report);
        last = visit->report;
    }
    return reports;
}

/* How many of the visits come before that day of that place. */
static int count_before(Visits visits, const char *place, int date) {
    int low = 0, high = visits.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (compare_days(visits.items[middle].place, visits.items[middle].date, place, date) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static Visits part_of(Visits visits, const char *place, int from, int until) {
    int first = count_before(visits, place, from), count = count_before(visits, place, until) - first;
    return count > 0 ? (Visits){.items = visits.items + first, .count = count} : (Visits){0};
}

Visits visits_at(Visits visits, const char *place) {
    return part_of(visits, place, INT32_MIN, INT32_MAX);
}

Visits visits_on(Visits visits, const char *place, int date) {
    return part_of(visits, place, date, date + 1);
}
