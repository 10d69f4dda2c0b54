#include "db/disruptions.h"

#include "api/areas/disruption.h"
#include "api/roster/roster_text.h"
#include "api/text/dates.h"
#include "server/handlers/in_area.h"
#include "server/http/access.h"

/* Today it may have begun earlier than it was told of. On a day that has ended it changes nothing. */
static int64_t known_from(Request *request, const Area *area, const Disruption *disruption) {
    if (disruption->from_time_s < 0)
        return area->hindsight.moment;
    if (disruption->from != area->today || disruption->from_time_s > area->now_s)
        errors_add(&request->errors, "/from_time",
                   "is for one that began earlier today (it is %s on %s here); correct it or from, or leave it out",
                   clock_text(area->now_s).text, area->today_text);
    return area->hindsight.moment - area->now_s + disruption->from_time_s;
}

static void note_disruption(const Area *area, const json_t *stored, const char *verb) {
    bool is_of_location = tree_get(stored, "location");
    g_autofree char *subject = area_item_words(area, is_of_location ? "locations" : "samplers",
                                               tree_id(stored, is_of_location ? "location" : "sampler").text);
    const char *from = member_text(stored, "from"), *to = member_text(stored, "to");
    area_changed(area, false, (News){"disruption", member_text(stored, "id"), NULL, from, to},
                 "%s%s%s, %s to %s, was %s.", member_text(stored, "kind"), *subject ? " for " : "", subject, from, to,
                 verb);
}

static bool may_touch(Request *request, const json_t *disruption) {
    IdText sampler = tree_id(disruption, "sampler");
    return access_keeps_to_own(request,
                               g_str_equal(tree_id(disruption, "kind").text, "sampler_absent") ? sampler.text : NULL);
}

void post_disruption(Request *request) {
    g_auto(Document) body = {0}, definition = {0};
    g_autoptr(Area) area = request_document(request, &body) ? request_area_to_change(request) : NULL;
    if (area && caller_sampler(&request->caller) && !tree_get(body.root, "sampler"))
        json_object_set_new(body.root, "sampler", json_string(caller_sampler(&request->caller)));
    if (!area || !may_touch(request, body.root) || !area_load(area, "infinity", &definition))
        return;
    Disruption disruption = disruption_read(field_root(body.root, &request->errors), definition.root);
    int64_t moment = known_from(request, area, &disruption);
    if (respond_if_errors(request))
        return;
    g_autofree char *id = g_uuid_string_random();
    g_autoptr(json_t) stored = json_pack("{ss}", "id", id);
    json_object_update(stored, body.root);
    g_autofree char *text = json_text(stored), *path = area_path(area, "disruptions", id);
    disruptions_insert(request->db, area->name,
                       &(NewDisruption){id, disruption.kind, disruption.subject.text, date_text(disruption.from).text,
                                        date_text(disruption.to).text, text, moment});
    note_disruption(area, stored, "reported");
    if (disruption.from < area->today)
        json_object_set_new(stored, "warning",
                            json_string("It holds from now on. The days that have ended stay as they are; report their "
                                        "visits as missed if they were not made."));
    g_autofree char *answer = json_text(stored);
    respond_json(request, 201, g_string_new(answer));
    respond_header(request, "Location", "%s", path);
    db_commit(request->db);
}

static void put_disruption(GString *out, const Rows *rows, int row) {
    put_raw(out, NULL, rows_text(rows, row, DISRUPTION_BODY));
}

void list_disruptions(Request *request) {
    const char *from = request_query_date(request, "from");
    Page page = request_query_page(request, USUAL_PAGE);
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area(request);
    if (!area)
        return;
    g_autoptr(Rows) rows = disruptions_list(request->db, area->name, from, caller_sampler(&request->caller), page);
    respond_page_of_rows(request, rows, page, put_disruption);
}

/* Answers 404 and returns NULL if the path names none. */
static char *find_disruption(Request *request) {
    const char *id = request->parameters[1];
    char *body = g_uuid_string_is_valid(id) ? disruptions_body(request->db, request->parameters[0], id) : NULL;
    if (!body)
        respond_problem(request, 404, "The area has no such disruption. It may have been withdrawn.");
    return body;
}

void get_disruption(Request *request) {
    g_autofree char *body = find_disruption(request);
    if (body)
        respond_json(request, 200, g_string_new(body));
}

void delete_disruption(Request *request) {
    g_autoptr(Area) area = request_area_to_change(request);
    g_autofree char *body = area ? find_disruption(request) : NULL;
    if (!body)
        return;
    g_autoptr(json_t) stored = json_loads(body, 0, NULL);
    if (!may_touch(request, stored))
        return;
    disruptions_withdraw(request->db, area->name, request->parameters[1], area->hindsight.moment);
    note_disruption(area, stored, "withdrawn");
    respond(request, 204, NULL, NULL);
    db_commit(request->db);
}
