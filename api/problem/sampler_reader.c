#include "api/problem/sampler_reader.h"

#include "api/text/dates.h"

enum { LONGEST_BREAK_S = 100000000, MOST_SPECIAL_DAYS = 100000 };

static void read_break(Field field, Sampler *sampler) {
    Object object = object_open(field);
    Field after = object_field(&object, "after_s"), between = object_field(&object, "between");
    sampler->break_after_s =
        field_int(between.json ? after : field_required(after, "the longest tour that needs no break, or else between"),
                  0, LONGEST_BREAK_S, 0);
    sampler->break_s =
        field_int(field_required(object_field(&object, "duration_s"), "the break's length"), 1, LONGEST_BREAK_S, 0);
    sampler->has_break_window = between.json != NULL;
    if (json_array_size(between.json) == 2)
        sampler->break_window =
            (Hours){field_clock(field_item(&between, 0), 0), field_clock(field_item(&between, 1), SECONDS_PER_DAY)};
    if (between.json && after.json)
        field_error(between, "cannot go with after_s; keep one of them");
    else if (between.json &&
             (json_array_size(between.json) != 2 || sampler->break_window.closes_s < sampler->break_window.opens_s))
        field_error(between,
                    "must be two clock times in order, as in [\"12:00\", \"14:00\"]; for a night shift give after_s");
    object_close(&object);
}

/* A tour can do without a break between two times by being home early, or by leaving late. */
static Seconds longest_without_break(const Sampler *sampler, Horizon horizon) {
    Cost longest = 0;
    for (Day day = 0; day < (sampler->shifts ? horizon.days : 1); day++) {
        const Shift *shift = sampler->shifts ? &sampler->shifts[day] : &sampler->usual;
        longest = MAX(longest, MAX(sampler->break_window.closes_s - shift->earliest_start_s,
                                   shift->latest_end_s - sampler->break_window.opens_s));
    }
    return (Seconds)MIN(longest, LONGEST_BREAK_S);
}

static Shift read_shift(Object *object, Shift shift) {
    Field start = object_field(object, "earliest_start"), end = object_field(object, "latest_end");
    shift.tour_limit_s = field_integer(object_field(object, "tour_limit_s"), 1, NO_TOUR_LIMIT, shift.tour_limit_s);
    shift.earliest_start_s = field_clock(start, shift.earliest_start_s);
    Seconds end_s = field_clock(end, -1);
    shift.latest_end_s = end_s >= 0 ? end_s : shift.latest_end_s;
    if (shift.latest_end_s <= shift.earliest_start_s && end.json)
        field_error(end, "must be after earliest_start (%s); for a night shift give tour_limit_s instead",
                    clock_text(shift.earliest_start_s).text);
    else if (shift.latest_end_s <= shift.earliest_start_s && start.json)
        field_error(start, "must be before latest_end (%s); give this weekday its own",
                    clock_text(shift.latest_end_s).text);
    return shift;
}

static Shift *shifts_of(Sampler *sampler, Horizon horizon) {
    if (!sampler->shifts) {
        sampler->shifts = NEW_ARRAY(Shift, horizon.days);
        for (Day day = 0; day < horizon.days; day++)
            sampler->shifts[day] = sampler->usual;
    }
    return sampler->shifts;
}

static void read_weekdays(Field field, Horizon horizon, Sampler *sampler) {
    Object week = object_open(field);
    for (int weekday = 0; weekday < 7; weekday++) {
        Object own = object_open(object_field(&week, WEEKDAY_NAMES[weekday]));
        Shift shift = read_shift(&own, sampler->usual);
        object_close(&own);
        sampler->has_weekday_shifts |= own.field.json != NULL;
        for (Day day = (weekday - calendar_weekday(horizon.start_date) + 7) % 7; own.field.json && day < horizon.days;
             day += 7)
            shifts_of(sampler, horizon)[day] = shift;
    }
    object_close(&week);
}

static void read_hours_so_far(Object *object, Sampler *sampler) {
    sampler->week_limit_s = field_integer(object_field(object, "week_limit_s"), 1, NO_TOUR_LIMIT, NO_TOUR_LIMIT);
    sampler->week_done_s = field_integer(object_field(object, "week_done_s"), 0, G_MAXINT, 0);
    Object recent = object_open(object_field(object, "recent"));
    sampler->recent_s =
        field_integer(field_required(object_field(&recent, "total_s"), "the time worked"), 0, G_MAXINT, 0);
    sampler->recent_available_s = field_integer(
        field_required(object_field(&recent, "available_s"), "the time that their limits allowed"), 0, G_MAXINT, 0);
    object_close(&recent);
}

/* Each can only make a day harder, so where they overlap the hardest holds. */
static void read_special_day(Field field, Horizon horizon, Sampler *sampler) {
    Object object = object_open(field);
    int from, to;
    bool is_dated = span_read(&object, &from, &to);
    Shift special = {field_integer(object_field(&object, "tour_limit_s"), 1, NO_TOUR_LIMIT, NO_TOUR_LIMIT),
                     field_int(object_field(&object, "earliest_start_s"), 0, 2 * SECONDS_PER_DAY, 0),
                     field_number(object_field(&object, "travel_factor"), 1, MOST_TRAVEL_FACTOR, 1), NO_TOUR_LIMIT};
    object_close(&object);
    if (!is_dated)
        return;
    for (Day day = MAX(from - horizon.start_date, 0); day <= MIN(to - horizon.start_date, horizon.days - 1); day++) {
        Shift *shift = &shifts_of(sampler, horizon)[day];
        *shift = (Shift){MIN(shift->tour_limit_s, special.tour_limit_s),
                         MAX(shift->earliest_start_s, special.earliest_start_s),
                         MAX(shift->travel_factor, special.travel_factor), shift->latest_end_s};
    }
}

Sampler sampler_read(Object *object, Horizon horizon, const bool *closed_dates) {
    Sampler sampler = {.laboratory = NO_NODE,
                       .usual = read_shift(object, (Shift){NO_TOUR_LIMIT, DEFAULT_START_S, 1, NO_TOUR_LIMIT})};
    read_weekdays(object_field(object, "by_weekday"), horizon, &sampler);
    read_hours_so_far(object, &sampler);
    sampler.capacity = field_integer(object_field(object, "capacity"), 0, NO_TOUR_LIMIT, NO_CAPACITY);
    read_break(object_field(object, "break"), &sampler);
    sampler.away = days_off_read(object, "absences", horizon, closed_dates);
    Field special = object_field(object, "special_days");
    for (int i = 0, count = field_length(special, MOST_SPECIAL_DAYS); i < count; i++)
        read_special_day(field_item(&special, i), horizon, &sampler);
    if (sampler.has_break_window)
        sampler.break_after_s = longest_without_break(&sampler, horizon);
    return sampler;
}
