#include "api/areas/present.h"

#include "api/areas/item_lists.h"
#include "api/items/item_reader.h"

typedef struct {
    Arena *arena;
    const DayUnderWay *day;
    const ProblemRecord *problem;
    ItemIndex items;
} Drawing;

/* NULL for a break, and for a place that the problem no longer has. */
static const PlaceRecord *place_of(const Drawing *drawing, const StopRecord *stop) {
    if (stop->kind == STOP_LABORATORY) {
        const LaboratoryRecord *laboratory = item_index_find(&drawing->items, ITEM_LABORATORY, stop->id);
        return laboratory ? &laboratory->place : NULL;
    }
    bool is_known =
        item_index_find(&drawing->items, stop->kind == STOP_REQUEST ? ITEM_REQUEST : ITEM_LOCATION, stop->id);
    return is_known ? item_index_place(&drawing->items, stop->id) : NULL;
}

static bool can_still_be_made(const Drawing *drawing, const TourRecord *tour, const StopRecord *stop) {
    if (stop->kind == STOP_BREAK)
        return true;
    PlannedVisit plan = {
        .date = tour->date, .start_s = stop->start_s, .overnight_until_s = tour_overnight_until_s(tour)};
    const PlaceRecord *place = place_of(drawing, stop);
    return place && !days_off_hold(&place->closed, planned_calendar_date(&plan));
}

/* One published tour, divided into what is settled and what is left. */
typedef struct {
    StopRecords settled, rest;
    int reached;          /* how many of the published stops lie up to the last settled one */
    bool is_halted;       /* the sampler fell out before the end */
    bool has_corrections; /* see DayLeft */
} Division;

/* Makes `part` the stop with those of its duties that are in one of the states, and with its misses marked. Returns
 * false if none is. */
static bool take_part(const Drawing *drawing, const TourRecord *tour, const StopRecord *stop, TryStates wanted,
                      StopRecord *part) {
    Names all = stop_duties(stop), kept = {0}, missed = {0};
    ARRAY_EACH (duty, all) {
        TryState state = try_state(drawing->day, tour, stop, *duty);
        if (state & wanted)
            ARRAY_ADD(drawing->arena, kept, *duty);
        if (state & wanted & TRY_IS_MISSED)
            ARRAY_ADD(drawing->arena, missed, *duty);
    }
    *part = *stop;
    part->is_missed = missed.count == kept.count;
    if (stop->duties.count > 0) {
        part->duties = kept;
        part->missed_duties = part->is_missed ? (Names){0} : missed;
    }
    return kept.count > 0;
}

static bool differs(const StopRecord *part, const StopRecord *stop) {
    if (part->duties.count != stop->duties.count)
        return true;
    Names duties = stop_duties(stop);
    ARRAY_EACH (duty, duties)
        if (stop_marks_missed(part, *duty) != stop_marks_missed(stop, *duty))
            return true;
    return false;
}

/* How many of its stops lie up to the last that is reported done. A sampler may be ahead of the clock. */
static int count_passed(const DayUnderWay *day, const TourRecord *tour) {
    int passed = tour->stops.count;
    while (passed > 0 && !(stop_states(day, tour, &tour->stops.items[passed - 1]) & TRY_IS_DONE))
        passed--;
    return passed;
}

static bool has_visits(StopRecords stops) {
    ARRAY_EACH (stop, stops)
        if (stop_is_visit(stop))
            return true;
    return false;
}

static Division divide(const Drawing *drawing, const TourRecord *tour) {
    const DayUnderWay *day = drawing->day;
    const SamplerRecord *sampler = item_index_find(&drawing->items, ITEM_SAMPLER, tour->sampler);
    bool works = sampler && sampler_works_on(sampler, drawing->problem->closed_dates, day->date);
    int passed = count_passed(day, tour);
    Division division = {0};
    for (int i = 0; i < tour->stops.count; i++) {
        const StopRecord *stop = &tour->stops.items[i];
        TryStates states = stop_states(day, tour, stop);
        if (!works && (states & TRY_IS_STOPPED))
            division.is_halted = true;
        bool has_begun = stop->start_s < day->time_s && !division.is_halted;
        bool has_left_for_it = i < passed || tour_leaves_for(tour, stop) < day->time_s;
        bool is_committed = has_left_for_it && works && can_still_be_made(drawing, tour, stop);
        TryStates settling = TRY_IS_REPORTED;
        if (has_begun || is_committed || (states & TRY_IS_REPORTED))
            settling |= TRY_IS_OPEN;
        StopRecord part;
        if (take_part(drawing, tour, stop, settling, &part)) {
            ARRAY_ADD(drawing->arena, division.settled, part);
            division.reached = i + 1;
            division.has_corrections = division.has_corrections || differs(&part, stop);
        }
        if (states & TRY_IS_NEEDLESS)
            division.has_corrections = true;
        if (stop_is_visit(stop) && take_part(drawing, tour, stop, ~(settling | TRY_IS_NEEDLESS), &part))
            ARRAY_ADD(drawing->arena, division.rest,
                      (StopRecord){.kind = part.kind, .id = part.id, .duties = part.duties});
    }
    if (!has_visits(division.settled))
        division.settled = (StopRecords){0};
    return division;
}

