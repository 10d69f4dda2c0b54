#include "server/http/http.h"

#include <string.h>
#include <sys/resource.h>

#include "server/http/exchange.h"
#include "server/http/limits.h"
#include "server/http/linger.h"
#include "server/http/origins.h"
#include "server/http/pace.h"

enum { FAREWELL_MS = 2000, SWEEP_MS = 500 };
/* A body up to this size is read before its sender is known. */
enum { SMALL_BODY_BYTES = 65536 };
/* Kept from connections, for the database and for the sheets of workbooks being written. */
enum { SPARE_FILES = 1200 };

struct Http {
    struct MHD_Daemon *daemon;
    Dispatcher *dispatcher;
    const Route *routes;
    uv_poll_t poll;
    uv_idle_t again; /* active while the library has work that no event will announce */
    uv_timer_t timer, sweep;
    GQueue connections, lingering;
    size_t upload_bytes;   /* of the large bodies in memory */
    int suspended, unsent; /* requests with the dispatcher; answers not yet sent */
    gint64 stop_by;        /* 0 until stopping */
};

typedef enum { STAGE_HEADERS, STAGE_BODY, STAGE_ANSWER } Stage;

typedef struct {
    Request request; /* first, so that either pointer gives the other */
    Http *http;
    struct MHD_Connection *connection;
    Stage stage;
    GString *upload;
    size_t declared, received, reserved;
    bool is_bulky, is_left_unread, is_recorded;
} Exchange;

static void drive(Http *http);

static void on_timer(uv_timer_t *timer) {
    drive(timer->data);
}

static void on_idle(uv_idle_t *idle) {
    drive(idle->data);
}

static void on_sweep(uv_timer_t *timer) {
    Http *http = timer->data;
    pace_close_late(&http->connections);
    linger_sweep(&http->lingering, false);
    dispatcher_sweep(http->dispatcher);
}

static void on_activity(uv_poll_t *poll, G_GNUC_UNUSED int status, G_GNUC_UNUSED int events) {
    drive(poll->data);
}

static void drive(Http *http) {
    MHD_run(http->daemon);
    /* The library panics if it is stopped with a connection suspended. */
    if (http->stop_by && http->suspended == 0 && (http->unsent == 0 || g_get_monotonic_time() > http->stop_by)) {
        uv_close((uv_handle_t *)&http->poll, NULL);
        uv_close((uv_handle_t *)&http->timer, NULL);
        uv_close((uv_handle_t *)&http->sweep, NULL);
        uv_close((uv_handle_t *)&http->again, NULL);
        MHD_stop_daemon(http->daemon);
        linger_sweep(&http->lingering, true);
        return;
    }
    MHD_UNSIGNED_LONG_LONG timeout_ms;
    if (MHD_get_timeout(http->daemon, &timeout_ms) != MHD_YES)
        timeout_ms = SWEEP_MS;
    /* A timer of 0 ms that restarts itself would keep libuv from ever polling. */
    if (timeout_ms == 0)
        uv_idle_start(&http->again, on_idle);
    else
        uv_idle_stop(&http->again);
    uv_timer_start(&http->timer, on_timer, http->stop_by ? 1 : MAX(timeout_ms, 1), 0);
}

/* The path is decoded part by part when it is routed, so that an id may hold a slash. */
static size_t leave_escaped(G_GNUC_UNUSED void *context, G_GNUC_UNUSED struct MHD_Connection *connection, char *text) {
    return strlen(text);
}

static void on_completed(void *context, struct MHD_Connection *connection, void **state,
                         enum MHD_RequestTerminationCode why) {
    Http *http = context;
    Exchange *exchange = g_steal_pointer(state);
    if (!exchange)
        return;
    /* The library may close a connection that has hung up without asking for its answer. */
    if (exchange->request.is_abandoned && !exchange->is_recorded)
        exchange_record(&exchange->request);
    pace_expect(connection, 0);
    if (exchange->is_left_unread && why == MHD_REQUEST_TERMINATED_COMPLETED_OK)
        linger_start(http->poll.loop, &http->lingering,
                     MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd);
    http->unsent -= exchange->stage == STAGE_ANSWER;
    http->upload_bytes -= exchange->reserved;
    exchange_close(&exchange->request);
    if (exchange->upload)
        g_string_free(exchange->upload, true);
    g_free(exchange);
}

