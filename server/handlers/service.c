#include "db/migrate.h"
#include "embedded_openapi.h"
#include "server/handlers/handlers.h"

void get_health(Request *request) {
    respond_json(request, 200, g_string_new("{\"status\":\"ok\"}"));
}

void get_readiness(Request *request) {
    if (db_is_ready(request->db))
        respond_json(request, 200, g_string_new("{\"status\":\"ready\"}"));
}

void get_openapi(Request *request) {
    respond_json(request, 200, g_string_new(EMBEDDED_OPENAPI[0].data));
}
