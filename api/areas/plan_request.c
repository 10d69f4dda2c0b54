#include "api/areas/plan_request.h"

#include "api/items/labels.h"

PlanRequest plan_request_read(Field field) {
    Object object = object_open(field);
    g_auto(Errors) judged_later = {0};
    Field options = field_root(object_open(object_field(&object, "options")).field.json, &judged_later);
    PlanRequest request = {
        .start_date = field_date(object_field(&object, "start_date"), NO_DATE),
        .days = field_int(object_field(&object, "days"), 1, MAX_DAYS, 0),
        .options = options_record_read(options),
        .source = field.json,
        .what_if = object_open(object_field(&object, "what_if")).field.json,
        .publishes = field_boolean(object_field(&object, "publish"), false),
        .last_date = NO_DATE,
    };
    if (request.what_if && request.publishes)
        field_error(object_field(&object, "publish"),
                    "cannot go with what_if, whose changes are not stored; make them in the area first");
    object_close(&object);
    return request;
}

void plan_request_check_options(const PlanRequest *request, Errors *errors) {
    Object object = object_open(field_root(request->source, errors));
    options_record_read(object_field(&object, "options"));
}

PlanRequest plan_request_parse(Arena *arena, const char *text, Errors *errors) {
    g_autoptr(json_t) json = json_loads(text, 0, NULL);
    return plan_request_read(field_root(arena_keep_json(arena, json), errors));
}

PlanRequest plan_request_new(PlanReach reach, int start_date) {
    g_auto(Errors) none = {0};
    PlanRequest request = plan_request_read(field_root(NULL, &none));
    request.reach = reach;
    request.start_date = start_date;
    return request;
}
