/* Secrets that a scheduler hands to one sampler: a calendar's address, or the key to their own page. The route's kind
 * is the role. A phone's calendar can send no header, so its address is itself the secret. */
#include <string.h>

#include "api/roster/formats.h"
#include "api/text/dates.h"
#include "db/items.h"
#include "db/keys.h"
#include "server/clock.h"
#include "server/handlers/in_area.h"

enum { PAST_DAYS_SHOWN = 14 };

static void put_members(GString *out, const Key *key) {
    put_string(out, "id", key->id);
    put_string(out, "sampler", key->sampler);
    put_string(out, "created_at", key->created_at);
    put_string(out, "revoked_at", key->revoked_at);
}

static void put_link(GString *out, const void *key) {
    put_open(out, NULL, '{');
    put_members(out, key);
    put_close(out, '}');
}

static bool has_sampler(Db *db, const char *area, const char *id) {
    return items_find(db, area, ITEM_SAMPLER, id) != NULL;
}

void post_link(Request *request) {
    g_auto(Document) document = {0};
    const Area *area = request_document(request, &document) ? request_area_to_change(request) : NULL;
    if (!area)
        return;
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    Object body = object_open(field_required(field_root(document.root, &request->errors), "an object with a sampler"));
    Field field = field_required(object_field(&body, "sampler"), "the id of a sampler");
    const char *sampler = field_id(field, strings);
    object_close(&body);
    if (sampler && !has_sampler(request->db, area->name, sampler))
        field_error(field, "names \"%s\", which this area does not have; check the id", sampler);
    if (respond_if_errors(request))
        return;
    Secret secret = secret_new();
    g_autoptr(json_t) areas = json_pack("[s]", area->name);
    g_autofree char *areas_text = json_text(areas), *path = g_strconcat(request->path, "/", secret.id, NULL);
    g_autofree char *feed = g_strconcat("/v1/calendars/", secret.text, ".ics", NULL);
    const Key *key = keys_insert(request->db, &(NewKey){secret.id, secret_hash(secret.text).text, request->kind,
                                                        sampler, areas_text, sampler, true});
    if (!key)
        return;
    GString *out = g_string_new("{");
    put_members(out, key);
    bool is_calendar = g_str_equal(request->kind, "calendar");
    put_string(out, is_calendar ? "path" : "key", is_calendar ? feed : secret.text);
    respond_json(request, 201, g_string_append_c(out, '}'));
    respond_header(request, "Location", "%s", path);
    db_commit(request->db);
}

void list_links(Request *request) {
    Page page = request_query_page(request, USUAL_PAGE);
    const Area *area = respond_if_errors(request) ? NULL : request_area(request);
    if (!area)
        return;
    Keys keys = keys_list(request->db, area->name, request->kind, page);
    RESPOND_PAGE(request, keys, page, put_link);
}

void revoke_link(Request *request) {
    db_begin(request->db);
    if (!keys_revoke(request->db, request->parameters[1], request->parameters[0], request->kind))
        respond_problem(request, 404, "The area has no such link.");
    else if (db_commit(request->db))
        respond(request, 204, NULL, NULL);
}

void get_calendar(Request *request) {
    g_autofree char *secret = g_strndup(request->parameters[0], strcspn(request->parameters[0], "."));
    const Key *key = keys_find(request->db, secret_hash(secret).text).key;
    bool is_token = key && g_str_equal(key->role, "calendar");
    g_autoptr(json_t) areas = is_token ? json_loads(key->areas, 0, NULL) : NULL;
    const char *area = json_string_value(json_array_get(areas, 0));
    if (!is_token || !area) {
        respond_problem(request, 404,
                        "This calendar is unknown or has been revoked. Ask your scheduler for a new address.");
        return;
    }
    const Area *stored = area_open(request->db, area);
    const RosterFormat *format = roster_format_find("ics");
    if (stored && !stored->roster_id) {
        g_autoptr(GArray) none = g_array_new(false, false, 1);
        respond(request, 200, format->media_type, format->write(&(RosterText){.head = "{}", .tours = none}));
        respond_header(request, "Cache-Control", "private, no-cache");
        return;
    }
    DateText from = date_text((int)(clock_now() / SECONDS_PER_DAY) - PAST_DAYS_SHOWN);
    respond_published(request, area, (RosterView){{.from = from.text, .sampler = key->sampler}, format, false}, 0);
}
