#include "server/http.h"

#include <microhttpd.h>
#include <string.h>

#include "server/log.h"
#include "server/routes.h"

enum { IDLE_TIMEOUT_S = 60, FAREWELL_MS = 2000 };

struct Http {
    struct MHD_Daemon *daemon;
    Dispatcher *dispatcher;
    uv_poll_t poll;
    uv_timer_t timer;
    int suspended, unsent; /* requests with the dispatcher; answers not yet sent */
    gint64 stop_by;        /* 0 until stopping */
};

typedef struct {
    Request request; /* first, so that either pointer gives the other */
    Http *http;
    struct MHD_Connection *connection;
    GString *upload;
    bool is_too_large, is_routed;
} Exchange;

static void drive(Http *http);

static void on_timer(uv_timer_t *timer) {
    drive(timer->data);
}

static void on_activity(uv_poll_t *poll, int status, int events) {
    (void)status;
    (void)events;
    drive(poll->data);
}

static void drive(Http *http) {
    MHD_run(http->daemon);
    /* The library panics if it is stopped with a connection suspended. */
    if (http->stop_by && http->suspended == 0 && (http->unsent == 0 || g_get_monotonic_time() > http->stop_by)) {
        uv_close((uv_handle_t *)&http->poll, NULL);
        uv_close((uv_handle_t *)&http->timer, NULL);
        MHD_stop_daemon(http->daemon);
        return;
    }
    MHD_UNSIGNED_LONG_LONG timeout_ms;
    if (MHD_get_timeout(http->daemon, &timeout_ms) != MHD_YES)
        timeout_ms = (MHD_UNSIGNED_LONG_LONG)IDLE_TIMEOUT_S * 1000;
    /* A timer of 0 ms that restarts itself would keep libuv from ever polling. */
    uv_timer_start(&http->timer, on_timer, http->stop_by ? 1 : MAX(timeout_ms, 1), 0);
}

static enum MHD_Result keep_header(void *context, enum MHD_ValueKind kind, const char *name, const char *value) {
    (void)kind;
    Request *request = context;
    char *key = g_ascii_strdown(name, -1);
    const char *earlier = request_header(request, key);
    g_hash_table_insert(request->headers, key, earlier ? g_strconcat(earlier, ", ", value, NULL) : g_strdup(value));
    return MHD_YES;
}

static enum MHD_Result keep_parameter(void *context, enum MHD_ValueKind kind, const char *raw_name,
                                      const char *raw_value) {
    (void)kind;
    Request *request = context;
    g_autofree char *name = g_uri_unescape_string(raw_name, NULL);
    g_autofree char *value = g_uri_unescape_string(raw_value ? raw_value : "", NULL);
    if (!name || !value || !g_utf8_validate(name, -1, NULL) || !g_utf8_validate(value, -1, NULL))
        field_error(request_query(request, raw_name), "is not percent-encoded UTF-8; encode it");
    else if (json_object_get(request->query, name))
        field_error(request_query(request, name), "is given twice; keep one");
    else if (name[0])
        json_object_set_new(request->query, name, json_string(value));
    return MHD_YES;
}

/* The path is decoded part by part when it is routed, so that an id may hold a slash. */
static size_t leave_escaped(void *context, struct MHD_Connection *connection, char *text) {
    (void)context;
    (void)connection;
    return strlen(text);
}

static Exchange *exchange_new(Http *http, struct MHD_Connection *connection, const char *method, const char *path) {
    Exchange *exchange = g_new0(Exchange, 1);
    *exchange = (Exchange){.http = http, .connection = connection, .upload = g_string_new("")};
    exchange->request = (Request){
        .method = method,
        .path = g_utf8_make_valid(path, -1),
        .query = json_object(),
        .headers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
        .received_at = g_get_monotonic_time(),
        .response.headers = g_ptr_array_new_with_free_func(g_free),
    };
    MHD_get_connection_values(connection, MHD_HEADER_KIND, keep_header, &exchange->request);
    MHD_get_connection_values(connection, MHD_GET_ARGUMENT_KIND, keep_parameter, &exchange->request);
    const char *length = request_header(&exchange->request, "content-length");
    exchange->is_too_large = length && g_ascii_strtoull(length, NULL, 10) > MAX_DOCUMENT_BYTES;
    return exchange;
}

static void on_completed(void *context, struct MHD_Connection *connection, void **state,
                         enum MHD_RequestTerminationCode why) {
    (void)connection;
    (void)why;
    Http *http = context;
    Exchange *exchange = g_steal_pointer(state);
    if (!exchange)
        return;
    Request *request = &exchange->request;
    http->unsent -= exchange->is_routed;
    response_reset(request);
    g_ptr_array_unref(request->response.headers);
    for (int i = 0; i < MAX_PATH_PARAMETERS; i++)
        g_free(request->parameters[i]);
    g_free(request->path);
    json_decref(request->query);
    g_hash_table_unref(request->headers);
    g_clear_pointer(&request->body, g_bytes_unref);
    if (exchange->upload)
        g_string_free(exchange->upload, true);
    g_free(exchange);
}

