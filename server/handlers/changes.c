#include "db/changes.h"

#include "server/handlers/handlers.h"

static void put_change(GString *out, const Rows *rows, int row) {
    put_raw(out, NULL, rows_text(rows, row, 1));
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
    g_autoptr(Rows) rows = changes_list(request->db, area, page);
    respond_page(request, rows, page, put_change);
}
