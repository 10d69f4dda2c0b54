#include "api/items/item_writer.h"

#include "api/items/place_fields.h"
#include "api/items/problem_fields.h"

void put_request_record(GString *out, const RequestRecord *request) {
    put_record(out, NULL, &REQUEST_FIELDS, request);
}

char *problem_record_text(const ProblemRecord *problem) {
    GString *out = g_string_new("");
    put_record(out, NULL, &PROBLEM_FIELDS, problem);
    return g_string_free(out, false);
}
