#include "db/changes.h"

#include "server/handlers/handlers.h"

static void put_change(GString *out, const void *item) {
    const RecordedChange *recorded = item;
    const Change *change = &recorded->change;
    put_open(out, NULL, '{');
    put_string(out, "at", recorded->made_at);
    put_string(out, "key", change->key_id);
    put_string(out, "key_name", recorded->key_name);
    put_string(out, "request_id", change->request_id);
    put_string(out, "area", change->area);
    put_string(out, "method", change->method);
    put_string(out, "path", change->path);
    put_string(out, "created", change->created);
    put_string(out, "body", change->body);
    put_close(out, '}');
}

void list_changes(Request *request) {
    const char *area = field_string(request_query(request, "area"));
    Page page = request_query_page(request, USUAL_PAGE);
    if (respond_if_errors(request))
        return;
    if (!caller_covers(&request->caller, area)) {
        respond_problem(request, 403, "Your key is limited to some areas. Name one of them as area.");
        return;
    }
    RecordedChanges changes = changes_list(request->db, area, page);
    RESPOND_PAGE(request, changes, page, put_change);
}
