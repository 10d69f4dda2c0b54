#include "server/routes.h"

#include <string.h>

#include "server/handlers/handlers.h"

static const Route ROUTES[] = {
    {"GET", "/healthz", get_health, "", true},
    {"GET", "/readyz", get_readiness, "", false},
    {"GET", "/openapi.json", get_openapi, "", true},
    {"POST", "/v1/jobs", post_job, "", false},
    {"GET", "/v1/jobs", list_jobs, "state cursor limit", false},
    {"GET", "/v1/jobs/*", get_job, "wait", false},
    {"DELETE", "/v1/jobs/*", cancel_job, "", false},
    {"POST", "/v1/jobs/*/stop", stop_job, "", false},
    {"GET", "/v1/rosters/*", get_roster, "date from to sampler format", false},
    {"POST", "/v1/checks", post_check, "", false},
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
    g_auto(GStrv) known = g_strsplit(route->query, " ", -1);
    const char *name;
    json_t *value;
    json_object_foreach(request->query, name, value) {
        if (!known[0])
            field_error(request_query(request, name), "is not a known parameter; this route takes none");
        else if (!g_strv_contains((const char *const *)known, name))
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