static enum MHD_Result suspend(Exchange *exchange) {
    exchange->http->suspended++;
    pace_pause(exchange->connection);
    MHD_suspend_connection(exchange->connection);
    return MHD_YES;
}

/* The library is run once for all that are answered in this turn of the loop. */
static void on_answered(Request *request) {
    Exchange *exchange = (Exchange *)request;
    exchange->http->suspended--;
    MHD_resume_connection(exchange->connection);
    uv_idle_start(&exchange->http->again, on_idle);
}

static size_t largest_body(void) {
    return (size_t)limits.body_mb << 20;
}

static void refuse_body(Request *request) {
    response_reset(request);
    respond_problem(request, 413,
                    "The body is past the limit of %d MB. Split it, or use coordinates instead of a matrix.",
                    limits.body_mb);
}

/* Returns false while the dispatcher decides. */
static bool admit(Exchange *exchange) {
    Request *request = &exchange->request;
    const char *length = request_header(request, "content-length"),
               *encoding = request_header(request, "content-encoding");
    exchange->declared = length ? g_ascii_strtoull(length, NULL, 10) : 0;
    exchange->is_bulky = exchange->declared > SMALL_BODY_BYTES || request_header(request, "transfer-encoding");
    if (origins_answer_preflight(request))
        return true;
    route_request(request, exchange->http->routes);
    if (exchange->declared > largest_body())
        refuse_body(request);
    else if (request->response.status == 0 && encoding && g_ascii_strcasecmp(encoding, "identity") != 0)
        respond_problem(request, 415, "The daemon does not unpack bodies. Send it without Content-Encoding.");
    else if (request->response.status == 0 && exchange->is_bulky && request->route->audience == FOR_ANYONE)
        respond_problem(request, 413, "This route takes no body.");
    return request->response.status != 0 || !exchange->is_bulky ||
           dispatcher_admit(exchange->http->dispatcher, request);
}

/* Large bodies share the room of one of the largest. */
static void reserve(Exchange *exchange, size_t bytes) {
    Http *http = exchange->http;
    if (bytes <= MAX(SMALL_BODY_BYTES, exchange->reserved) || exchange->request.response.status != 0)
        return;
    if (bytes > largest_body()) {
        refuse_body(&exchange->request);
    } else if (http->upload_bytes - exchange->reserved + bytes > largest_body()) {
        respond_busy(&exchange->request, 429, "Other large bodies are being received. Try again shortly.");
    } else {
        http->upload_bytes += bytes - exchange->reserved;
        exchange->reserved = bytes;
    }
}

/* No answer can be queued during a body, so one that goes on far past the limit is cut off. */
static enum MHD_Result receive(Exchange *exchange, const char *chunk, size_t *size) {
    reserve(exchange, exchange->received += *size);
    pace_extend(exchange->connection, *size);
    if (exchange->request.response.status == 0)
        g_string_append_len(exchange->upload, chunk, (gssize)*size);
    *size = 0;
    return exchange->received <= 2 * largest_body() ? MHD_YES : MHD_NO;
}

static enum MHD_Result send_answer(Exchange *exchange) {
    pace_expect(exchange->connection, response_size(&exchange->request.response));
    exchange->is_recorded = true;
    return exchange_send(&exchange->request, exchange->connection);
}

