#include "api/roster/formats.h"
#include "api/text/dates.h"
#include "api/text/words.h"
#include "db/published_tours.h"
#include "server/areas/published_view.h"
#include "server/areas/roster_store.h"
#include "server/handlers/download.h"
#include "server/handlers/in_area.h"
#include "server/http/access.h"
#include "server/roads/map.h"

enum { DIGEST_DIGITS_DROPPED = 16 };

/* Only JSON has a head to leave out. */
static RosterView read_view(Request *request) {
    RosterView view = {.filter.sampler = field_string(request_query(request, "sampler"))};
    request_query_span(request, &view.filter.from, &view.filter.to);
    view.format =
        roster_format_find(ROSTER_FORMAT_NAMES[field_choice(request_query(request, "format"), ROSTER_FORMAT_NAMES, 0)]);
    view.lacks_head = request_query(request, "head").json && !request_query_switch(request, "head") &&
                      g_str_equal(view.format->name, "json");
    return view;
}

static char *view_etag(const char *content, const RosterView *view) {
    const TourFilter *filter = &view->filter;
    const char *form = view->lacks_head                                             ? "tours"
                       : map_in_use() && g_str_equal(view->format->name, "geojson") ? map_in_use()->digest.text
                                                                                    : view->format->name;
    g_autofree char *name =
        g_strjoin("\n", content, form, filter->from ? filter->from : "", filter->to ? filter->to : "",
                  filter->sampler ? filter->sampler : "", filter->text, NULL);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, name, -1);
    return g_strdup_printf("\"%.32s\"", digest);
}

static void respond_roster(Request *request, const RosterText *roster, const RosterFormat *format) {
    GString *body = map_write_roster(format, roster);
    if (!body) {
        respond_no_temporary_files(request);
        return;
    }
    respond(request, 200, format->media_type, body);
    if (format->is_file)
        respond_header(request, "Content-Disposition", "attachment; filename=\"roster.%s\"", format->name);
}

void get_roster(Request *request) {
    const char *id = request->parameters[0];
    RosterView view = read_view(request);
    if (respond_if_errors(request))
        return;
    const char *location = field_string(request_query(request, "location"));
    g_autoptr(GString) stop = g_string_new("{\"kind\":\"location\"");
    put_string(stop, "id", location);
    view.filter.text = location ? stop->str : NULL;
    g_autofree char *etag = view_etag(id, &view);
    bool is_cached = request_lists_etag(request, "if-none-match", etag), is_id = g_uuid_string_is_valid(id);
    g_autoptr(RosterText) roster =
        is_id && !is_cached ? roster_load(request->db, id, &view.filter, !view.lacks_head) : NULL;
    if (roster) {
        respond_roster(request, roster, view.format);
    } else if (is_id && is_cached && rosters_exists(request->db, id)) {
        respond(request, 304, NULL, NULL);
    } else {
        respond_problem(request, 404, "There is no such roster. A job that has succeeded gives its roster_id.");
        return;
    }
    respond_header(request, "ETag", "%s", etag);
    respond_header(request, "Cache-Control", "private, no-cache");
}

static bool is_filtered(const RosterView *view) {
    return view->filter.from || view->filter.to || view->filter.sampler || view->lacks_head;
}

/* A filtered view is tagged by its tours alone, so a re-plan that leaves them be wakes nobody. The summary beside them
 * may differ, which makes the tag a weak one. */
static char *tag_area_view(const Area *area, const RosterView *view, StoredTours tours) {
    if (!is_filtered(view)) {
        g_autofree char *state = g_strdup_printf("%" G_GINT64_FORMAT "%s%s%s%s", area->stored->publication,
                                                 area->roster_id, area->today_text, date_text(area->published_end).text,
                                                 area_night_is_under_way(area) ? " overnight" : "");
        return view_etag(state, view);
    }
    /* A sum is the same in any order, and each digest covers its tour's date and sampler. */
    guint64 sum = 0;
    ARRAY_EACH (tour, tours)
        sum += g_ascii_strtoull(tour->digest + DIGEST_DIGITS_DROPPED, NULL, 16) ^ g_str_hash(tour->visit_ids);
    g_autofree char *content = g_strdup_printf("%" G_GINT64_FORMAT, (gint64)sum);
    return view_etag(content, view);
}

void respond_published(Request *request, const char *name, RosterView view, double wait_s) {
    db_begin_reading(request->db);
    const Area *area = area_open(request->db, name);
    if (!area || !area->roster_id) {
        if (area)
            respond_problem(request, 404,
                            "The area has no published roster yet. Post a job for it with \"publish\": true.");
        else
            respond_no_area(request);
        request_wait(request, wait_s);
        return;
    }
    TourFilter days = view.filter;
    int night = NO_DATE;
    if (!days.from && !(days.to && strcmp(days.to, area->today_text) < 0)) {
        days.from = area->today_text;
        night = area_night_is_under_way(area) ? area->first_open_day : NO_DATE;
    }
    /* A caller who has no tag is sure to need the tours, so one query serves. */
    bool needs_tours = !request_header(request, "if-none-match");
    StoredTours tours = {0};
    if (needs_tours || is_filtered(&view))
        tours = published_tours_view(request->db, name, &days, night, needs_tours);
    g_autofree char *etag = tag_area_view(area, &view, tours);
    if (request_lists_etag(request, "if-none-match", etag)) {
        respond(request, 304, NULL, NULL);
        request_wait(request, wait_s);
    } else {
        if (!needs_tours)
            tours = published_tours_view(request->db, name, &days, night, true);
        g_autoptr(RosterText) roster = published_roster(area, tours, !view.lacks_head);
        if (roster)
            respond_roster(request, roster, view.format);
    }
    request->holds_until = area_day_ends_at(area);
    respond_header(request, "ETag", "%s%s", is_filtered(&view) ? "W/" : "", etag);
    respond_header(request, "Cache-Control", "private, no-cache");
}

/* The head tells of other people, and so do the formats that show it. */
static bool keep_to_own_tours(Request *request, RosterView *view) {
    const char *own = caller_sampler(&request->caller);
    if (!own)
        return true;
    view->filter.sampler = view->filter.sampler ? view->filter.sampler : own;
    view->lacks_head = g_str_equal(view->format->name, "json");
    return access_keeps_to_own(
        request, word_position("json csv ics geojson", view->format->name) >= 0 ? view->filter.sampler : NULL);
}

void get_area_roster(Request *request) {
    RosterView view = read_view(request);
    double wait_s = request_query_wait(request);
    if (!respond_if_errors(request) && keep_to_own_tours(request, &view))
        respond_published(request, request->parameters[0], view, wait_s);
}
