#include "server/http/origins.h"

#include <string.h>

static const char *allowed;

bool origins_allow(const char *list) {
    allowed = list;
    return !list || g_regex_match_simple("^(\\*|(?<one>[a-z][a-z0-9+.-]*://[^/,*\\s]+)(, *(?&one))*)$", list,
                                         G_REGEX_CASELESS, 0);
}

/* A browser leaves it out. */
static size_t without_usual_port(const char *origin, size_t length) {
    const char *port = g_ascii_strncasecmp(origin, "https:", strlen("https:")) == 0 ? ":443" : ":80";
    return length > strlen(port) && strncmp(origin + length - strlen(port), port, strlen(port)) == 0
               ? length - strlen(port)
               : length;
}

bool origins_name(const char *origin) {
    for (const char *at = allowed; origin && at && *at; at += strspn(at, ", ")) {
        size_t length = strcspn(at, ",");
        if (*at != '*' && strlen(origin) == without_usual_port(at, length) &&
            g_ascii_strncasecmp(at, origin, strlen(origin)) == 0)
            return true;
        at += length;
    }
    return false;
}

static bool is_allowed(const char *origin) {
    return origin && (g_strcmp0(allowed, "*") == 0 || origins_name(origin));
}

bool origins_answer_preflight(Request *request) {
    if (strcmp(request->method, "OPTIONS") != 0 || !request_header(request, "access-control-request-method"))
        return false;
    response_reset(request);
    if (!is_allowed(request_header(request, "origin"))) {
        respond_problem(request, 403,
                        "Pages of this origin may not call the API. The operator can allow them with --allow-origin.");
        return true;
    }
    respond(request, 204, NULL, NULL);
    respond_header(request, "Access-Control-Allow-Methods", "GET, HEAD, POST, PUT, DELETE");
    respond_header(
        request, "Access-Control-Allow-Headers",
        "Authorization, Cache-Control, Content-Type, Idempotency-Key, If-Match, If-None-Match, X-Request-Id");
    respond_header(request, "Access-Control-Max-Age", "7200");
    return true;
}

void origins_add_headers(Request *request) {
    if (!allowed)
        return;
    respond_header(request, "Vary", "Origin");
    const char *origin = request_header(request, "origin");
    if (!is_allowed(origin))
        return;
    respond_header(request, "Access-Control-Allow-Origin", "%s", origins_name(origin) ? origin : "*");
    respond_header(request, "Access-Control-Expose-Headers",
                   "Content-Disposition, ETag, Location, Retry-After, WWW-Authenticate, X-Request-Id");
}
