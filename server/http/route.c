#include "server/http/route.h"

#include <string.h>

#include "api/text/words.h"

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
    const char *name;
    json_t *value;
    json_object_foreach(request->query, name, value) {
        size_t stem = strcspn(name, ".");
        g_autofree char *pattern = g_strdup_printf("%.*s%s", (int)stem, name, name[stem] ? ".FIELD" : "");
        if (route->query && word_position(route->query, pattern) >= 0 && !strchr(pattern, ' '))
            continue;
        g_auto(GStrv) known = g_strsplit(route->query ? route->query : "", " ", -1);
        if (!known[0])
            field_error(request_query(request, name), "is not a known parameter; this route takes none");
        else
            field_error(request_query(request, name), "is not a known parameter; did you mean %s?",
                        nearest_word(name, (const char *const *)known, (int)g_strv_length(known)));
    }
}

void route_request(Request *request, const Route *routes) {
    const char *method = strcmp(request->method, "HEAD") == 0 ? "GET" : request->method;
    g_autoptr(GString) allowed = g_string_new("");
    for (const Route *route = routes; route->method; route++) {
        if (!path_matches(route->pattern, request->path, NULL))
            continue;
        if (strcmp(route->method, method) != 0) {
            g_string_append_printf(allowed, "%s%s", allowed->len ? ", " : "", route->method);
            continue;
        }
        path_matches(route->pattern, request->path, request->parameters);
        request->kind = route->kind;
        if (route->ignores_query)
            errors_clear(&request->errors);
        else
            check_query_names(request, route);
        request->route = route;
        request->route_number = (int)(route - routes) + 1;
        respond_if_errors(request);
        return;
    }
    if (allowed->len == 0) {
        respond_problem(request, 404, "There is no such route. /openapi.json lists them.");
        return;
    }
    respond_problem(request, 405, "This route takes %s.", allowed->str);
    respond_header(request, "Allow", "%s", allowed->str);
}
