#include "server/handlers/reporting.h"

#include <string.h>

#include "api/areas/reports.h"
#include "db/items.h"
#include "db/visits.h"

void record_visits(Request *request, const Area *area, json_t *visits, GString *out) {
    g_autoptr(Rows) items = items_ever(request->db, area->name);
    g_autoptr(GHashTable) places = g_hash_table_new(g_str_hash, g_str_equal),
                          samplers = g_hash_table_new(g_str_hash, g_str_equal);
    for (int row = 0; row < rows_count(items); row++) {
        const char *kind = rows_text(items, row, ITEM_KIND);
        if (strcmp(kind, "laboratories") != 0)
            g_hash_table_add(strcmp(kind, "samplers") == 0 ? samplers : places, (char *)rows_text(items, row, ITEM_ID));
    }
    g_autofree char *reports =
        reports_read(field_root(visits, &request->errors), &(ReportContext){places, samplers, area->today});
    if (request->errors.count > 0)
        return;
    Receipt receipt = visits_report(request->db, &area->hindsight, reports, caller_key_id(&request->caller));
    g_autofree char *example = receipt.example;
    if (receipt.surprises > 0)
        area_changed(area, false, (News){.kind = "report", .subject = example},
                     "%s was reported otherwise than the plan took it%s.", example,
                     receipt.surprises > 1 ? ", and so were others" : "");
    put_integer(out, "accepted", (int64_t)json_array_size(visits));
    put_integer(out, "changed", receipt.changed);
}
