#include "api/dates.h"
#include "server/handlers/handlers.h"
#include "server/roster_store.h"

static const char *query_date(Request *request, const char *name) {
    Field field = request_query(request, name);
    return field_date(field, NO_DATE) != NO_DATE ? json_string_value(field.json) : NULL;
}

static TourFilter read_filter(Request *request) {
    const char *date = query_date(request, "date");
    TourFilter filter = {query_date(request, "from"), query_date(request, "to"),
                         field_string(request_query(request, "sampler"))};
    if (date && (filter.from || filter.to))
        field_error(request_query(request, "date"), "cannot be given with from or to; use one or the other");
    else if (filter.from && filter.to && g_strcmp0(filter.to, filter.from) < 0)
        field_error(request_query(request, "to"), "is before from; swap them");
    if (date)
        filter.from = filter.to = date;
    return filter;
}

void get_roster(Request *request) {
    const char *id = request->parameters[0];
    TourFilter filter = read_filter(request);
    const RosterFormat *format =
        roster_format_find(ROSTER_FORMAT_NAMES[field_choice(request_query(request, "format"), ROSTER_FORMAT_NAMES, 0)]);
    if (respond_if_errors(request))
        return;
    g_autofree char *view = g_strjoin("\n", id, format->name, filter.from ? filter.from : "",
                                      filter.to ? filter.to : "", filter.sampler ? filter.sampler : "", NULL);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, view, -1);
    g_autofree char *etag = g_strdup_printf("\"%.32s\"", digest);
    bool is_cached = request_lists_etag(request, "if-none-match", etag), is_id = g_uuid_string_is_valid(id);
    g_autoptr(RosterText) roster = is_id && !is_cached ? roster_load(request->db, id, &filter) : NULL;
    if (roster) {
        respond(request, 200, format->media_type, format->write(roster));
    } else if (is_id && is_cached && rosters_exists(request->db, id)) {
        respond(request, 304, NULL, NULL);
    } else {
        respond_problem(request, 404, "There is no such roster. A job that has succeeded gives its roster_id.");
        return;
    }
    respond_header(request, "ETag", "%s", etag);
    respond_header(request, "Cache-Control", "private, no-cache");
}
