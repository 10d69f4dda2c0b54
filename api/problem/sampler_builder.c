#include "api/problem/sampler_builder.h"

#include "api/items/field_types.h"
#include "solver/rules/loads.h"

static Shift shift_build(ShiftRecord record) {
    return (Shift){.tour_limit_s = record.tour_limit_s,
                   .earliest_start_s = record.earliest_start_s,
                   .travel_factor = 1,
                   .latest_end_s = record.latest_end_s != NOT_GIVEN ? record.latest_end_s : NO_TOUR_LIMIT};
}

static Shift *shift_of_day(Sampler *sampler, Horizon horizon, Day day) {
    if (!sampler->shifts) {
        sampler->shifts = NEW_ARRAY(Shift, horizon.days);
        for (Day each = 0; each < horizon.days; each++)
            sampler->shifts[each] = sampler->usual;
    }
    return &sampler->shifts[day];
}

static void apply_weekday_shifts(const SamplerRecord *record, Horizon horizon, Sampler *sampler) {
    for (int weekday = 0; weekday < 7; weekday++) {
        if (!record->by_weekday.days[weekday].is_given)
            continue;
        sampler->has_weekday_shifts = true;
        Day first = (weekday - calendar_weekday(horizon.start_date) + 7) % 7;
        for (Day day = first; day < horizon.days; day += 7)
            *shift_of_day(sampler, horizon, day) = shift_build(sampler_shift_on(record, weekday));
    }
}

/* Each can only make a day harder, so where they overlap the hardest holds. */
static void apply_special_day(const SpecialDay *special, Horizon horizon, Sampler *sampler) {
    DaySpan dates = horizon_dates(horizon);
    for (int date = MAX(special->from, dates.from); date <= MIN(special->to, dates.to); date++) {
        Shift *shift = shift_of_day(sampler, horizon, date - dates.from);
        shift->tour_limit_s = MIN(shift->tour_limit_s, special->tour_limit_s);
        shift->earliest_start_s = MAX(shift->earliest_start_s, special->earliest_start_s);
        shift->travel_factor = MAX(shift->travel_factor, special->travel_factor);
    }
}

/* A tour can do without a break between two times by being home early, or by leaving late. */
static Seconds longest_without_break(const Sampler *sampler, Horizon horizon) {
    Cost longest = 0;
    for (Day day = 0; day < (sampler->shifts ? horizon.days : 1); day++) {
        const Shift *shift = sampler->shifts ? &sampler->shifts[day] : &sampler->usual;
        Cost home_early_s = sampler->break_window.closes_s - shift->earliest_start_s;
        Cost leaving_late_s = shift->latest_end_s - sampler->break_window.opens_s;
        longest = MAX(longest, MAX(home_early_s, leaving_late_s));
    }
    return (Seconds)MIN(longest, LONGEST_DURATION_S);
}

/* Call once the sampler has their shifts. */
static void apply_break(const BreakRecord *record, Horizon horizon, Sampler *sampler) {
    if (!record->is_given)
        return;
    sampler->break_s = record->duration_s;
    sampler->break_after_s = MAX(record->after_s, 0);
    if (!record->between.is_given)
        return;
    sampler->has_break_window = true;
    sampler->break_window = (Hours){record->between.from_s, record->between.to_s};
    sampler->break_after_s = longest_without_break(sampler, horizon);
}

static bool *days_away(const DaysOff *off, Dates closed_dates, Horizon horizon) {
    if (off->weekdays == 0 && !off->spans.items && !closed_dates.items)
        return NULL;
    bool *away = NEW_ARRAY(bool, horizon.days);
    DaySpan dates = horizon_dates(horizon);
    days_off_mark(off, dates, away);
    ARRAY_EACH (date, closed_dates)
        if (*date >= dates.from && *date <= dates.to)
            away[*date - dates.from] = true;
    return away;
}

Sampler sampler_build(const SamplerRecord *record, Dates closed_dates, Horizon horizon) {
    Sampler sampler = {.usual = shift_build(record->shift),
                       .away = days_away(&record->away, closed_dates, horizon),
                       .week_limit_s = record->week_limit_s,
                       .week_done_s = MAX(record->week_done_s, 0),
                       .capacity = record->capacity,
                       .laboratory = NO_NODE};
    if (record->recent.is_given) {
        sampler.recent_s = record->recent.total_s;
        sampler.recent_available_s = record->recent.available_s;
    }
    apply_weekday_shifts(record, horizon, &sampler);
    ARRAY_EACH (special, record->special_days)
        apply_special_day(special, horizon, &sampler);
    apply_break(&record->rest_break, horizon, &sampler);
    return sampler;
}

Cost sampler_basis_s(const SamplerRecord *sampler, Dates closed_dates, DaySpan dates) {
    g_assert(dates.from != NO_DATE && dates.to >= dates.from - 1);
    Horizon horizon = {dates.from, dates.to - dates.from + 1, true};
    Sampler person = sampler_build(sampler, closed_dates, horizon);
    person.week_done_s = 0;
    person.recent_available_s = 0;
    Problem alone = {.start_date = horizon.start_date, .days = horizon.days, .sampler_count = 1, .samplers = &person};
    Cost basis_s = loads_basis_s(&alone, 0);
    free(person.away);
    free(person.shifts);
    return basis_s;
}
