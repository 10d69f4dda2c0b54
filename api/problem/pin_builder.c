#include "api/problem/pin_builder.h"

/* NO_DAY if the date is outside the horizon. */
static Day day_within(const Problem *problem, int date) {
    bool is_within = date >= problem->start_date && date < problem->start_date + problem->days;
    return is_within ? date - problem->start_date : NO_DAY;
}

static void build_pin(const Input *input, const PinRecord *record, Field field) {
    Problem *problem = input->problem;
    Node leader = input_find_place(input, record->place);
    Pin pin = {.site = record->duty ? input_find_duty(input, leader, record->duty) : leader,
               .is_of_duty = record->duty != NULL,
               .day = day_within(problem, record->date),
               .sampler = input_find_sampler(input, record->sampler),
               .instead_of = day_within(problem, record->instead_of)};
    if (pin.day == NO_DAY || !record->place)
        return;
    if (record->sampler && pin.sampler < 0)
        field_error(field_member(&field, "sampler"),
                    "names \"%s\", which is not in samplers; correct it, or leave it out for anyone", record->sampler);
    if (leader == NO_NODE || leader >= problem->site_count)
        field_error(field_member(&field, "id"), "names \"%s\", which is not in locations or requests; check the id",
                    record->place);
    else if (pin.site == NO_NODE)
        field_error(field_member(&field, "duty"), "names \"%s\", which is no duty of %s; check the id", record->duty,
                    record->place);
    else
        problem->pins[problem->pin_count++] = pin;
}

void pins_build(Builder *builder) {
    int count = builder->records->pins.count;
    Field list = field_member(&builder->root, "pins");
    builder->problem->pins = count > 0 ? NEW_ARRAY(Pin, count) : NULL;
    for (int i = 0; i < count; i++)
        build_pin(builder->input, &builder->records->pins.items[i], field_item(&list, i));
}
