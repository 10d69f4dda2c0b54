#include "server/routes.h"

#include <string.h>

#include "api/import/fields.h"
#include "server/handlers/handlers.h"

#define AREA "/v1/areas/*"
#define PAGED "cursor limit"
#define ROSTER_VIEW "date from to sampler format"
#define IMPORTING "column.FIELD default.FIELD sheet encoding crs date_order decimal skip_bad allow_far"
#define ITEM_ROUTES(list, readers)                                                                                     \
    {"POST", AREA "/" list, import_area_items, .query = IMPORTING " dry_run", .kind = (list)},                         \
        {"GET", AREA "/" list, list_items, (readers), PAGED, .kind = (list)},                                          \
        {"GET", AREA "/" list "/*", get_item, .kind = (list)}, {"PUT", AREA "/" list "/*", put_item, .kind = (list)},  \
    {                                                                                                                  \
        "DELETE", AREA "/" list "/*", delete_item, .kind = (list)                                                      \
    }

const Route ROUTES[] = {
    {"GET", "/healthz", get_health, FOR_ANYONE, .is_instant = true},
    {"GET", AREA "/roster", get_area_roster, FOR_DISPATCH, ROSTER_VIEW " wait", .is_polled = true},
    {"GET", "/readyz", get_readiness, FOR_ANYONE, .is_urgent = true},
    {"GET", "/openapi.json", get_openapi, .audience = FOR_ANYONE},
    {"GET", "/", get_console_file, .audience = FOR_ANYONE},
    {"GET", "/console/*", get_console_file, .audience = FOR_ANYONE},
    {"GET", "/v1/me", get_me, .audience = FOR_ANYONE},
    {"GET", "/v1/calendars/*", get_calendar, .audience = FOR_ANYONE},
    {"GET", "/metrics", get_metrics, FOR_DISPATCH, .spans_areas = true},
    {"GET", "/v1/changes", list_changes, FOR_ADMINS, .query = "area " PAGED},
    {"GET", "/v1/example", .handler = get_example},
    {"POST", "/v1/imports", post_import, .query = IMPORTING " kind"},
    {"POST", "/v1/jobs", post_job, .spans_areas = true},
    {"GET", "/v1/jobs", list_jobs, .query = "state area " PAGED},
    {"GET", "/v1/jobs/*", get_job, .query = "wait"},
    {"DELETE", "/v1/jobs/*", .handler = cancel_job},
    {"POST", "/v1/jobs/*/stop", .handler = stop_job},
    {"GET", "/v1/jobs/*/problem", .handler = get_job_problem},
    {"GET", "/v1/rosters/*", get_roster, FOR_DISPATCH, .query = ROSTER_VIEW " location"},
    {"POST", "/v1/checks", .handler = post_check},
    {"GET", "/v1/areas", list_areas, FOR_DISPATCH, .query = PAGED},
    {"GET", AREA, get_area, FOR_DISPATCH, .query = "lists"},
    {"PUT", AREA, .handler = put_area},
    ITEM_ROUTES("samplers", FOR_DISPATCH),
    ITEM_ROUTES("locations", FOR_SCHEDULERS),
    ITEM_ROUTES("laboratories", FOR_SCHEDULERS),
    {"POST", AREA "/jobs", .handler = post_area_job},
    {"POST", AREA "/publish", .handler = publish_roster},
    {"GET", AREA "/publications", list_publications, FOR_DISPATCH, .query = PAGED},
    {"POST", AREA "/visits", post_visits, FOR_DISPATCH, IMPORTING " dry_run", .kind = "visits"},
    {"GET", AREA "/visits", list_visits, FOR_DISPATCH, .query = "location sampler date from to " PAGED},
    {"GET", AREA "/compliance", get_compliance, .query = "location from to " PAGED},
    {"POST", AREA "/disruptions", .handler = post_disruption},
    {"GET", AREA "/disruptions", list_disruptions, .query = "from " PAGED},
    {"GET", AREA "/disruptions/*", .handler = get_disruption},
    {"DELETE", AREA "/disruptions/*", .handler = delete_disruption},
    {"POST", AREA "/requests", post_request, FOR_DISPATCH, .is_urgent = true},
    {"GET", AREA "/requests", list_items, FOR_DISPATCH, PAGED, .kind = "requests"},
    {"GET", AREA "/requests/*", get_item, FOR_DISPATCH, .kind = "requests"},
    {"DELETE", AREA "/requests/*", delete_item, .kind = "requests"},
    {"POST", AREA "/calendars", .handler = post_calendar},
    {"GET", AREA "/calendars", list_calendars, .query = PAGED},
    {"DELETE", AREA "/calendars/*", .handler = revoke_calendar},
};
const int ROUTE_COUNT = COUNT_OF(ROUTES);
G_STATIC_ASSERT(G_N_ELEMENTS(ROUTES) < MAX_ROUTES);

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

void route_request(Request *request) {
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
        request->route = route;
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
