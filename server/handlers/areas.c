/* An area as a whole. */
#include "db/areas.h"

#include "api/text/dates.h"
#include "db/items.h"
#include "db/jobs.h"
#include "db/keys.h"
#include "db/webhooks.h"
#include "server/areas/announcing.h"
#include "server/areas/area_definition.h"
#include "server/areas/editing.h"
#include "server/areas/published_view.h"
#include "server/areas/standing_items.h"
#include "server/clock.h"
#include "server/handlers/area_webhooks.h"
#include "server/handlers/dated_definition.h"
#include "server/handlers/dated_edits.h"
#include "server/handlers/in_area.h"
#include "server/http/limits.h"
#include "server/roads/roads.h"

enum { LONGEST_AREA_NAME = 256 };

static void put_listed_area(GString *out, const void *item) {
    const ListedArea *area = item;
    put_open(out, NULL, '{');
    put_string(out, "id", area->name);
    put_string(out, "roster_id", area->roster_id);
    if (area->label)
        put_string(out, "name", area->label);
    put_close(out, '}');
}

void list_areas(Request *request) {
    Page page = request_query_page(request, USUAL_PAGE);
    if (respond_if_errors(request))
        return;
    g_autofree char *among = caller_areas_text(&request->caller);
    RESPOND_PAGE(request, areas_list(request->db, among, page), page, put_listed_area);
}

/* 0 is written as null. */
static void put_instant(GString *out, const char *key, const Area *area, int64_t instant) {
    Seconds seconds;
    int date = wall_clock_date(area->zone, instant, &seconds);
    put_string(out, key, instant != 0 ? wall_clock_text(area->zone, date, seconds).text : NULL);
}

static void put_nightly(GString *out, const Area *area) {
    const Nightly *nightly = &area->stored->nightly;
    put_open(out, "nightly", '{');
    put_instant(out, "next_at", area, nightly->due);
    put_date(out, "last_date", nightly->last_date);
    if (nightly->failures > 0) {
        put_integer(out, "failures", nightly->failures);
        put_instant(out, "retry_at", area, nightly->retry_due);
    }
    const Job *job = nightly->job_id ? jobs_find(area->db, nightly->job_id) : NULL;
    if (job) {
        put_open(out, "last_job", '{');
        put_job_members(out, job);
        put_close(out, '}');
    }
    put_close(out, '}');
}

static void put_status(GString *out, const Area *area) {
    put_open(out, "status", '{');
    put_string(out, "today", area->today_text);
    put_string(out, "roster_id", area->roster_id);
    put_date(out, "published_until", area->published_end > area->today ? area->published_end - 1 : NO_DATE);
    put_stale(out, area);
    put_nightly(out, area);
    put_webhook_states(out, area);
    put_close(out, '}');
}

/* The last two are left out where they are empty. */
static void put_lists(GString *out, const Area *area) {
    StoredItems items = area_standing_items(area, items_defined(area->db, area->name));
    for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++) {
        StoredItems own = items;
        ARRAY_KEEP(area->arena, own, item, item->kind == kind);
        if (own.count == 0 && kind > ITEM_LOCATION)
            continue;
        put_open(out, ITEM_LISTS[kind], '[');
        ARRAY_EACH (item, own)
            put_raw(out, NULL, item->latest.body);
        put_close(out, ']');
    }
}

/* `out` is the answer, with its object still open. */
static void respond_with_version(Request *request, unsigned status, const Area *area, GString *out) {
    respond_json(request, status, g_string_append_c(out, '}'));
    respond_header(request, "ETag", "%s", area_etag(area).text);
    respond_header(request, "Cache-Control", "no-store");
}

static void respond_area(Request *request, unsigned status, const Area *area, bool with_lists) {
    const char *settings = areas_settings(area->db, area->name);
    if (!settings)
        return;
    if (!g_str_has_prefix(settings, "{") || !g_str_has_suffix(settings, "}")) {
        db_fail(area->db, DB_BROKEN, "an area's stored settings are not JSON");
        return;
    }
    GString *out = g_string_new_len(settings, (gssize)strlen(settings) - 1);
    if (with_lists)
        put_lists(out, area);
    put_status(out, area);
    respond_with_version(request, status, area, out);
}

/* The rest may tell of other people. */
static void respond_area_to_sampler(Request *request, const Area *area) {
    GString *out = g_string_new("{");
    put_string(out, "time_zone", area->stored->time_zone);
    put_open(out, "status", '{');
    put_string(out, "today", area->today_text);
    put_string(out, "roster_id", area->roster_id);
    put_close(out, '}');
    respond_with_version(request, 200, area, out);
}

