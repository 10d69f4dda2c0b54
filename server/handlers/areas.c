#include "db/areas.h"

#include "api/areas/definition.h"
#include "api/json/tree.h"
#include "api/text/dates.h"
#include "db/items.h"
#include "db/jobs.h"
#include "db/keys.h"
#include "server/areas/published_view.h"
#include "server/clock.h"
#include "server/handlers/in_area.h"
#include "server/http/limits.h"
#include "server/roads/roads.h"

enum { LONGEST_AREA_NAME = 256 };

static void put_listed_area(GString *out, const Rows *rows, int row) {
    put_open(out, NULL, '{');
    put_string(out, "id", rows_text(rows, row, 1));
    put_string(out, "roster_id", rows_text(rows, row, 2));
    if (rows_text(rows, row, 3))
        put_string(out, "name", rows_text(rows, row, 3));
    put_close(out, '}');
}

void list_areas(Request *request) {
    Page page = request_query_page(request, USUAL_PAGE);
    if (respond_if_errors(request))
        return;
    g_autofree char *among = caller_areas_text(&request->caller);
    g_autoptr(Rows) rows = areas_list(request->db, among, page);
    respond_page_of_rows(request, rows, page, put_listed_area);
}

static void put_nightly(GString *out, const Area *area) {
    Seconds due_s;
    int due_date = wall_clock_date(area->zone, rows_integer(area->row, 0, AREA_NIGHTLY_DUE), &due_s);
    const char *job_id = rows_text(area->row, 0, AREA_NIGHTLY_JOB);
    const Job *job = jobs_find(area->db, job_id);
    put_open(out, "nightly", '{');
    put_string(out, "next_at",
               rows_text(area->row, 0, AREA_NIGHTLY_DUE) ? wall_clock_text(area->zone, due_date, due_s).text : NULL);
    put_string(out, "last_date",
               rows_text(area->row, 0, AREA_NIGHTLY_DAY)
                   ? date_text((int)rows_integer(area->row, 0, AREA_NIGHTLY_DAY)).text
                   : NULL);
    if (job) {
        put_open(out, "last_job", '{');
        put_job_members(out, job);
        put_close(out, '}');
    }
    put_close(out, '}');
}

static void respond_area(Request *request, unsigned status, const Area *area, bool with_lists) {
    g_auto(Document) document = {0};
    if (!(with_lists ? area_load(area, NULL, &document) : area_load_settings(area, &document)))
        return;
    GString *out = g_string_new("");
    put_document(out, NULL, document.root, &document);
    put_open(g_string_truncate(out, out->len - 1), "status", '{');
    put_string(out, "today", area->today_text);
    put_string(out, "roster_id", area->roster_id);
    put_string(out, "published_until",
               area->published_end > area->today ? date_text(area->published_end - 1).text : NULL);
    put_stale(out, area);
    put_nightly(out, area);
    respond_json(request, status, g_string_append(out, "}}"));
    respond_header(request, "ETag", "%s", version_etag(rows_text(area->row, 0, AREA_VERSION)).text);
    respond_header(request, "Cache-Control", "no-store");
}

/* The rest may tell of other people. */
static void respond_area_to_sampler(Request *request, const Area *area) {
    g_autoptr(json_t) tree = json_pack("{sss{ssss?}}", "time_zone", rows_text(area->row, 0, AREA_TIME_ZONE), "status",
                                       "today", area->today_text, "roster_id", area->roster_id);
    GString *out = g_string_new("");
    put_tree(out, NULL, tree);
    respond_json(request, 200, out);
    respond_header(request, "ETag", "%s", version_etag(rows_text(area->row, 0, AREA_VERSION)).text);
    respond_header(request, "Cache-Control", "no-store");
}

void get_area(Request *request) {
    bool with_lists = !request_query(request, "lists").json || request_query_switch(request, "lists");
    if (with_lists && request->caller.role <= ROLE_DISPATCH) {
        respond_problem(request, 403, "A %s key may read an area only with lists=false.",
                        ROLE_NAMES[request->caller.role]);
        return;
    }
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area(request);
    if (area && caller_sampler(&request->caller))
        respond_area_to_sampler(request, area);
    else if (area)
        respond_area(request, 200, area, with_lists);
}

