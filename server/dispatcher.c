#include "server/dispatcher.h"

#include "server/log.h"

/* Backs up notifications, which a connection pooler or a lost connection drops. */
enum { RECHECK_MS = 5000, RETRY_AFTER_S = 2 };

typedef struct {
    Dispatcher *dispatcher;
    Request *request;
    Handler handler;
    uv_work_t work;
    uv_timer_t timer;
    bool is_parked;
    bool was_woken; /* while its handler ran, which may have read the state from before the change */
    GList link;
} Call;

struct Dispatcher {
    uv_loop_t *loop;
    void (*answered)(Request *request);
    GQueue idle_connections; /* one for each free thread */
    GQueue ready;            /* calls that need a thread */
    GQueue calls;            /* all */
    bool is_draining;
};

Dispatcher *dispatcher_new(uv_loop_t *loop, const char *database_url, void (*answered)(Request *request)) {
    Dispatcher *dispatcher = g_new0(Dispatcher, 1);
    dispatcher->loop = loop;
    dispatcher->answered = answered;
    for (int i = 0; i < REQUEST_THREADS; i++)
        g_queue_push_tail(&dispatcher->idle_connections, db_new(database_url));
    return dispatcher;
}

static void respond_database_failure(Request *request) {
    log_message("error", "database", "%s", db_error(request->db));
    response_reset(request);
    if (db_status(request->db) == DB_BROKEN) {
        respond_problem(request, 500, "The database refused a statement. The daemon's log has the cause.");
        return;
    }
    respond_problem(request, 503, "The database is not available. Try again shortly.");
    respond_header(request, "Retry-After", "%d", RETRY_AFTER_S);
}

static void run_handler(uv_work_t *work) {
    Call *call = work->data;
    response_reset(call->request);
    call->handler(call->request);
    if (db_status(call->request->db) != DB_OK)
        respond_database_failure(call->request);
    db_reset(call->request->db);
}

static void after_handler(uv_work_t *work, int status);

static void start_ready_calls(Dispatcher *dispatcher) {
    while (dispatcher->ready.length > 0 && dispatcher->idle_connections.length > 0) {
        Call *call = g_queue_pop_head(&dispatcher->ready);
        call->was_woken = false;
        call->request->db = g_queue_pop_head(&dispatcher->idle_connections);
        uv_queue_work(dispatcher->loop, &call->work, run_handler, after_handler);
    }
}

static void make_ready(Call *call) {
    uv_timer_stop(&call->timer);
    call->is_parked = false;
    g_queue_push_tail(&call->dispatcher->ready, call);
    start_ready_calls(call->dispatcher);
}

static void on_wait_over(uv_timer_t *timer) {
    make_ready(timer->data);
}

static void free_call(uv_handle_t *timer) {
    g_free(timer->data);
}

static void after_handler(uv_work_t *work, int status) {
    (void)status;
    Call *call = work->data;
    Dispatcher *dispatcher = call->dispatcher;
    g_queue_push_head(&dispatcher->idle_connections, g_steal_pointer(&call->request->db));
    gint64 left_ms = (call->request->wait_until - g_get_monotonic_time()) / 1000;
    if (left_ms <= 0 || dispatcher->is_draining) {
        g_queue_unlink(&dispatcher->calls, &call->link);
        uv_close((uv_handle_t *)&call->timer, free_call);
        dispatcher->answered(call->request);
    } else if (call->was_woken) {
        make_ready(call);
    } else {
        call->is_parked = true;
        uv_timer_start(&call->timer, on_wait_over, (uint64_t)MIN(left_ms + 1, RECHECK_MS), 0);
    }
    start_ready_calls(dispatcher);
}

void dispatcher_run(Dispatcher *dispatcher, Request *request, Handler handler) {
    Call *call = g_new0(Call, 1);
    *call = (Call){.dispatcher = dispatcher, .request = request, .handler = handler, .link.data = call};
    uv_timer_init(dispatcher->loop, &call->timer);
    call->work.data = call->timer.data = call;
    g_queue_push_tail_link(&dispatcher->calls, &call->link);
    make_ready(call);
}

void dispatcher_wake(Dispatcher *dispatcher, const char *topic) {
    for (GList *link = dispatcher->calls.head; link; link = link->next) {
        Call *call = link->data;
        if (topic && g_strcmp0(topic, call->request->parameters[0]) != 0)
            continue;
        call->was_woken = true;
        if (call->is_parked)
            make_ready(call);
    }
}

void dispatcher_drain(Dispatcher *dispatcher) {
    dispatcher->is_draining = true;
    dispatcher_wake(dispatcher, NULL);
}

void dispatcher_free(Dispatcher *dispatcher) {
    g_queue_clear_full(&dispatcher->idle_connections, (GDestroyNotify)db_free);
    g_free(dispatcher);
}
