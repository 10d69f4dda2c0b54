#include "server/handlers/reporting.h"

#include <string.h>

#include "api/areas/reports.h"
#include "api/text/dates.h"
#include "db/areas.h"
#include "db/items.h"
#include "db/visits.h"

/* A mistyped year would be years of overdue days. */
static void warn_of_old_dates(GString *out, const Area *area, const json_t *visits) {
    enum { SUSPECT_DAYS = 300 };
    int oldest = area->today;
    for (size_t i = 0; area->roster_id && i < json_array_size(visits); i++)
        oldest = MIN(oldest, tree_date(json_array_get(visits, i), "date", oldest));
    g_autofree char *warning =
        g_strdup_printf("A visit on %s is long before this area was first planned, and compliance counts from it. If "
                        "that date is a slip, withdraw the report.",
                        date_text(oldest).text);
    if (area->roster_id && oldest < rows_integer(area->row, 0, AREA_FIRST_PUBLISHED_DAY) - SUSPECT_DAYS)
        put_string(out, "warning", warning);
}

static char *read_reports(Request *request, const Area *area, json_t *visits, bool is_from_list) {
    g_autoptr(Rows) items = items_ever(request->db, area->name);
    g_autoptr(json_t) places = json_object();
    g_autoptr(GHashTable) samplers = g_hash_table_new(g_str_hash, g_str_equal);
    for (int row = 0; row < rows_count(items); row++) {
        const char *kind = rows_text(items, row, ITEM_KIND), *id = rows_text(items, row, ITEM_ID),
                   *duties = rows_text(items, row, ITEM_BODY);
        if (g_str_equal(kind, "samplers"))
            g_hash_table_add(samplers, (char *)id);
        else if (!g_str_equal(kind, "laboratories") &&
                 (!json_object_get(places, id) || !rows_boolean(items, row, ITEM_IS_REMOVED)))
            json_object_set_new(places, id, duties ? json_loads(duties, 0, NULL) : json_null());
    }
    DaySpan dates = reports_duty_dates(visits, places);
    g_autofree char *text = dates.from <= dates.to ? visits_duties(request->db, area->name, date_text(dates.from).text,
                                                                   date_text(dates.to).text)
                                                   : NULL;
    g_autoptr(json_t) known = text ? json_loads(text, 0, NULL) : NULL;
    return reports_read(field_root(visits, &request->errors),
                        &(ReportContext){places, samplers, known, area->today, is_from_list});
}

void record_visits(Request *request, const Area *area, json_t *visits, bool is_from_list, GString *out) {
    g_autofree char *reports = read_reports(request, area, visits, is_from_list);
    if (request->errors.count > 0)
        return;
    Receipt receipt = visits_report(request->db, &area->hindsight, reports, caller_key_id(&request->caller));
    g_autofree char *example = receipt.example;
    if (receipt.surprises > 0) {
        g_autofree char *place = area_item_words(area, "locations", example);
        area_changed(area, false, (News){.kind = "report", .subject = example},
                     "The report of %s is not what the plan expected%s.", place,
                     receipt.surprises > 1 ? ", nor are others" : "");
    }
    put_integer(out, "accepted", (int64_t)json_array_size(visits));
    put_integer(out, "changed", receipt.changed);
    warn_of_old_dates(out, area, visits);
}
