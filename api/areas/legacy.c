#include "api/areas/legacy.h"

#include "api/items/item_reader.h"
#include "api/items/problem_fields.h"
#include "api/items/problem_record_reader.h"
#include "api/items/span_fields.h"
#include "api/json/tree.h"

bool span_read(Object *object, int *from, int *to) {
    Field last = field_required(object_field(object, "to"), "the last date, inclusive");
    *from = field_date(field_required(object_field(object, "from"), "the first date"), NO_DATE);
    *to = field_date(last, NO_DATE);
    span_check(object, *from, *to);
    return *from != NO_DATE && *to >= *from;
}

bool tree_is_off(json_t *item, const char *spans_key, int date) {
    g_autoptr(Arena) arena = arena_new();
    g_auto(Errors) ignored = {0};
    Field field = field_root(item, &ignored);
    DaysOff off = g_str_equal(spans_key, "absences") ? sampler_record_read(arena, field).away
                                                     : location_record_read(arena, field).place.closed;
    return days_off_hold(&off, date);
}

static Dates closed_dates(Arena *arena, const json_t *area) {
    g_auto(Errors) ignored = {0};
    Dates dates;
    DATES_FIELD.read(&(Reading){.arena = arena}, field_find(&PROBLEM_FIELDS, "closed_dates").row,
                     field_root(tree_get(area, "closed_dates"), &ignored), &dates);
    return dates;
}

bool tree_is_closed_date(const json_t *area, int date) {
    g_autoptr(Arena) arena = arena_new();
    return dates_hold(closed_dates(arena, area), date);
}

Cost tree_sampler_basis_s(const json_t *area, json_t *sampler, DaySpan dates) {
    g_autoptr(Arena) arena = arena_new();
    g_auto(Errors) ignored = {0};
    SamplerRecord record = sampler_record_read(arena, field_root(sampler, &ignored));
    return sampler_basis_s(&record, closed_dates(arena, area), dates);
}

RevisitRule location_rule_dated(json_t *owed, const json_t *location) {
    g_autoptr(Arena) arena = arena_new();
    g_auto(Errors) ignored = {0};
    LocationRecord record = location_record_read(arena, field_root(owed, &ignored));
    if (record.rule.seasons.count == 0)
        record.rule.seasons = seasons_read(arena, field_root(tree_get(location, "seasons"), &ignored));
    return rule_build_dated(&record, NULL);
}

Input *input_read_object(Document *document, Object *object) {
    g_autoptr(Arena) arena = arena_new();
    ProblemRecord records = problem_record_read(arena, document, object, false);
    return object->field.json ? input_build_at(arena, &records, object->field) : NULL;
}

void tree_options_reduce_to_search(json_t *options) {
    json_object_del(options, "algorithm");
    for (int i = 0; i < OPTION_SPEC_COUNT; i++)
        if (!option_applies(&OPTION_SPECS[i], ALGORITHM_SEARCH))
            json_object_del(options, OPTION_SPECS[i].key);
}
