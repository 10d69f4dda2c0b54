#include "server/http/access.h"

#include <string.h>

#include "api/json/json_text.h"
#include "db/changes.h"
#include "db/jobs.h"
#include "db/keys.h"
#include "server/http/listen_socket.h"
#include "server/http/origins.h"

enum { LONGEST_RECORDED_BODY = 4096, LARGEST_SAMPLER_BODY_KB = 256 };

static bool allows_keyless;

void access_allow_keyless(bool is_on_loopback) {
    allows_keyless = is_on_loopback;
}

/* Any web page can send requests to loopback, under its own origin or under a name that it has pointed there. */
static bool is_from_this_machine(const Request *request) {
    const char *host = request_header(request, "host"), *origin = request_header(request, "origin");
    if (request->is_forwarded)
        return false;
    if (!host)
        return !origin;
    g_autofree char *lower = g_ascii_strdown(host, -1);
    const char *colon = strrchr(lower, ':');
    g_autofree char *with_port = g_strconcat(lower, colon && !strchr(colon, ']') ? "" : ":80", NULL);
    const char *origin_host = origin ? strstr(origin, "://") : NULL;
    Address address;
    return address_parse(with_port, &address) && address_is_loopback(&address) &&
           (!origin || origins_name(origin) || (origin_host && g_ascii_strcasecmp(origin_host + 3, host) == 0));
}

bool access_identify(Request *request) {
    const char *header = request_header(request, "authorization");
    const char *secret =
        header && g_ascii_strncasecmp(header, "Bearer ", 7) == 0 ? header + 7 + strspn(header + 7, " ") : "";
    KeyLookup found = keys_find(request->db, secret_hash(secret).text);
    const Key *key = found.key;
    Caller *caller = &request->caller;
    caller_assign(caller, &(Caller){.role = key ? role_named(key->role) : ROLE_NONE});
    if (key && caller->role != ROLE_NONE) {
        g_strlcpy(caller->key_id, key->id, sizeof caller->key_id);
        if (caller->role == ROLE_SAMPLER)
            g_strlcpy(caller->sampler.text, key->sampler, sizeof caller->sampler.text);
        if (key->areas)
            caller->areas = json_loads(key->areas, 0, NULL);
    } else if (found.is_keyless && allows_keyless) {
        if (!is_from_this_machine(request)) {
            respond_problem(request, 403,
                            "With no keys, the daemon answers only under localhost or a loopback address, to its own "
                            "pages, and through no proxy. "
                            "To reach it otherwise, make a key with \"roundsman keys create\".");
            return false;
        }
        caller->role = ROLE_ADMIN;
    }
    return true;
}

static const char *area_in_path(const Request *request) {
    return g_str_has_prefix(request->route->pattern, "/v1/areas/") ? request->parameters[0] : NULL;
}

static bool is_in_scope(const Request *request) {
    const Route *route = request->route;
    const char *id = request->parameters[0];
    if (!request->caller.areas)
        return true;
    if (route->spans_areas || area_in_path(request))
        return caller_covers(&request->caller, area_in_path(request));
    if (!id || !request->db || !g_uuid_string_is_valid(id))
        return true;
    bool names_job = g_str_has_prefix(route->pattern, "/v1/jobs/");
    const Job *job = names_job ? jobs_find(request->db, id) : jobs_find_by_roster(request->db, id);
    return caller_covers(&request->caller, job ? job->area : NULL);
}

bool access_permits(Request *request) {
    static const Role needed[] = {
        [FOR_SCHEDULERS] = ROLE_SCHEDULER, [FOR_DISPATCH] = ROLE_DISPATCH, [FOR_ADMINS] = ROLE_ADMIN};
    Audience audience = request->route->audience;
    if (audience == FOR_ANYONE)
        return true;
    if (request->caller.role == ROLE_NONE) {
        respond_problem(request, 401, "This needs a key that is in force. Send it as \"Authorization: Bearer KEY\".");
        respond_header(request, "WWW-Authenticate", "Bearer");
    } else if (request->caller.role < needed[audience] &&
               !(caller_sampler(&request->caller) && request->route->admits_samplers)) {
        respond_problem(request, 403, "This needs a key of the role %s, and yours is %s.", ROLE_NAMES[needed[audience]],
                        ROLE_NAMES[request->caller.role]);
    } else if (!is_in_scope(request)) {
        respond_problem(request, 403,
                        "Your key is limited to some areas, and this is in none of them. GET /v1/areas lists yours.");
    } else if (caller_sampler(&request->caller) && request->body &&
               g_bytes_get_size(request->body) > (size_t)LARGEST_SAMPLER_BODY_KB * 1024) {
        respond_problem(request, 413,
                        "A sampler's key may send %d KB at once. Shorten the note, or send fewer reports.",
                        LARGEST_SAMPLER_BODY_KB);
    }
    return request->response.status == 0;
}

static void record(void *context) {
    const Request *request = context;
    size_t length;
    const char *body = g_bytes_get_data(request->body, &length);
    bool is_kept = length > 0 && length <= LONGEST_RECORDED_BODY && g_utf8_validate_len(body, length, NULL);
    changes_add(request->db,
                &(Change){caller_key_id(&request->caller), request->id, area_in_path(request), request->method,
                          request->path, response_header(&request->response, "Location"), is_kept ? body : NULL});
}

void access_record_change(Request *request) {
    db_before_commit(request->db, record, request);
}

bool access_keeps_to_own(Request *request, const char *sampler) {
    const char *own = caller_sampler(&request->caller);
    if (!own || g_strcmp0(own, sampler) == 0)
        return true;
    respond_problem(request, 403, "A sampler's key reaches only that person's own tours, visits and absences.");
    return false;
}

void access_limit_texts(Request *request, Field item) {
    enum { MOST_CHARACTERS = 2000 };
    if (!caller_sampler(&request->caller))
        return;
    for (void *at = json_object_iter(item.json); at; at = json_object_iter_next(item.json, at)) {
        const json_t *value = json_object_iter_value(at);
        g_autofree char *text = json_is_string(value) ? g_strdup(json_string_value(value)) : json_text(value);
        const char *key = json_object_iter_key(at);
        /* What was listed may be sent back, and its history is not stored again. */
        if (g_utf8_strlen(text, -1) > MOST_CHARACTERS && !g_str_equal(key, "earlier"))
            field_error(field_member(&item, key),
                        "is longer than the %d characters that a sampler may store; shorten it", MOST_CHARACTERS);
    }
}
