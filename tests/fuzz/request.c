/* A request's method, path, one query parameter, and a value that is tried as each header that we parse. */
#include "server/http/compression.h"
#include "server/http/exchange.h"
#include "server/http/listen_socket.h"
#include "server/routes.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_auto(GStrv) parts = fuzz_parts(data, size, 5);
    Request request;
    request_init(&request, parts[0], parts[1]);
    request_add_parameter(&request, parts[2], parts[3]);
    for (const char *const *name = (const char *[]){"accept-encoding", "if-match", NULL}; *name; name++)
        g_hash_table_insert(request.headers, g_strdup(*name), g_strdup(parts[4]));
    route_request(&request, ROUTES);
    const char *from, *to;
    request_query_span(&request, &from, &to);
    request_query_page(&request, USUAL_PAGE);
    request_wait(&request, request_query_wait(&request));
    request_may_change(&request, "\"1\"");
    if (respond_if_errors(&request)) {
        g_autoptr(json_t) problem = json_loads(request.response.body->str, 0, NULL);
        g_assert(problem);
    }
    request_takes_gzip(&request);
    address_parse(parts[4], &(Address){0});
    exchange_close(&request);
    return 0;
}
