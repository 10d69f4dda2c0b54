#include "embedded_openapi.h"
#include "server/handlers/handlers.h"
#include "server/metrics.h"
#include "server/postgres/sentinel.h"

void get_health(Request *request) {
    respond_json(request, 200, g_string_new("{\"status\":\"ok\"}"));
}

void get_readiness(Request *request) {
    const char *trouble = sentinel_trouble();
    if (trouble)
        respond_busy(request, 503, trouble);
    else
        respond_json(request, 200, g_string_new("{\"status\":\"ready\"}"));
}

void get_openapi(Request *request) {
    respond_json(request, 200, g_string_new(EMBEDDED_OPENAPI[0].data));
}

void get_metrics(Request *request) {
    respond(request, 200, "text/plain; version=0.0.4; charset=utf-8", metrics_text(request->db, !sentinel_trouble()));
}
