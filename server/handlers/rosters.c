#include "db/publications.h"
#include "server/handlers/in_area.h"
#include "server/roster_store.h"

static TourFilter read_filter(Request *request) {
    TourFilter filter = {.sampler = field_string(request_query(request, "sampler"))};
    request_query_span(request, &filter.from, &filter.to);
    return filter;
}

static const RosterFormat *read_format(Request *request) {
    return roster_format_find(
        ROSTER_FORMAT_NAMES[field_choice(request_query(request, "format"), ROSTER_FORMAT_NAMES, 0)]);
}

static char *view_etag(const char *content, const RosterFormat *format, const TourFilter *filter) {
    g_autofree char *view =
        g_strjoin("\n", content, format->name, filter->from ? filter->from : "", filter->to ? filter->to : "",
                  filter->sampler ? filter->sampler : "", filter->text, NULL);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, view, -1);
    return g_strdup_printf("\"%.32s\"", digest);
}

static void respond_roster(Request *request, const RosterText *roster, const RosterFormat *format) {
    GString *body = format->write(roster);
    if (!body) {
        respond_problem(request, 500,
                        "The daemon cannot write temporary files. Its operator should make room in TMPDIR.");
        return;
    }
    respond(request, 200, format->media_type, body);
    if (format->is_file)
        respond_header(request, "Content-Disposition", "attachment; filename=\"roster.%s\"", format->name);
}

void get_roster(Request *request) {
    const char *id = request->parameters[0];
    TourFilter filter = read_filter(request);
    const RosterFormat *format = read_format(request);
    if (respond_if_errors(request))
        return;
    const char *location = field_string(request_query(request, "location"));
    g_autoptr(GString) stop = g_string_new("{\"kind\":\"location\"");
    put_string(stop, "id", location);
    filter.text = location ? stop->str : NULL;
    g_autofree char *etag = view_etag(id, format, &filter);
    bool is_cached = request_lists_etag(request, "if-none-match", etag), is_id = g_uuid_string_is_valid(id);
    g_autoptr(RosterText) roster = is_id && !is_cached ? roster_load(request->db, id, &filter) : NULL;
    if (roster) {
        respond_roster(request, roster, format);
    } else if (is_id && is_cached && rosters_exists(request->db, id)) {
        respond(request, 304, NULL, NULL);
    } else {
        respond_problem(request, 404, "There is no such roster. A job that has succeeded gives its roster_id.");
        return;
    }
    respond_header(request, "ETag", "%s", etag);
    respond_header(request, "Cache-Control", "private, no-cache");
}

/* A filtered view is tagged by its tours alone, so a re-plan that leaves them be wakes nobody. The summary beside them
 * may differ, which makes the tag a weak one. */
static char *tag_area_view(Request *request, const char *area, const TourFilter *filter, const RosterFormat *format,
                           char **roster_id) {
    g_autoptr(Rows) view = publications_view_digest(request->db, area, filter);
    *roster_id = g_strdup(rows_text(view, 0, 0));
    if (rows_count(view) == 0)
        respond_no_area(request);
    else if (!*roster_id)
        respond_problem(request, 404,
                        "The area has no published roster yet. Post a job for it with \"publish\": true.");
    bool is_filtered = filter->from || filter->to || filter->sampler;
    return *roster_id ? view_etag(is_filtered ? rows_text(view, 0, 1) : *roster_id, format, filter) : NULL;
}

void respond_published(Request *request, const char *area, TourFilter filter, const RosterFormat *format,
                       double wait_s) {
    g_autofree char *roster_id = NULL, *etag = tag_area_view(request, area, &filter, format, &roster_id);
    if (!etag || request_lists_etag(request, "if-none-match", etag)) {
        request_wait(request, wait_s);
        if (etag)
            respond(request, 304, NULL, NULL);
    } else {
        /* Most polls end above, in one query. The rest read the tag again, at the same moment as the tours. */
        db_begin_reading(request->db);
        g_free(roster_id);
        g_free(etag);
        etag = tag_area_view(request, area, &filter, format, &roster_id);
        g_autoptr(RosterText) roster =
            etag ? roster_join(request->db, roster_id, publications_view(request->db, area, &filter)) : NULL;
        if (roster)
            respond_roster(request, roster, format);
    }
    if (!etag)
        return;
    respond_header(request, "ETag", "%s%s", filter.from || filter.to || filter.sampler ? "W/" : "", etag);
    respond_header(request, "Cache-Control", "private, no-cache");
}

void get_area_roster(Request *request) {
    TourFilter filter = read_filter(request);
    const RosterFormat *format = read_format(request);
    double wait_s = request_query_wait(request);
    if (!respond_if_errors(request))
        respond_published(request, request->parameters[0], filter, format, wait_s);
}