void get_area(Request *request) {
    bool with_lists = !request_query(request, "lists").json || request_query_switch(request, "lists");
    if (with_lists && request->caller.role <= ROLE_DISPATCH) {
        respond_problem(request, 403, "A %s key may read an area only with lists=false.",
                        ROLE_NAMES[request->caller.role]);
        return;
    }
    const Area *area = respond_if_errors(request) ? NULL : request_area(request);
    if (area && caller_sampler(&request->caller))
        respond_area_to_sampler(request, area);
    else if (area)
        respond_area(request, 200, area, with_lists);
}

/* Before the area is locked, or has been made. */
static void validate_new_definition(Request *request, Definition *definition) {
    const Area *area = area_open(request->db, request->parameters[0]);
    if (area)
        area_excuse_made_requests(area, definition);
    g_autoptr(GTimeZone) zone = time_zone_open(definition->problem.time_zone);
    Seconds now_s;
    int today = zone ? wall_clock_date(zone, area ? area->instant : clock_now(), &now_s) : 0;
    g_autoptr(Input) input = definition_validate(db_arena(request->db), definition, today, &request->errors);
    roads_choose(input, request->db, true, &request->errors);
    limits_check_job(input, &request->errors);
    request_check_webhooks(request, definition->running.webhooks);
}

static void note_replacement(const Area *area, const Replacement *replacement) {
    g_autoptr(GString) losses = g_string_new("");
    for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
        if (replacement->removed[kind] > 0)
            g_string_append_printf(losses, "%s %d of its %s", losses->len > 0 ? " and" : ", which removed",
                                   replacement->removed[kind], ITEM_LISTS[kind]);
    area_changed(area, stale_cause_of("area", NULL), "The area's definition was replaced%s.", losses->str);
}

/* Urgent requests outlive a new definition, so they have to suit it. Returns false once it has answered. */
static bool finish_replacement(Request *request, const Replacement *replacement) {
    const Area *area = area_open(request->db, request->parameters[0]);
    const Definition *stored = area ? area_load_to_edit(area, &request->errors) : NULL;
    if (!stored)
        return false;
    if (stored->problem.requests.count > 0 && !request_validates(request, area, stored)) {
        respond_problem(request, 409, "An open urgent request does not suit this definition. Withdraw it first.");
        return false;
    }
    if (!request_keeps_coming_changes(request, area))
        return false;
    note_replacement(area, replacement);
    area_edited(area, stored);
    return true;
}

void put_area(Request *request) {
    Db *db = request->db;
    const char *name = request->parameters[0];
    g_auto(Document) document = {0};
    if (strlen(name) > LONGEST_AREA_NAME) {
        respond_problem(request, 400, "An area's name may have up to %d bytes. Shorten it.", LONGEST_AREA_NAME);
        return;
    }
    if (!request_document(request, &document))
        return;
    g_autofree char *settings = definition_settings_text(&document);
    Definition definition = definition_read(db_arena(db), &document, &request->errors);
    validate_new_definition(request, &definition);
    if (respond_if_errors(request))
        return;
    db_begin(db);
    bool is_new = areas_create(db, name);
    const Area *area = area_open_locked(db, name);
    if (!area || !request_may_change(request, is_new ? NULL : area_etag(area).text))
        return;
    int from = request_effective_from(request, area->today, NULL);
    Replacement replacement = {0};
    if (from > area->today)
        replacement.changed = request_put_dated_definition(request, area, &definition, settings, from);
    else if (request->errors.count == 0)
        replacement = area_replace_definition(area, &definition, settings);
    if (respond_if_errors(request) || (replacement.changed > 0 && !finish_replacement(request, &replacement)))
        return;
    webhooks_subscribe(db, name, definition.running.webhooks);
    area = area_open(db, name);
    if (area)
        respond_area(request, is_new ? 201 : 200, area, true);
    db_commit(db);
}

void delete_area(Request *request) {
    const Area *area = request_area_to_change(request);
    if (area && g_strcmp0(field_string(request_query(request, "confirm")), area->name) != 0)
        field_error(request_query(request, "confirm"),
                    "must repeat the area's id, as this deletes its record and rosters for good");
    if (!area || respond_if_errors(request) || !request_may_change(request, area_etag(area).text))
        return;
    announce_deletion(area);
    webhooks_close(request->db, area->name);
    areas_delete(request->db, area->name);
    keys_revoke_leavers(request->db, area->name);
    keys_tell_daemons(request->db);
    request->published_area = g_strdup(area->name);
    respond(request, 204, NULL, NULL);
    db_commit(request->db);
}
