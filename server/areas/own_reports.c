#include "server/areas/own_reports.h"

#include "api/text/dates.h"
#include "db/publications.h"
#include "server/areas/area_visits.h"

/* A phone may lie in a drawer through a long leave, with marks that it has not sent. */
enum { MOST_DAYS_BACK = 31 };

static const char *refusal_of_visit(const Area *area, const char *place, int date) {
    return arena_format(
        area->arena, "%s is not in your tour of %s, or somebody else has been there. Ask your scheduler to record it.",
        place, date_text(date).text);
}

static const char *refusal_to_change(const Area *area, const char *place, int date) {
    return arena_format(area->arena, "Somebody else has reported %s for %s. Ask your scheduler to change that.", place,
                        date_text(date).text);
}

/* Any tour that was ever published counts, as a phone may have been offline while the day was planned again. */
static const char *refusal_of_day(const Area *area, const char *place, int date, const char *sampler) {
    if (!publications_had_stop(area->db, area->name, place, date, sampler))
        return refusal_of_visit(area, place, date);
    if (date < area->today - MOST_DAYS_BACK)
        return arena_format(area->arena, "%s is more than %d days ago. Ask your scheduler to record it.",
                            date_text(date).text, MOST_DAYS_BACK);
    return NULL;
}

static bool was_made_by_another(const Report *report, Visits visits) {
    Visits day = visits_on(visits, report->place, report->date);
    ARRAY_EACH (visit, day) {
        /* Two samplers may each have some of its duties. */
        bool has_own_duty = visit->plan && visit->plan->duty && g_str_equal(visit->plan->sampler, report->sampler);
        if (has_own_duty && (!visit->report || g_strcmp0(visit->report->sampler, report->sampler) == 0))
            return false;
    }
    ARRAY_EACH (visit, day) {
        const Report *stored = visit->report;
        if (stored && stored->outcome == OUTCOME_DONE && stored->sampler &&
            !g_str_equal(stored->sampler, report->sampler))
            return true;
    }
    return false;
}

const char *own_reports_refusal(const Area *area, GivenReports given, Visits visits, const char *sampler) {
    if (!sampler)
        return NULL;
    ARRAY_EACH (one, given) {
        const Report *report = &one->report;
        /* It is left to be refused for what it lacks. */
        if (!report->place || report->date == NO_DATE)
            continue;
        if (was_made_by_another(report, visits))
            return refusal_of_visit(area, report->place, report->date);
        const char *refusal = refusal_of_day(area, report->place, report->date, sampler);
        if (refusal)
            return refusal;
    }
    return NULL;
}

/* Whether a re-plan has sent them to try again what that report says has failed. */
static bool is_sent_again(const Area *area, const Report *failed, const char *sampler) {
    DB_SCOPE(area->db);
    DayUnderWay day = area_day_under_way(area, failed->date);
    Visits visits = visits_on(day.visits, failed->place, failed->date);
    const PublishedDay *published = failed->date >= area->today - 1 ? area_published_day(area, failed->date) : NULL;
    bool was_planned_since = published && published->seen_at * 1000 > failed->reported_ms;
    ARRAY_EACH (miss, day.misses)
        was_planned_since = was_planned_since || g_str_equal(miss->place, failed->place);
    ARRAY_EACH (visit, visits) {
        const PlannedVisit *plan = visit->plan;
        bool is_theirs = plan && duties_overlap(plan->duty, failed->duty) && g_str_equal(plan->sampler, sampler);
        bool is_later = plan && failed->reported_moment <= moment_of(plan->date, plan->start_s);
        if (is_theirs && (failed->own_sampler || (was_planned_since && is_later)))
            return true;
    }
    return false;
}

const char *own_corrections_refusal(const Area *area, Reports corrected, const char *sampler) {
    if (!sampler)
        return NULL;
    ARRAY_EACH (stored, corrected) {
        bool is_own = g_strcmp0(stored->own_sampler, sampler) == 0;
        if (!is_own && (stored->outcome == OUTCOME_DONE || !is_sent_again(area, stored, sampler)))
            return refusal_to_change(area, stored->place, stored->date);
    }
    return NULL;
}

const char *own_withdrawal_refusal(const Area *area, const char *place, int date, bool is_anothers,
                                   const char *sampler) {
    if (!sampler)
        return NULL;
    return is_anothers ? refusal_to_change(area, place, date) : refusal_of_day(area, place, date, sampler);
}