/* When the sampler is home from the settled stops, or NO_TIME if they can go on from the last. */
static Cost home_time(const DayUnderWay *day, const TourRecord *tour, const Division *division) {
    g_assert(division->reached > 0);
    for (int next = division->reached; tour->stops.items[next - 1].end_s < day->time_s; next++) {
        if (next == tour->stops.count)
            return tour->return_s;
        if (tour->stops.items[next].is_from_home)
            return tour->stops.items[next].home_s;
        if (division->is_halted)
            break;
    }
    return NO_TIME;
}

/* A published position has the index of its own plan's road table, which only a given matrix keeps. */
static PositionRecord position_in(const ProblemRecord *problem, PositionRecord published) {
    published.has_index = published.has_index && problem->travel.has_matrix;
    return published;
}

/* They still have to get their samples to a laboratory, and themselves home. */
static SamplerRecord removed_sampler(const Drawing *drawing, const TourRecord *tour) {
    SamplerRecord sampler = sampler_of_tour(drawing->arena, tour);
    sampler.depot = position_in(drawing->problem, sampler.depot);
    sampler.end = position_in(drawing->problem, sampler.end);
    ARRAY_ADD(drawing->arena, sampler.away.spans, (DateSpan){.from = tour->date, .to = tour->date + MAX_DAYS});
    return sampler;
}

static OutingRecord outing_of(const Drawing *drawing, const TourRecord *tour, const Division *division) {
    OutingRecord outing = {
        .sampler = tour->sampler, .depart_s = NO_TIME, .return_s = tour->return_s, .home_s = NO_TIME};
    if (division->settled.count == 0)
        return outing;
    outing.depart_s = tour->depart_s;
    outing.home_s = home_time(drawing->day, tour, division);
    outing.stops = division->settled;
    const StopRecord *last = &outing.stops.items[outing.stops.count - 1];
    while (last->kind == STOP_BREAK)
        last--;
    if (outing.home_s == NO_TIME && !place_of(drawing, last))
        outing.position = position_in(drawing->problem, last->position);
    return outing;
}

static void list_reports(Arena *arena, const DayUnderWay *day, PresentRecord *present) {
    Reports reports = visits_reports(arena, day->visits);
    ARRAY_EACH (report, reports) {
        VisitNames *list = report->outcome == OUTCOME_DONE ? &present->done : &present->missed;
        ARRAY_ADD(arena, *list, (VisitName){.id = report->place, .duty = report->duty});
    }
}

DayLeft present_draw(Arena *arena, const DayUnderWay *day, ProblemRecord *problem) {
    Drawing drawing = {arena, day, problem, item_index_new(arena, problem)};
    PresentRecord *present = problem->present = ARENA_NEW(arena, PresentRecord);
    present->time_s = day->time_s;
    ARRAY_OF(SamplerRecord) removed = {0};
    DayLeft left = {0};
    ARRAY_EACH (tour, day->tours) {
        Division division = divide(&drawing, tour);
        bool is_removed = !item_index_find(&drawing.items, ITEM_SAMPLER, tour->sampler);
        if (is_removed && division.settled.count > 0)
            ARRAY_ADD(arena, removed, removed_sampler(&drawing, tour));
        if (!is_removed || division.settled.count > 0)
            ARRAY_ADD(arena, present->tours, outing_of(&drawing, tour, &division));
        ARRAY_ADD(arena, left.rest, (TourRecord){.date = tour->date, .sampler = tour->sampler, .stops = division.rest});
        left.has_corrections = left.has_corrections || division.has_corrections;
    }
    ARRAY_EACH (sampler, removed)
        ARRAY_ADD(arena, problem->samplers, *sampler);
    list_reports(arena, day, present);
    return left;
}