static void save(const Area *area, const Document *definition, const Input *input, AreaRunning running) {
    const char *zone = g_time_zone_get_identifier(input->zone);
    g_autofree char *settings = area_settings_text(definition);
    int changes = areas_save_settings(area->db, area->name,
                                      &(AreaSettings){settings, json_string_value(tree_get(definition->root, "name")),
                                                      zone, running.assumes_done, running.replans_on_change},
                                      area->today_text);
    g_autoptr(GString) losses = g_string_new("");
    for (const char *const *kind = ITEM_KINDS; *kind; kind++) {
        g_autofree char *items = area_items_text(json_object_get(definition->root, *kind));
        int removed;
        changes += items_replace(area->db, area->name, *kind, items, area->today_text, &removed);
        if (removed > 0)
            g_string_append_printf(losses, "%s %d of its %s", losses->len > 0 ? " and" : ", which removed", removed,
                                   *kind);
    }
    keys_revoke_leavers(area->db, area->name);
    if (changes > 0)
        area_changed(area, true, (News){.kind = "area"}, "The area's definition was replaced%s.", losses->str);
    /* A night that is due but has not started yet must survive an edit that leaves its time alone. */
    if (rows_text(area->row, 0, AREA_NIGHTLY_AT_S) &&
        rows_integer(area->row, 0, AREA_NIGHTLY_AT_S) == running.nightly_at_s &&
        strcmp(zone, rows_text(area->row, 0, AREA_TIME_ZONE)) == 0)
        return;
    g_autoptr(Area) saved = area_open(area->db, area->name, false);
    if (saved)
        areas_schedule_night(area->db, area->name, running.nightly_at_s,
                             area_next_night(saved, MAX(running.nightly_at_s, 0)));
}

/* Urgent requests outlive a new definition, so they have to suit it. */
static bool suits_open_requests(Request *request, const Area *area) {
    g_auto(Document) stored = {0};
    if (!area_load(area, "infinity", &stored) || json_array_size(json_object_get(stored.root, "requests")) == 0 ||
        request_validates(request, area, &stored))
        return true;
    respond_problem(request, 409, "An open urgent request does not suit this definition. Withdraw it first.");
    return false;
}

void put_area(Request *request) {
    const char *name = request->parameters[0];
    g_auto(Document) document = {0};
    if (strlen(name) > LONGEST_AREA_NAME) {
        respond_problem(request, 400, "An area's name may have up to %d bytes. Shorten it.", LONGEST_AREA_NAME);
        return;
    }
    if (!request_document(request, &document))
        return;
    g_autoptr(GTimeZone) zone =
        time_zone_open(tree_id(document.root, "time_zone").text[0] ? tree_id(document.root, "time_zone").text : "UTC");
    Seconds now_s;
    AreaRunning running;
    g_autoptr(Input) input =
        area_validate(&document, zone ? wall_clock_date(zone, clock_now(), &now_s) : 0, &running, &request->errors);
    roads_choose(input, request->db, true, &request->errors);
    limits_check_job(input, &request->errors);
    if (respond_if_errors(request))
        return;
    db_begin(request->db);
    bool is_new = areas_create(request->db, name);
    g_autoptr(Area) area = area_open(request->db, name, true);
    if (!area || !request_may_change(request, is_new ? NULL : version_etag(rows_text(area->row, 0, AREA_VERSION)).text))
        return;
    save(area, &document, input, running);
    g_autoptr(Area) saved = area_open(request->db, name, false);
    if (!saved || !suits_open_requests(request, saved))
        return;
    respond_area(request, is_new ? 201 : 200, saved, true);
    db_commit(request->db);
}

void delete_area(Request *request) {
    g_autoptr(Area) area = request_area_to_change(request);
    if (area && g_strcmp0(field_string(request_query(request, "confirm")), area->name) != 0)
        field_error(request_query(request, "confirm"),
                    "must repeat the area's id, as this deletes its record and rosters for good");
    if (!area || respond_if_errors(request) ||
        !request_may_change(request, version_etag(rows_text(area->row, 0, AREA_VERSION)).text))
        return;
    areas_delete(request->db, area->name);
    keys_revoke_leavers(request->db, area->name);
    keys_tell_daemons(request->db);
    request->published_area = g_strdup(area->name);
    respond(request, 204, NULL, NULL);
    db_commit(request->db);
}
