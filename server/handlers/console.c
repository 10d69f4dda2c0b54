#include "server/console/settings.h"

#include <string.h>

#include "api/benchmarks/generator.h"
#include "api/maps/drawing.h"
#include "embedded_console.h"
#include "server/clock.h"
#include "server/console/field_tables.h"
#include "server/handlers/handlers.h"
#include "server/http/access.h"
#include "server/roads/map.h"

static const char *media_type_of(const char *name) {
    if (g_str_has_suffix(name, ".js"))
        return "text/javascript; charset=utf-8";
    if (g_str_has_suffix(name, ".css"))
        return "text/css; charset=utf-8";
    if (g_str_has_suffix(name, ".svg"))
        return "image/svg+xml";
    return "text/html; charset=utf-8";
}

/* The path below /console/, which is a file or a room and a file. */
static char *console_file_name(const Request *request) {
    if (!request->parameters[0])
        return g_strdup("index.html");
    return g_strjoin("/", request->parameters[0], request->parameters[1], NULL);
}

static void respond_console_file(Request *request, const char *name, const char *text, const char *etag) {
    if (request_lists_etag(request, "if-none-match", etag))
        respond(request, 304, NULL, NULL);
    else
        respond(request, 200, media_type_of(name), g_string_new(text));
    respond_header(request, "ETag", "%s", etag);
    respond_header(request, "Cache-Control", "no-cache");
    if (g_str_equal(name, "offline.js"))
        respond_header(request, "Service-Worker-Allowed", "/");
    respond_header(request, "Content-Security-Policy", "%s", console_policy());
}

void get_console_file(Request *request) {
    g_autofree char *name = console_file_name(request);
    if (g_str_equal(name, FIELD_TABLES_FILE)) {
        respond_console_file(request, name, field_tables_file()->text, field_tables_file()->etag);
        return;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(EMBEDDED_CONSOLE); i++) {
        if (g_str_equal(EMBEDDED_CONSOLE[i].name, name)) {
            respond_console_file(request, name, EMBEDDED_CONSOLE[i].data, EMBEDDED_CONSOLE[i].etag);
            return;
        }
    }
    respond_problem(request, 404, "The console has no such file.");
}

void get_example(Request *request) {
    int tomorrow = (int)(clock_now() / SECONDS_PER_DAY) + 1;
    GString *text = generate_area(&(GeneratorSettings){
        .locations = 120, .samplers = 3, .laboratories = 1, .days = 28, .start_date = tomorrow, .seed = 1});
    if (map_in_use()) {
        g_autoptr(json_t) problem = json_loads(text->str, 0, NULL);
        map_adopt_problem(&map_in_use()->prepared.map, problem);
        put_tree(g_string_truncate(text, 0), NULL, problem);
    }
    respond_json(request, 200, text);
}

void get_map_tile(Request *request) {
    int zoom = (int)request_query_integer(request, "z", 0, MOST_ZOOM, 0);
    int column = (int)request_query_integer(request, "x", 0, (1 << zoom) - 1, 0),
        row = (int)request_query_integer(request, "y", 0, (1 << zoom) - 1, 0);
    if (respond_if_errors(request))
        return;
    if (!map_in_use()) {
        respond_problem(request, 404, "This daemon has no map. Its operator can give it one with --map.");
        return;
    }
    respond_json(request, 200, map_tile(&map_in_use()->prepared.map, zoom, column, row));
    respond_header(request, "Cache-Control", "private, max-age=3600");
}

void get_me(Request *request) {
    if (!access_identify(request))
        return;
    GString *out = g_string_new("{");
    put_string(out, "role", ROLE_NAMES[request->caller.role]);
    put_string(out, "key", caller_key_id(&request->caller));
    if (caller_sampler(&request->caller)) {
        put_string(out, "sampler", caller_sampler(&request->caller));
        put_tree(out, "area", json_array_get(request->caller.areas, 0));
    }
    console_put_tiles(out);
    put_raw(out, "map", map_in_use() && request->caller.role != ROLE_NONE ? map_in_use()->json : NULL);
    respond_json(request, 200, g_string_append_c(out, '}'));
}
