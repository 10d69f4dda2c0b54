#include "server/http/exchange.h"

#include <string.h>

#include "server/http/origins.h"
#include "server/http/route.h"
#include "server/log.h"
#include "server/metrics.h"

static enum MHD_Result keep_header(void *context, G_GNUC_UNUSED enum MHD_ValueKind kind, const char *name,
                                   const char *value) {
    Request *request = context;
    char *key = g_ascii_strdown(name, -1);
    const char *earlier = request_header(request, key);
    g_hash_table_insert(request->headers, key, earlier ? g_strconcat(earlier, ", ", value, NULL) : g_strdup(value));
    return MHD_YES;
}

void request_add_parameter(Request *request, const char *raw_name, const char *raw_value) {
    g_autofree char *name = g_uri_unescape_string(raw_name, NULL);
    g_autofree char *value = g_uri_unescape_string(raw_value ? raw_value : "", NULL);
    if (!name || !value || !g_utf8_validate(name, -1, NULL) || !g_utf8_validate(value, -1, NULL))
        field_error(request_query(request, raw_name), "is not percent-encoded UTF-8; encode it");
    else if (json_object_get(request->query, name))
        field_error(request_query(request, name), "is given twice; keep one");
    else if (name[0])
        json_object_set_new(request->query, name, json_string(value));
}

static enum MHD_Result keep_parameter(void *context, G_GNUC_UNUSED enum MHD_ValueKind kind, const char *name,
                                      const char *value) {
    request_add_parameter(context, name, value);
    return MHD_YES;
}

void request_init(Request *request, const char *method, const char *path) {
    *request = (Request){
        .method = method,
        .path = g_utf8_make_valid(path, -1),
        .query = json_object(),
        .headers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
        .socket = -1,
        .received_at = g_get_monotonic_time(),
        .response.headers = g_ptr_array_new_with_free_func(g_free),
    };
}

/* By default nginx adds no header. It speaks HTTP/1.0 and asks to close, which a client of that version need not. */
static bool looks_forwarded(const Request *request, const char *version) {
    static const char *const headers[] = {"forwarded",         "via",      "x-forwarded-for", "x-forwarded-host",
                                          "x-forwarded-proto", "x-real-ip"};
    for (size_t i = 0; i < G_N_ELEMENTS(headers); i++)
        if (request_header(request, headers[i]))
            return true;
    return strcmp(version, MHD_HTTP_VERSION_1_0) == 0 && g_strcmp0(request_header(request, "connection"), "close") == 0;
}

void exchange_open(Request *request, struct MHD_Connection *connection, const char *method, const char *path,
                   const char *version) {
    request_init(request, method, path);
    MHD_get_connection_values(connection, MHD_HEADER_KIND, keep_header, request);
    MHD_get_connection_values(connection, MHD_GET_ARGUMENT_KIND, keep_parameter, request);
    request->socket = MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
    request->is_forwarded = looks_forwarded(request, version);
    const char *id = request_header(request, "x-request-id");
    if (id && *id && strlen(id) < sizeof request->id && !id[strspn(id, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "-_.:")])
        g_strlcpy(request->id, id, sizeof request->id);
    else
        g_snprintf(request->id, sizeof request->id, "%08x%08x", g_random_int(), g_random_int());
}

/* The query and the headers are left out, and so is a path from where a secret starts in it. */
static void log_request(const Request *request, size_t bytes, gint64 microseconds) {
    GString *line = log_begin(request->response.status >= 500 ? "error" : "info", "request");
    g_autofree char *method = g_utf8_make_valid(request->method, -1);
    const char *secret = g_str_has_prefix(request->path, "/v1/calendars/") ? strchr(request->path + 4, '/') + 1
                                                                           : strstr(request->path, SECRET_PREFIX);
    g_autofree char *shortened =
        secret ? g_strdup_printf("%.*s(secret)", (int)(secret - request->path), request->path) : NULL;
    put_string(line, "request_id", request->id);
    put_string(line, "key", caller_key_id(&request->caller));
    put_string(line, "method", method);
    put_string(line, "path", shortened ? shortened : request->path);
    put_integer(line, "status", request->response.status);
    put_integer(line, "bytes", (int64_t)bytes);
    put_real(line, "ms", (double)microseconds / 1000);
    log_end(line);
}

/* The library frees the body, or closes the file. */
static struct MHD_Response *take_content(Response *answer) {
    size_t length = response_size(answer);
    if (answer->file) {
        g_autofree Spool *spool = g_steal_pointer(&answer->file);
        return MHD_create_response_from_fd_at_offset64(length, spool->file, (uint64_t)spool->start);
    }
    char *body = answer->body ? g_string_free(g_steal_pointer(&answer->body), false) : NULL;
    return MHD_create_response_from_buffer_with_free_callback(length, body, g_free);
}

void exchange_record(const Request *request) {
    const Response *answer = &request->response;
    gint64 microseconds = g_get_monotonic_time() - request->received_at;
    log_request(request, response_size(answer), microseconds);
    const Route *route = request->route;
    /* A wait that was asked for is no latency. */
    metrics_count_request(request->route_number, route ? route->method : "any", route ? route->pattern : "none",
                          answer->status,
                          json_object_get(request->query, "wait") ? -1 : (double)microseconds / G_USEC_PER_SEC);
}

enum MHD_Result exchange_send(Request *request, struct MHD_Connection *connection) {
    exchange_record(request);
    origins_add_headers(request);
    Response *answer = &request->response;
    struct MHD_Response *response = take_content(answer);
    if (answer->media_type)
        MHD_add_response_header(response, "Content-Type", answer->media_type);
    MHD_add_response_header(response, "X-Content-Type-Options", "nosniff");
    MHD_add_response_header(response, "X-Request-Id", request->id);
    for (guint i = 0; i < answer->headers->len; i += 2)
        MHD_add_response_header(response, answer->headers->pdata[i], answer->headers->pdata[i + 1]);
    enum MHD_Result result = MHD_queue_response(connection, answer->status, response);
    MHD_destroy_response(response);
    return result;
}

void exchange_close(Request *request) {
    response_reset(request);
    g_ptr_array_unref(request->response.headers);
    for (int i = 0; i < MAX_PATH_PARAMETERS; i++)
        g_free(request->parameters[i]);
    g_free(request->path);
    json_decref(request->query);
    json_decref(request->caller.areas);
    g_hash_table_unref(request->headers);
    g_clear_pointer(&request->body, g_bytes_unref);
}
