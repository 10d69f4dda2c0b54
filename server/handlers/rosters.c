#include "api/roster/formats.h"
#include "db/publications.h"
#include "server/areas/roster_store.h"
#include "server/handlers/in_area.h"

enum { DIGEST_DIGITS_DROPPED = 16 };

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
static char *tag_area_view(const Rows *view, const TourFilter *filter, const RosterFormat *format) {
    const char *roster_id = rows_text(view, 0, VIEW_ROSTER_ID);
    if (!roster_id || !(filter->from || filter->to || filter->sampler))
        return roster_id ? view_etag(roster_id, format, filter) : NULL;
    /* A sum is the same in any order, and each digest covers its tour's date and sampler. */
    guint64 sum = 0;
    for (int row = 0; rows_text(view, row, VIEW_DIGEST); row++)
        sum += g_ascii_strtoull(rows_text(view, row, VIEW_DIGEST) + DIGEST_DIGITS_DROPPED, NULL, 16);
    return view_etag(integer_text((int64_t)sum).text, format, filter);
}

void respond_published(Request *request, const char *area, TourFilter filter, const RosterFormat *format,
                       double wait_s) {
    /* Most polls find nothing new, and need only the digests. One that was woken most likely finds something. */
    bool expects_same = request_header(request, "if-none-match") && !request->has_waited;
    g_autoptr(Rows) view = (expects_same ? publications_view_digest : publications_view)(request->db, area, &filter);
    g_autofree char *etag = tag_area_view(view, &filter, format);
    if (etag && expects_same && !request_lists_etag(request, "if-none-match", etag)) {
        rows_free(view);
        g_free(etag);
        etag = tag_area_view(view = publications_view(request->db, area, &filter), &filter, format);
    }
    if (rows_count(view) == 0) {
        respond_no_area(request);
    } else if (!etag) {
        respond_problem(request, 404,
                        "The area has no published roster yet. Post a job for it with \"publish\": true.");
    } else if (request_lists_etag(request, "if-none-match", etag)) {
        respond(request, 304, NULL, NULL);
    } else {
        g_autofree char *roster_id = g_strdup(rows_text(view, 0, VIEW_ROSTER_ID));
        g_autoptr(RosterText) roster = roster_join(request->db, roster_id, g_steal_pointer(&view));
        if (roster)
            respond_roster(request, roster, format);
    }
    if (!etag || request->response.status == 304)
        request_wait(request, wait_s);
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
