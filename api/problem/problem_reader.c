#include "api/problem/problem_reader.h"

#include "api/items/problem_record_reader.h"
#include "api/problem/problem_builder.h"

Input *input_read(Document *document, Field field) {
    g_autoptr(Arena) arena = arena_new();
    Object object = object_open(field_required(field, "a problem"));
    ProblemRecord records = problem_record_read(arena, document, &object, false);
    return object.field.json ? input_build_at(arena, &records, field) : NULL;
}

Input *input_parse(GBytes *bytes, Errors *errors) {
    g_auto(Document) document = {0};
    if (!document_parse(&document, bytes, errors))
        return NULL;
    return input_read(&document, field_root(document.root, errors));
}

Input *input_parse_text(const char *text, Errors *errors) {
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    return input_parse(bytes, errors);
}
