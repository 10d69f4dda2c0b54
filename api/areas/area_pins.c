#include "api/areas/area_pins.h"

#include "api/areas/rolling.h"

static json_t *find_by_id(const json_t *area, const char *kind, const char *id) {
    const json_t *list = json_object_get(area, kind);
    for (size_t at = 0; at < json_array_size(list); at++)
        if (g_str_equal(tree_id(json_array_get(list, at), "id").text, id))
            return json_array_get(list, at);
    return NULL;
}

static json_t *find_place(const json_t *area, const char *id) {
    json_t *location = find_by_id(area, "locations", id);
    return location ? location : find_by_id(area, "requests", id);
}

AreaPin area_pin_read(Field field, const json_t *area) {
    Object object = object_open(field_required(field, "a pin"));
    g_autoptr(GStringChunk) strings = g_string_chunk_new(sizeof(IdText));
    Field location = field_required(object_field(&object, "location"), "the id of a location or request");
    Field sampler = object_field(&object, "sampler"), duty = object_field(&object, "duty");
    AreaPin pin = {tree_id(field.json, "location"), tree_id(field.json, "sampler"), tree_id(field.json, "duty"),
                   field_date(field_required(object_field(&object, "date"), "the date of the visit"), NO_DATE),
                   field_date(object_field(&object, "instead_of"), NO_DATE)};
    object_close(&object);
    json_t *place = find_place(area, pin.location.text);
    if (field_id(location, strings) && !place)
        field_error(location, "names \"%s\", which is no location or open request of this area; check the id",
                    pin.location.text);
    if (field_id(sampler, strings) && !find_by_id(area, "samplers", pin.sampler.text))
        field_error(sampler, "names \"%s\", who is no sampler of this area; correct it, or leave it out for anyone",
                    pin.sampler.text);
    if (field_id(duty, strings) && place && !location_find_owed(place, pin.duty.text))
        field_error(duty, "names \"%s\", which is no duty of %s; check the id", pin.duty.text, pin.location.text);
    return pin;
}

static bool agree_on(const json_t *one, const json_t *other, const char *key) {
    return g_str_equal(tree_id(one, key).text, tree_id(other, key).text);
}

void area_pins_add(json_t *pins, json_t *pin) {
    for (size_t at = json_array_size(pins); at-- > 0;) {
        const json_t *other = json_array_get(pins, at);
        if (agree_on(pin, other, "location") && agree_on(pin, other, "duty") &&
            (agree_on(pin, other, "date") || tree_date(other, "date", 0) == tree_date(pin, "instead_of", NO_DATE)))
            json_array_remove(pins, at);
    }
    json_array_append(pins, pin);
}

static json_t *as_problem_pin(const json_t *area, const json_t *pin, const char *place_key) {
    json_t *place = find_place(area, tree_id(pin, place_key).text);
    if (!place || (tree_get(pin, "duty") && !location_find_owed(place, tree_id(pin, "duty").text)))
        return NULL;
    return json_pack("{sOsOsO*sO*sO*}", "id", tree_get(pin, place_key), "date", tree_get(pin, "date"), "duty",
                     tree_get(pin, "duty"), "sampler",
                     find_by_id(area, "samplers", tree_id(pin, "sampler").text) ? tree_get(pin, "sampler") : NULL,
                     "instead_of", tree_get(pin, "instead_of"));
}

void area_pins_apply(json_t *area, const json_t *pins) {
    const json_t *defined = tree_get(area, "pins");
    g_autoptr(json_t) all = json_array();
    for (size_t at = 0; at < json_array_size(defined); at++)
        json_array_append_new(all, as_problem_pin(area, json_array_get(defined, at), "id"));
    for (size_t at = 0; at < json_array_size(pins); at++)
        json_array_append_new(all, as_problem_pin(area, json_array_get(pins, at), "location"));
    json_object_del(area, "pins");
    if (json_array_size(all) > 0)
        json_object_set(area, "pins", all);
}
