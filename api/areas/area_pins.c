#include "api/areas/area_pins.h"

static bool has_duty(const ItemIndex *items, const PinRecord *pin) {
    const LocationRecord *location = item_index_find(items, ITEM_LOCATION, pin->place);
    return location && location_duty(location, pin->duty);
}

PinRecord area_pin_read(Arena *arena, Field field, const ItemIndex *items) {
    Object object = object_open(field_required(field, "a pin"));
    Field location = field_required(object_field(&object, "location"), "the id of a location or request");
    Field sampler = object_field(&object, "sampler"), duty = object_field(&object, "duty");
    PinRecord pin = {
        .place = field_borrow_id(location, arena),
        .sampler = field_borrow_id(sampler, arena),
        .duty = field_borrow_id(duty, arena),
        .date = field_date(field_required(object_field(&object, "date"), "the date of the visit"), NO_DATE),
        .instead_of = field_date(object_field(&object, "instead_of"), NO_DATE),
    };
    object_close(&object);
    bool has_place = item_index_place(items, pin.place) != NULL;
    if (pin.place && !has_place)
        field_error(location, "names \"%s\", which is no location or open request of this area; check the id",
                    pin.place);
    if (pin.sampler && !item_index_find(items, ITEM_SAMPLER, pin.sampler))
        field_error(sampler, "names \"%s\", who is no sampler of this area; correct it, or leave it out for anyone",
                    pin.sampler);
    if (pin.duty && has_place && !has_duty(items, &pin))
        field_error(duty, "names \"%s\", which is no duty of %s; check the id", pin.duty, pin.place);
    return pin;
}

void area_pins_apply(Arena *arena, ProblemRecord *problem, AreaPins pins) {
    problem->pins.capacity = 0;
    ARRAY_EACH (pin, pins)
        ARRAY_ADD(arena, problem->pins, pin->pin);
    if (problem->pins.count == 0)
        return;
    ItemIndex items = item_index_new(arena, problem);
    ARRAY_KEEP(arena, problem->pins, pin,
               item_index_place(&items, pin->place) && (!pin->duty || has_duty(&items, pin)));
    ARRAY_EACH (pin, problem->pins)
        if (!item_index_find(&items, ITEM_SAMPLER, pin->sampler))
            pin->sampler = NULL;
}
