#include "api/areas/day_under_way.h"

static void note_misses(Arena *arena, DayUnderWay *day, const TourRecord *tour, const StopRecord *stop) {
    Names duties = stop_duties(stop);
    ARRAY_EACH (duty, duties)
        if (stop_marks_missed(stop, *duty))
            ARRAY_ADD(arena, day->misses, (MarkedMiss){stop->id, *duty, tour->sampler, stop->start_s});
}

DayUnderWay day_under_way_new(Arena *arena, int date, TourRecords tours, Visits visits, Circumstances circumstances) {
    DayUnderWay day = {
        .date = date,
        .time_s = circumstances.now - moment_of(date, 0),
        .tours = tours,
        .visits = visits,
        .circumstances = circumstances,
    };
    ARRAY_EACH (tour, tours)
        ARRAY_EACH (stop, tour->stops)
            note_misses(arena, &day, tour, stop);
    return day;
}

Cost tour_leaves_for(const TourRecord *tour, const StopRecord *stop) {
    g_assert(tour->stops.items <= stop && stop < tour->stops.items + tour->stops.count);
    if (stop->is_from_home)
        return stop->left_home_s;
    return stop == tour->stops.items ? tour->depart_s : stop[-1].end_s;
}

/* What is known of the visit that a stop's duty is a try at. */
typedef struct {
    VisitState state;
    const Report *report; /* NULL unless it is done or missed */
} Known;

static Known known_of(const DayUnderWay *day, const StopRecord *stop, const char *duty) {
    Known known = {.state = VISIT_PLANNED};
    if (!stop_is_visit(stop))
        return known;
    Visits visits = visits_on(day->visits, stop->id, day->date);
    ARRAY_EACH (visit, visits) {
        VisitState state = visit_state(visit, &day->circumstances);
        /* For the day's work, a void sample is a try that failed. */
        if (state == VISIT_VOID)
            state = VISIT_MISSED;
        bool says_more = visit->report ? !known.report : state == VISIT_STOPPED && known.state == VISIT_PLANNED;
        if (says_more && duties_overlap(visit->duty, duty))
            known = (Known){state, visit->report};
    }
    return known;
}

static bool is_by_another(const Report *report, const char *sampler) {
    return report->sampler && !g_str_equal(report->sampler, sampler);
}

/* NULL if no stop shows that duty as missed. */
static const MarkedMiss *last_miss(const DayUnderWay *day, const StopRecord *stop, const char *duty) {
    const MarkedMiss *last = NULL;
    ARRAY_EACH (miss, day->misses) {
        bool is_same = g_strcmp0(miss->place, stop->id) == 0 && g_strcmp0(miss->duty, duty) == 0;
        if (is_same && (!last || miss->start_s >= last->start_s))
            last = miss;
    }
    return last;
}

static bool next_try_has_begun(const DayUnderWay *day, const MarkedMiss *miss) {
    ARRAY_EACH (tour, day->tours)
        ARRAY_EACH (stop, tour->stops) {
            bool is_same =
                g_strcmp0(stop->id, miss->place) == 0 && (!miss->duty || names_hold(stop->duties, miss->duty));
            if (is_same && !stop_marks_missed(stop, miss->duty))
                return tour_leaves_for(tour, stop) < day->time_s;
        }
    return false;
}

/* If it does not, its report was corrected or withdrawn, and no further try is needed. */
static bool miss_stands(const DayUnderWay *day, const MarkedMiss *miss, Known known) {
    if (known.state != VISIT_DONE)
        return known.state == VISIT_MISSED;
    return is_by_another(known.report, miss->sampler) || next_try_has_begun(day, miss);
}

/* A miss that was reported before the sampler left for the stop is about an earlier try. */
static bool miss_is_of_stop(const DayUnderWay *day, const Report *report, const TourRecord *tour,
                            const StopRecord *stop) {
    return report->reported_moment > moment_of(day->date, tour_leaves_for(tour, stop)) || stop->end_s <= day->time_s;
}

TryState try_state(const DayUnderWay *day, const TourRecord *tour, const StopRecord *stop, const char *duty) {
    Known known = known_of(day, stop, duty);
    const MarkedMiss *miss = last_miss(day, stop, duty);
    if (miss && stop_marks_missed(stop, duty)) {
        bool is_earlier_miss = stop->start_s < miss->start_s;
        return is_earlier_miss || miss_stands(day, miss, known) ? TRY_IS_MISSED : TRY_IS_DONE;
    }
    if (miss && !miss_stands(day, miss, known))
        return TRY_IS_NEEDLESS;
    if (known.state == VISIT_DONE)
        return is_by_another(known.report, tour->sampler) ? TRY_IS_NEEDLESS : TRY_IS_DONE;
    if (known.state == VISIT_MISSED && miss_is_of_stop(day, known.report, tour, stop))
        return TRY_IS_MISSED;
    return known.state == VISIT_STOPPED ? TRY_IS_STOPPED : TRY_IS_OPEN;
}

TryStates stop_states(const DayUnderWay *day, const TourRecord *tour, const StopRecord *stop) {
    TryStates states = 0;
    Names duties = stop_duties(stop);
    ARRAY_EACH (duty, duties)
        states |= try_state(day, tour, stop, *duty);
    return states;
}

bool day_has_begun(const DayUnderWay *day, const ProblemRecord *problem) {
    ARRAY_EACH (visit, day->visits)
        if (visit->report)
            return true;
    ARRAY_EACH (tour, day->tours)
        if (tour->depart_s < day->time_s)
            return true;
    ARRAY_EACH (sampler, problem->samplers)
        if (sampler->shift.earliest_start_s <= day->time_s)
            return true;
    return false;
}

/* Whether the same sampler makes it at the same times in those tours. */
static bool tours_have(TourRecords tours, const TourRecord *of_tour, const StopRecord *wanted) {
    ARRAY_EACH (tour, tours) {
        if (!g_str_equal(tour->sampler, of_tour->sampler) || tour->depart_s != of_tour->depart_s)
            continue;
        ARRAY_EACH (stop, tour->stops)
            if (g_strcmp0(stop->id, wanted->id) == 0 && stop->start_s == wanted->start_s &&
                stop->end_s == wanted->end_s)
                return true;
    }
    return false;
}

static bool is_reported_done(const DayUnderWay *day, const StopRecord *stop) {
    Names duties = stop_duties(stop);
    ARRAY_EACH (duty, duties)
        if (known_of(day, stop, *duty).state == VISIT_DONE)
            return true;
    return false;
}

bool day_agrees_with(const DayUnderWay *day, TourRecords tours) {
    ARRAY_EACH (tour, day->tours)
        ARRAY_EACH (stop, tour->stops) {
            TryStates states = stop_states(day, tour, stop);
            bool has_begun = (states & TRY_IS_OPEN) && tour_leaves_for(tour, stop) < day->time_s;
            if ((has_begun || (states & TRY_IS_REPORTED)) && !tours_have(tours, tour, stop))
                return false;
        }
    ARRAY_EACH (tour, tours)
        ARRAY_EACH (stop, tour->stops) {
            bool is_behind = tour_leaves_for(tour, stop) < day->time_s || is_reported_done(day, stop);
            if (is_behind && !tours_have(day->tours, tour, stop))
                return false;
        }
    return true;
}
