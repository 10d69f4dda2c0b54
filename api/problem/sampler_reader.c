#include "api/problem/sampler_reader.h"

#include "api/text/dates.h"

enum { LONGEST_BREAK_S = 100000000, MOST_SPECIAL_DAYS = 100000 };

static void read_break(Field field, Sampler *sampler) {
    Object object = object_open(field);
    sampler->break_after_s =
        field_int(field_required(object_field(&object, "after_s"), "the longest tour that needs no break"), 0,
                  LONGEST_BREAK_S, 0);
    sampler->break_s =
        field_int(field_required(object_field(&object, "duration_s"), "the break's length"), 1, LONGEST_BREAK_S, 0);
    object_close(&object);
}

/* Each can only make a day harder, so where they overlap the hardest holds. */
static void read_special_day(Field field, Horizon horizon, Sampler *sampler) {
    Object object = object_open(field);
    int from, to;
    bool is_dated = span_read(&object, &from, &to);
    Shift special = {field_integer(object_field(&object, "tour_limit_s"), 1, NO_TOUR_LIMIT, NO_TOUR_LIMIT),
                     field_int(object_field(&object, "earliest_start_s"), 0, 2 * SECONDS_PER_DAY, 0),
                     field_number(object_field(&object, "travel_factor"), 1, MOST_TRAVEL_FACTOR, 1)};
    object_close(&object);
    if (!is_dated)
        return;
    for (Day day = MAX(from - horizon.start_date, 0); day <= MIN(to - horizon.start_date, horizon.days - 1); day++) {
        if (!sampler->shifts) {
            sampler->shifts = NEW_ARRAY(Shift, horizon.days);
            for (Day other = 0; other < horizon.days; other++)
                sampler->shifts[other] = sampler->usual;
        }
        Shift *shift = &sampler->shifts[day];
        *shift = (Shift){MIN(shift->tour_limit_s, special.tour_limit_s),
                         MAX(shift->earliest_start_s, special.earliest_start_s),
                         MAX(shift->travel_factor, special.travel_factor)};
    }
}

Sampler sampler_read(Object *object, Horizon horizon, const bool *closed_dates) {
    Sampler sampler = {.laboratory = NO_NODE, .usual.travel_factor = 1};
    sampler.usual.tour_limit_s = field_integer(object_field(object, "tour_limit_s"), 1, NO_TOUR_LIMIT, NO_TOUR_LIMIT);
    sampler.usual.earliest_start_s = field_clock(object_field(object, "earliest_start"), DEFAULT_START_S);
    Field end = object_field(object, "latest_end");
    Seconds end_s = field_clock(end, -1);
    sampler.latest_end_s = end_s >= 0 ? end_s : NO_TOUR_LIMIT;
    if (sampler.latest_end_s <= sampler.usual.earliest_start_s)
        field_error(end, "must be after earliest_start (%s); for a night shift give tour_limit_s instead",
                    clock_text(sampler.usual.earliest_start_s).text);
    sampler.capacity = field_integer(object_field(object, "capacity"), 0, NO_TOUR_LIMIT, NO_CAPACITY);
    read_break(object_field(object, "break"), &sampler);
    sampler.away = days_off_read(object, "absences", horizon, closed_dates);
    Field special = object_field(object, "special_days");
    for (int i = 0, count = field_length(special, MOST_SPECIAL_DAYS); i < count; i++)
        read_special_day(field_item(&special, i), horizon, &sampler);
    return sampler;
}
