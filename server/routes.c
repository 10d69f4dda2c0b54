#include "server/routes.h"

#include <string.h>

#include "server/handlers/handlers.h"

#define AREA "/v1/areas/*"
#define PAGED "cursor limit"
#define ROSTER_VIEW "date from to sampler format"
#define IMPORTING "column.FIELD default.FIELD sheet encoding crs date_order decimal skip_bad allow_far"
#define ITEM_ROUTES(list)                                                                                              \
    {"POST", AREA "/" list, import_area_items, .query = IMPORTING " dry_run", .kind = (list)},                         \
        {"GET", AREA "/" list, list_items, .query = PAGED, .kind = (list)},                                            \
        {"GET", AREA "/" list "/*", get_item, .kind = (list)}, {"PUT", AREA "/" list "/*", put_item, .kind = (list)},  \
    {                                                                                                                  \
        "DELETE", AREA "/" list "/*", delete_item, .kind = (list)                                                      \
    }

static const Route ROUTES[] = {
    {"GET", "/healthz", .handler = get_health, .is_instant = true},
    {"GET", "/readyz", .handler = get_readiness},
    {"GET", "/openapi.json", .handler = get_openapi, .is_instant = true},
    {"GET", "/", .handler = get_console_file, .is_instant = true},
    {"GET", "/console/*", .handler = get_console_file, .is_instant = true},
    {"GET", "/v1/me", .handler = get_me},
    {"GET", "/v1/example", .handler = get_example},
    {"POST", "/v1/imports", post_import, .query = IMPORTING " kind"},
    {"POST", "/v1/jobs", .handler = post_job},
    {"GET", "/v1/jobs", list_jobs, .query = "state area " PAGED},
    {"GET", "/v1/jobs/*", get_job, .query = "wait"},
    {"DELETE", "/v1/jobs/*", .handler = cancel_job},
    {"POST", "/v1/jobs/*/stop", .handler = stop_job},
    {"GET", "/v1/jobs/*/problem", .handler = get_job_problem},
    {"GET", "/v1/rosters/*", get_roster, .query = ROSTER_VIEW " location"},
    {"POST", "/v1/checks", .handler = post_check},
    {"GET", "/v1/areas", list_areas, .query = PAGED},
    {"GET", AREA, get_area, .query = "lists"},
    {"PUT", AREA, .handler = put_area},
    ITEM_ROUTES("samplers"),
    ITEM_ROUTES("locations"),
    ITEM_ROUTES("laboratories"),
    {"POST", AREA "/jobs", .handler = post_area_job},
    {"POST", AREA "/publish", .handler = publish_roster},
    {"GET", AREA "/publications", list_publications, .query = PAGED},
    {"GET", AREA "/roster", get_area_roster, .query = ROSTER_VIEW " wait"},
    {"POST", AREA "/visits", post_visits, .query = IMPORTING " dry_run", .kind = "visits"},
    {"GET", AREA "/visits", list_visits, .query = "location sampler date from to " PAGED},
    {"GET", AREA "/compliance", get_compliance, .query = "location from to " PAGED},
    {"POST", AREA "/disruptions", .handler = post_disruption},
    {"GET", AREA "/disruptions", list_disruptions, .query = "from " PAGED},
    {"GET", AREA "/disruptions/*", .handler = get_disruption},
    {"DELETE", AREA "/disruptions/*", .handler = delete_disruption},
    {"POST", AREA "/requests", .handler = post_request},
    {"GET", AREA "/requests", list_items, .query = PAGED, .kind = "requests"},
    {"GET", AREA "/requests/*", get_item, .kind = "requests"},
    {"DELETE", AREA "/requests/*", delete_item, .kind = "requests"},
};

/* With `parameters`, also keeps each decoded part that a * stands for. */
static bool path_matches(const char *pattern, const char *path, char **parameters) {
    for (; *pattern; pattern++) {
        size_t length = *pattern == '*' ? strcspn(path, "/") : *pattern == *path;
        if (length == 0)
            return false;
        if (*pattern == '*') {
            g_autofree char *decoded = g_uri_unescape_segment(path, path + length, NULL);
            if (!decoded || !g_utf8_validate(decoded, -1, NULL))
                return false;
            if (parameters)
                *parameters++ = g_steal_pointer(&decoded);
        }
        path += length;
    }
    return *path == '\0';
}

static void check_query_names(Request *request, const Route *route) {
    if (json_object_size(request->query) == 0)
        return;
    g_auto(GStrv) known = g_strsplit(route->query ? route->query : "", " ", -1);
    const char *name;
    json_t *value;
    json_object_foreach(request->query, name, value) {
        size_t stem = strcspn(name, ".");
        g_autofree char *pattern = g_strdup_printf("%.*s%s", (int)stem, name, name[stem] ? ".FIELD" : "");
        if (!known[0])
            field_error(request_query(request, name), "is not a known parameter; this route takes none");
        else if (!g_strv_contains((const char *const *)known, pattern))
            field_error(request_query(request, name), "is not a known parameter; did you mean %s?",
                        nearest_word(name, (const char *const *)known, (int)g_strv_length(known)));
    }
}

const Route *route_request(Request *request) {
    const char *method = strcmp(request->method, "HEAD") == 0 ? "GET" : request->method;
    g_autoptr(GString) allowed = g_string_new("");
    for (const Route *route = ROUTES; route < ROUTES + COUNT_OF(ROUTES); route++) {
        if (!path_matches(route->pattern, request->path, NULL))
            continue;
        if (strcmp(route->method, method) != 0) {
            g_string_append_printf(allowed, "%s%s", allowed->len ? ", " : "", route->method);
            continue;
        }
        path_matches(route->pattern, request->path, request->parameters);
        request->kind = route->kind;
        check_query_names(request, route);
        return respond_if_errors(request) ? NULL : route;
    }
    if (allowed->len == 0) {
        respond_problem(request, 404, "There is no such route. /openapi.json lists them.");
        return NULL;
    }
    respond_problem(request, 405, "This route takes %s.", allowed->str);
    respond_header(request, "Allow", "%s", allowed->str);
    return NULL;
}