static enum MHD_Result on_request(void *context, struct MHD_Connection *connection, const char *path,
                                  const char *method, const char *version, const char *chunk, size_t *chunk_size,
                                  void **state) {
    Http *http = context;
    Exchange *exchange = *state;
    if (!exchange) {
        *state = exchange = g_memdup2(&(Exchange){.http = http, .connection = connection}, sizeof(Exchange));
        exchange_open(&exchange->request, connection, method, path, version);
        if (!admit(exchange))
            return suspend(exchange);
    }
    Request *request = &exchange->request;
    if (exchange->stage == STAGE_HEADERS) {
        exchange->stage = STAGE_BODY;
        reserve(exchange, exchange->declared);
        /* An answer from this first call closes the connection, which is wanted only to refuse a body unread. */
        exchange->is_left_unread = request->response.status != 0 && exchange->is_bulky;
        if (exchange->is_left_unread)
            return send_answer(exchange);
        exchange->upload = g_string_sized_new(exchange->declared);
        pace_expect(connection, 0);
        return MHD_YES;
    }
    if (*chunk_size > 0)
        return receive(exchange, chunk, chunk_size);
    if (exchange->stage == STAGE_BODY) {
        exchange->stage = STAGE_ANSWER;
        http->unsent++;
        request->body = g_string_free_to_bytes(g_steal_pointer(&exchange->upload));
        if (http->stop_by)
            respond_busy(request, 503, "The daemon is stopping. Try again shortly.");
        if (request->response.status == 0 && !dispatcher_run(http->dispatcher, request))
            return suspend(exchange);
    }
    return send_answer(exchange);
}

/* Takes all the files that the system allows. */
static unsigned connection_limit(void) {
    struct rlimit files = {1024, 1024};
    getrlimit(RLIMIT_NOFILE, &files);
    files.rlim_cur = MIN(files.rlim_max, 1 << 20);
    setrlimit(RLIMIT_NOFILE, &files);
    return (unsigned)MIN(files.rlim_cur - MIN(SPARE_FILES, files.rlim_cur / 4), (rlim_t)limits.waiting + 10000);
}

Http *http_start(uv_loop_t *loop, int listener, Tls tls, const Route *routes, const char *database_url) {
    Http *http = g_new0(Http, 1);
    struct MHD_OptionItem secrets[] = {{tls.key ? MHD_OPTION_HTTPS_MEM_KEY : MHD_OPTION_END, 0, (void *)tls.key},
                                       {MHD_OPTION_HTTPS_MEM_CERT, 0, (void *)tls.certificate},
                                       {MHD_OPTION_HTTPS_PRIORITIES, 0, "NORMAL:-VERS-TLS1.0:-VERS-TLS1.1"},
                                       {MHD_OPTION_END, 0, NULL}};
    http->daemon = MHD_start_daemon(MHD_USE_EPOLL | MHD_ALLOW_SUSPEND_RESUME | (tls.key ? MHD_USE_TLS : 0), 0, NULL,
                                    NULL, on_request, http, MHD_OPTION_LISTEN_SOCKET, listener,
                                    MHD_OPTION_NOTIFY_COMPLETED, on_completed, http, MHD_OPTION_NOTIFY_CONNECTION,
                                    pace_track, &http->connections, MHD_OPTION_UNESCAPE_CALLBACK, leave_escaped, NULL,
                                    MHD_OPTION_CONNECTION_LIMIT, connection_limit(), MHD_OPTION_CONNECTION_TIMEOUT,
                                    (unsigned)limits.idle_timeout_s, MHD_OPTION_ARRAY, secrets, MHD_OPTION_END);
    if (!http->daemon) {
        g_free(http);
        return NULL;
    }
    http->routes = routes;
    http->dispatcher = dispatcher_new(loop, database_url, on_answered);
    uv_poll_init(loop, &http->poll, MHD_get_daemon_info(http->daemon, MHD_DAEMON_INFO_EPOLL_FD)->epoll_fd);
    uv_timer_init(loop, &http->timer);
    uv_timer_init(loop, &http->sweep);
    uv_idle_init(loop, &http->again);
    http->poll.data = http->again.data = http->timer.data = http->sweep.data = http;
    uv_poll_start(&http->poll, UV_READABLE, on_activity);
    uv_timer_start(&http->sweep, on_sweep, SWEEP_MS, SWEEP_MS);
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
