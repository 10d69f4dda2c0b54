#include "db/publications.h"

#include "api/text/dates.h"
#include "db/areas.h"
#include "db/disruptions.h"
#include "db/jobs.h"
#include "server/areas/publishing.h"
#include "server/handlers/in_area.h"

static void put_members(GString *out, const Rows *rows, int row) {
    put_string(out, "roster_id", rows_text(rows, row, PUBLICATION_ROSTER_ID));
    put_string(out, "start_date", rows_text(rows, row, PUBLICATION_START_DATE));
    put_integer(out, "days", rows_integer(rows, row, PUBLICATION_DAYS));
    put_string(out, "published_at", rows_text(rows, row, PUBLICATION_AT));
    put_string(out, "in_force_from", rows_text(rows, row, PUBLICATION_FIRST_DAY));
}

static void put_publication(GString *out, const Rows *rows, int row) {
    put_open(out, NULL, '{');
    put_members(out, rows, row);
    put_close(out, '}');
}

void list_publications(Request *request) {
    Page page = request_query_page(request, USUAL_PAGE);
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area(request);
    if (!area)
        return;
    g_autoptr(Rows) rows = publications_list(request->db, area->name, page);
    respond_page_of_rows(request, rows, page, put_publication);
}

/* Returns false once it has answered. */
static bool publish_if_allowed(Request *request, const Area *area, Field id, bool is_forced, GString *out) {
    const char *roster_id = json_string_value(id.json);
    const Job *job = g_uuid_string_is_valid(roster_id) ? jobs_find_by_roster(request->db, roster_id) : NULL;
    if (!job || g_strcmp0(job->area, area->name) != 0)
        field_error(id, "is not a roster of this area; give the roster_id of one of its jobs");
    else if (job->is_what_if)
        respond_problem(
            request, 409,
            "That roster is a what-if, whose changes were not stored. Make them in the area, and plan again.");
    else if (job->data_version != rows_integer(area->row, 0, AREA_DATA_VERSION) && !is_forced)
        respond_problem(request, 409,
                        "The area has changed since that roster was planned. Plan again, or send \"force\": true to "
                        "publish it all the same.");
    if (respond_if_errors(request) || !job || request->response.status != 0)
        return false;
    Publishable days = publishable_days(area, job, roster_id);
    if (days.first > days.days.to) {
        respond_problem(request, 409, "That roster ends on %s, so none of its days can still be changed. Plan again.",
                        date_text(days.days.to).text);
        return false;
    }
    publish_days(area, roster_id, days);
    if (is_forced)
        disruptions_imply(request->db, area->name, area->today_text, area->hindsight.moment);
    if (days.first > MAX(days.days.from, area->today))
        put_string(out, "warning",
                   "Today has gone otherwise than in this roster, so today's tours stay as they are. A job with "
                   "\"publish\": true mends today as well.");
    request->published_area = g_strdup(area->name);
    return true;
}

static bool is_newest_and_whole(const Area *area, const char *roster_id) {
    if (g_strcmp0(roster_id, rows_text(area->row, 0, AREA_ROSTER_ID)) != 0)
        return false;
    return rosters_span(area->db, roster_id).to < area->published_end;
}

void publish_roster(Request *request) {
    g_auto(Document) document = {0};
    if (!request_document(request, &document))
        return;
    Object body = object_open(field_root(document.root, &request->errors));
    Field id = field_required(object_field(&body, "roster_id"), "the roster_id of one of this area's jobs");
    const char *roster_id = field_string(id);
    bool is_forced = field_boolean(object_field(&body, "force"), false);
    object_close(&body);
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area_to_change(request);
    if (!area)
        return;
    g_autoptr(GString) out = g_string_new("{");
    if (is_newest_and_whole(area, roster_id))
        put_string(out, "warning", "This roster was the last to be published, so nothing has changed.");
    else if (!publish_if_allowed(request, area, id, is_forced, out))
        return;
    g_autoptr(Rows) latest = publications_list(request->db, area->name, (Page){0, 1});
    put_members(out, latest, 0);
    respond_json(request, 200, g_string_append_c(g_steal_pointer(&out), '}'));
    db_commit(request->db);
}

void withdraw_days(Request *request) {
    Field field = field_required(request_query(request, "from"), "the first day to withdraw");
    int from = field_date(field, NO_DATE);
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area_to_change(request);
    if (area && from <= area->today)
        field_error(field, "must be after today (%s here); to cancel today's tours, post a disruption",
                    area->today_text);
    if (!area || respond_if_errors(request))
        return;
    if (from < area->published_end) {
        publications_withdraw(request->db, area->name, date_text(from).text);
        areas_touch(request->db, area->name, false);
    }
    int night_at_s = (int)rows_integer(area->row, 0, AREA_NIGHTLY_AT_S);
    if (area_night_is_far_off(area))
        areas_schedule_night(request->db, area->name, night_at_s, area_next_night(area, night_at_s));
    request->published_area = g_strdup(area->name);
    respond(request, 204, NULL, NULL);
    db_commit(request->db);
}
