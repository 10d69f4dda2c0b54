#include "api/areas/tour_visits.h"

#include "api/items/tour_reader.h"

Names stop_duties(const StopRecord *stop) {
    static const char *whole_place[] = {NULL};
    return stop->duties.count > 0 ? stop->duties : (Names){.items = whole_place, .count = 1};
}

bool stop_marks_missed(const StopRecord *stop, const char *duty) {
    return stop->is_missed || (duty && names_hold(stop->missed_duties, duty));
}

Cost tour_overnight_until_s(const TourRecord *tour) {
    bool ends_next_day = tour->return_s > SECONDS_PER_DAY && tour->return_s < 2 * SECONDS_PER_DAY;
    return ends_next_day && tour->duration_s <= SECONDS_PER_DAY ? tour->return_s : 0;
}

Cost tour_working_s(const TourRecord *tour) {
    Cost working_s = tour->duration_s;
    ARRAY_EACH (stop, tour->stops)
        if (stop->is_from_home)
            working_s -= stop->left_home_s - stop->home_s;
    return working_s;
}

TourRecord tour_parse(Arena *arena, const char *text) {
    g_autoptr(json_t) tour = json_loads(text, 0, NULL);
    g_auto(Errors) ignored = {0};
    return tour_record_read(arena, field_root(tour, &ignored));
}

void tour_add_visits(Arena *arena, const TourRecord *tour, PlannedVisits *visits) {
    PlannedVisit visit = {
        .date = tour->date,
        .sampler = arena_text(arena, tour->sampler),
        .overnight_until_s = tour_overnight_until_s(tour),
    };
    ARRAY_EACH (stop, tour->stops) {
        visit.stop++;
        if (!stop_is_visit(stop))
            continue;
        visit.place = arena_text(arena, stop->id);
        visit.kind = stop->kind;
        visit.start_s = stop->start_s;
        Names duties = stop_duties(stop);
        ARRAY_EACH (duty, duties) {
            visit.duty = arena_text(arena, *duty);
            if (!stop_marks_missed(stop, *duty))
                ARRAY_ADD(arena, *visits, visit);
        }
    }
}

TourRecords tours_of_visits(Arena *arena, PlannedVisits visits) {
    TourRecords tours = {0};
    const PlannedVisit *last = NULL;
    ARRAY_EACH (visit, visits) {
        bool starts_tour = !last || last->date != visit->date || !g_str_equal(last->sampler, visit->sampler);
        if (starts_tour)
            ARRAY_ADD(arena, tours, (TourRecord){.date = visit->date, .sampler = visit->sampler});
        StopRecords *stops = &tours.items[tours.count - 1].stops;
        if (starts_tour || last->stop != visit->stop)
            ARRAY_ADD(arena, *stops, (StopRecord){.kind = visit->kind, .id = visit->place});
        if (visit->duty)
            ARRAY_ADD(arena, stops->items[stops->count - 1].duties, visit->duty);
        last = visit;
    }
    return tours;
}
