#include "server/handlers/compliance_query.h"

#include "api/items/labels.h"
#include "api/text/dates.h"
#include "db/items.h"

StoredItems request_locations(Request *request, const Area *area) {
    const char *id = field_string(request_query(request, "location"));
    if (!id)
        return items_all_locations(request->db, area->name);
    StoredItems items = items_with_ids(request->db, area->name, (Names){.items = &id, .count = 1});
    ARRAY_KEEP(area->arena, items, item, item->kind == ITEM_LOCATION);
    if (items.count == 0)
        field_error(request_query(request, "location"), "names a location that this area has never had; check the id");
    return items;
}

void put_site_meta(GString *out, const LocationRecord *location, const DutyRecord *duty) {
    if (identity_meta(&location->identity))
        put_tree(out, "meta", identity_meta(&location->identity));
    if (duty && identity_meta(&duty->identity))
        put_tree(out, "duty_meta", identity_meta(&duty->identity));
}

static json_t *closed_object(GString *text) {
    put_close(text, '}');
    return json_loads(text->str, 0, NULL);
}

/* A CSV file has no other place than its rows in which to name its period. */
void report_file_add(TableWriter *writer, DaySpan period, GString *row) {
    put_date(row, "report_from", period.from);
    put_date(row, "report_to", period.to);
    g_autoptr(json_t) cells = closed_object(row);
    table_writer_add(writer, cells);
}

void respond_report_file(Request *request, const Area *area, TableWriter *writer, const char *name, DaySpan period,
                         GString *about) {
    g_autoptr(GString) title = g_string_new(name);
    if (period.from != NO_DATE)
        g_string_append_printf(title, "-%s", date_text(period.from).text);
    g_string_append_printf(title, "-to-%s-made", date_text(period.to).text);
    respond_download(request, area, writer, title->str, closed_object(about));
}
