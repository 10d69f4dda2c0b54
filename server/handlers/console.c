#include "server/console/settings.h"

#include <string.h>

#include "api/benchmarks/generator.h"
#include "embedded_console.h"
#include "server/clock.h"
#include "server/handlers/handlers.h"
#include "server/http/access.h"

static const char *media_type_of(const char *name) {
    return g_str_has_suffix(name, ".js")    ? "text/javascript; charset=utf-8"
           : g_str_has_suffix(name, ".css") ? "text/css; charset=utf-8"
           : g_str_has_suffix(name, ".svg") ? "image/svg+xml"
                                            : "text/html; charset=utf-8";
}

void get_console_file(Request *request) {
    const char *name = request->parameters[0] ? request->parameters[0] : "index.html";
    for (size_t i = 0; i < G_N_ELEMENTS(EMBEDDED_CONSOLE); i++) {
        if (strcmp(EMBEDDED_CONSOLE[i].name, name) != 0)
            continue;
        if (request_lists_etag(request, "if-none-match", EMBEDDED_CONSOLE[i].etag))
            respond(request, 304, NULL, NULL);
        else
            respond(request, 200, media_type_of(name), g_string_new(EMBEDDED_CONSOLE[i].data));
        respond_header(request, "ETag", "%s", EMBEDDED_CONSOLE[i].etag);
        respond_header(request, "Cache-Control", "no-cache");
        respond_header(request, "Content-Security-Policy", "%s", console_policy());
        return;
    }
    respond_problem(request, 404, "The console has no such file.");
}

void get_example(Request *request) {
    int tomorrow = (int)(clock_now() / SECONDS_PER_DAY) + 1;
    respond_json(
        request, 200,
        generate_area(&(GeneratorSettings){
            .locations = 120, .samplers = 3, .laboratories = 1, .days = 28, .start_date = tomorrow, .seed = 1}));
}

void get_me(Request *request) {
    if (!access_identify(request))
        return;
    GString *out = g_string_new("{");
    put_string(out, "role", ROLE_NAMES[request->caller.role]);
    put_string(out, "key", caller_key_id(&request->caller));
    console_put_tiles(out);
    respond_json(request, 200, g_string_append_c(out, '}'));
}
