#include "api/problem/pin_reader.h"

static void read_pin(Input *input, Field field) {
    Problem *problem = input->problem;
    Object object = object_open(field);
    Field place = field_required(object_field(&object, "id"), "the id of a location or request");
    Field sampler = object_field(&object, "sampler"), duty = object_field(&object, "duty");
    const char *place_id = field_id(place, input->ids), *sampler_id = field_id(sampler, input->ids),
               *duty_id = field_id(duty, input->ids);
    int date =
        field_date(field_required(object_field(&object, "date"), "the date of the visit"), problem->start_date - 1);
    Day moved = field_date(object_field(&object, "instead_of"), problem->start_date - 1) - problem->start_date;
    object_close(&object);
    Node leader = input_find_place(input, place_id);
    Pin pin = {duty_id ? input_find_duty(input, leader, duty_id) : leader, duty_id != NULL, date - problem->start_date,
               input_find_sampler(input, sampler_id), moved >= 0 && moved < problem->days ? moved : NO_DAY};
    if (pin.day < 0 || pin.day >= problem->days || !place_id)
        return;
    if (sampler_id && pin.sampler < 0)
        field_error(sampler, "names \"%s\", which is not in samplers; correct it, or leave it out for anyone",
                    sampler_id);
    if (leader == NO_NODE || leader >= problem->site_count)
        field_error(place, "names \"%s\", which is not in locations or requests; check the id", place_id);
    else if (pin.site == NO_NODE)
        field_error(duty, "names \"%s\", which is no duty of %s; check the id", duty_id, place_id);
    else
        problem->pins[problem->pin_count++] = pin;
}

void pins_read(Input *input, Field field) {
    int count = field_length(field, MAX_SITES);
    input->problem->pins = count > 0 ? NEW_ARRAY(Pin, count) : NULL;
    for (int i = 0; i < count; i++)
        read_pin(input, field_item(&field, i));
}
