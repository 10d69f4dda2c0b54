#include "api/roster/check_report.h"
#include "server/handlers/handlers.h"
#include "server/roads/roads.h"

void post_check(Request *request) {
    g_auto(Document) document = {0};
    if (document_parse(&document, request->body, &request->errors)) {
        Object body = object_open(field_root(document.root, &request->errors));
        Field problem = object_field(&body, "problem"), roster = object_field(&body, "roster");
        object_close(&body);
        g_autoptr(Input) input = input_read(&document, problem);
        bool is_valid;
        if (input && !roads_resolve_for(input, roster.json, request->db, &request->errors))
            for (const char *const *key =
                     (const char *[]){"/travel", "/samplers", "/locations", "/requests", "/laboratories", NULL};
                 *key; key++) {
                g_autofree char *inside = g_strconcat("/problem", *key, NULL);
                errors_reroot(&request->errors, *key, inside);
            }
        GString *report = input && request->errors.count == 0 ? check_report(input, roster, &is_valid) : NULL;
        if (report)
            respond_json(request, 200, report);
    }
    respond_if_errors(request);
}
