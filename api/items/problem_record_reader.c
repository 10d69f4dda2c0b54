#include "api/items/problem_record_reader.h"

#include "api/items/labels.h"
#include "api/items/problem_fields.h"

ProblemRecord problem_record_read(Arena *arena, Document *document, Object *object, bool is_area) {
    arena_keep_json(arena, object->field.json);
    if (!is_area) {
        field_required(field_member(&object->field, "samplers"), SAMPLERS_WANTED);
        field_required(field_member(&object->field, "start_date"), START_DATE_WANTED);
        field_required(field_member(&object->field, "days"), DAYS_WANTED);
    }
    ProblemRecord problem;
    record_read(&(Reading){.arena = arena, .document = document}, &PROBLEM_FIELDS, object, &problem);
    if (!problem.time_zone)
        problem.time_zone = "UTC";
    return problem;
}