static void log_request(const Request *request, size_t bytes) {
    GString *line = log_begin(request->response.status >= 500 ? "error" : "info", "request");
    g_autofree char *method = g_utf8_make_valid(request->method, -1);
    put_string(line, "method", method);
    put_string(line, "path", request->path);
    put_integer(line, "status", request->response.status);
    put_integer(line, "bytes", (int64_t)bytes);
    put_real(line, "ms", (double)(g_get_monotonic_time() - request->received_at) / 1000);
    log_end(line);
}

static enum MHD_Result send_response(Exchange *exchange) {
    Response *answer = &exchange->request.response;
    size_t length = answer->body ? answer->body->len : 0;
    log_request(&exchange->request, length);
    char *body = answer->body ? g_string_free(g_steal_pointer(&answer->body), false) : NULL;
    struct MHD_Response *response = MHD_create_response_from_buffer_with_free_callback(length, body, g_free);
    if (answer->media_type)
        MHD_add_response_header(response, "Content-Type", answer->media_type);
    MHD_add_response_header(response, "X-Content-Type-Options", "nosniff");
    for (guint i = 0; i < answer->headers->len; i += 2)
        MHD_add_response_header(response, answer->headers->pdata[i], answer->headers->pdata[i + 1]);
    enum MHD_Result result = MHD_queue_response(exchange->connection, answer->status, response);
    MHD_destroy_response(response);
    return result;
}

static void on_answered(Request *request) {
    Exchange *exchange = (Exchange *)request;
    Http *http = exchange->http;
    http->suspended--;
    MHD_resume_connection(exchange->connection);
    drive(http);
}

/* Returns true if the answer is ready; otherwise the connection is suspended until it is. */
static bool route(Exchange *exchange) {
    Request *request = &exchange->request;
    Http *http = exchange->http;
    exchange->is_routed = true;
    http->unsent++;
    if (exchange->is_too_large) {
        respond_problem(request, 413,
                        "The body is past the limit of 256 MB. Split the problem, or use coordinates "
                        "instead of a matrix.");
        return true;
    }
    if (http->stop_by) {
        respond_problem(request, 503, "The daemon is stopping. Try again shortly.");
        respond_header(request, "Retry-After", "2");
        return true;
    }
    request->body = g_string_free_to_bytes(g_steal_pointer(&exchange->upload));
    const Route *found = route_request(request);
    if (found && found->is_instant)
        found->handler(request);
    if (!found || found->is_instant)
        return true;
    http->suspended++;
    MHD_suspend_connection(exchange->connection);
    dispatcher_run(http->dispatcher, request, found->handler);
    return false;
}

static enum MHD_Result on_request(void *context, struct MHD_Connection *connection, const char *path,
                                  const char *method, const char *version, const char *chunk, size_t *chunk_size,
                                  void **state) {
    (void)version;
    Exchange *exchange = *state;
    if (!exchange) {
        *state = exchange = exchange_new(context, connection, method, path);
        /* An answer from this first call closes the connection, which is wanted only to refuse a body unread. */
        if (!exchange->is_too_large)
            return MHD_YES;
    } else if (*chunk_size > 0) {
        exchange->is_too_large |= exchange->upload->len + *chunk_size > MAX_DOCUMENT_BYTES;
        if (!exchange->is_too_large)
            g_string_append_len(exchange->upload, chunk, (gssize)*chunk_size);
        *chunk_size = 0;
        return MHD_YES;
    }
    return exchange->is_routed || route(exchange) ? send_response(exchange) : MHD_YES;
}

Http *http_start(uv_loop_t *loop, int listener, const char *database_url) {
    Http *http = g_new0(Http, 1);
    http->daemon = MHD_start_daemon(MHD_USE_EPOLL | MHD_ALLOW_SUSPEND_RESUME, 0, NULL, NULL, on_request, http,
                                    MHD_OPTION_LISTEN_SOCKET, listener, MHD_OPTION_NOTIFY_COMPLETED, on_completed, http,
                                    MHD_OPTION_UNESCAPE_CALLBACK, leave_escaped, NULL, MHD_OPTION_CONNECTION_TIMEOUT,
                                    (unsigned)IDLE_TIMEOUT_S, MHD_OPTION_END);
    if (!http->daemon) {
        g_free(http);
        return NULL;
    }
    http->dispatcher = dispatcher_new(loop, database_url, on_answered);
    uv_poll_init(loop, &http->poll, MHD_get_daemon_info(http->daemon, MHD_DAEMON_INFO_EPOLL_FD)->epoll_fd);
    uv_timer_init(loop, &http->timer);
    http->poll.data = http->timer.data = http;
    uv_poll_start(&http->poll, UV_READABLE, on_activity);
    drive(http);
    return http;
}

Dispatcher *http_dispatcher(Http *http) {
    return http->dispatcher;
}

void http_stop(Http *http) {
    http->stop_by = g_get_monotonic_time() + (gint64)FAREWELL_MS * 1000;
    dispatcher_drain(http->dispatcher);
    drive(http);
}

void http_free(Http *http) {
    dispatcher_free(http->dispatcher);
    g_free(http);
}
