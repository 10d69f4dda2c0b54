#include "server/http/dispatcher.h"

#include <poll.h>

#include "server/http/access.h"
#include "server/http/compression.h"
#include "server/http/limits.h"
#include "server/http/memo.h"
#include "server/log.h"
#include "server/metrics.h"

/* These back up notifications, which a connection pooler or a lost connection drops. */
enum { JOB_RECHECK_MS = 1000, POLL_RECHECK_MS = 10000 };
enum { MOST_READY = 10000, MOST_READY_HEAVY_READS = 1000, SMALL_BODY_BYTES = 4096 };
/* As nginx logs it. It is no fault of the daemon's, and so no 5xx. */
enum { STATUS_CLIENT_GONE = 499 };

typedef struct {
    Dispatcher *dispatcher;
    Request *request;
    uv_work_t work;
    uv_timer_t timer;
    Claim claim;
    bool only_admits, is_parked, is_identified;
    bool was_woken; /* while its handler ran, which may have read the state from before the change */
    GList link;
} Call;

struct Dispatcher {
    uv_loop_t *loop;
    void (*answered)(Request *request);
    Memo *memo;
    GQueue idle_connections;  /* one for each free thread */
    GQueue ready[LANE_COUNT]; /* calls that need a thread */
    GQueue calls;             /* all */
    Shares shares;
    int waiting;
    bool is_draining;
};

Dispatcher *dispatcher_new(uv_loop_t *loop, const char *database_url, void (*answered)(Request *request)) {
    Dispatcher *dispatcher = g_new0(Dispatcher, 1);
    *dispatcher = (Dispatcher){.loop = loop, .answered = answered, .memo = memo_new()};
    for (int i = 0; i < REQUEST_THREADS; i++)
        g_queue_push_tail(&dispatcher->idle_connections, db_new(database_url));
    return dispatcher;
}

static void respond_database_failure(Request *request) {
    log_message("error", "database", "request %s: %s", request->id, db_error(request->db));
    response_reset(request);
    if (db_status(request->db) == DB_BROKEN)
        respond_problem(request, 500, "The database refused a statement. The daemon's log has the cause.");
    else
        respond_busy(request, 503, "The database is not available, or cannot be written to. Try again shortly.");
}

/* The key is looked up afresh, so a revoked one starts nothing. A wait may trust the memo, as revoking wakes it. */
static void run_handler(uv_work_t *work) {
    const Call *call = work->data;
    Request *request = call->request;
    response_reset(request);
    db_end_when(request->db, &request->is_abandoned);
    if (request->route->is_frequent && request->body && g_bytes_get_size(request->body) <= SMALL_BODY_BYTES)
        db_reuse_plans(request->db);
    if ((request->route->audience == FOR_ANYONE ||
         ((call->is_identified || access_identify(request)) && access_permits(request))) &&
        !call->only_admits) {
        access_record_change(request);
        request->route->handler(request);
    }
    if (db_status(request->db) != DB_OK && !request->is_abandoned)
        respond_database_failure(request);
    db_reset(request->db);
    response_compress(request);
}

static void on_wait_over(uv_timer_t *timer);

static void free_call(uv_handle_t *timer) {
    g_free(timer->data);
}

static void count_waiting(Dispatcher *dispatcher, int more) {
    metrics_set_waiting(dispatcher->waiting += more);
}

static gint64 wait_left_ms(const Request *request) {
    return (request->wait_until - g_get_monotonic_time()) / 1000;
}

static void make_ready(Call *call) {
    uv_timer_stop(&call->timer);
    call->is_parked = false;
    if (call->request->has_waited && call->claim.lane != LANE_BULKY && !lane_is_heavy_read(call->claim.lane))
        call->claim.lane = LANE_WOKEN;
    g_queue_push_tail(&call->dispatcher->ready[call->claim.lane], call);
}

/* For a call that has an answer, which stands unless it asks to wait. */
static void park_or_finish(Call *call) {
    Dispatcher *dispatcher = call->dispatcher;
    gint64 left_ms = dispatcher->is_draining ? 0 : wait_left_ms(call->request);
    if (left_ms > 0 && !call->request->has_waited && dispatcher->waiting >= limits.waiting) {
        respond_busy(
            call->request, 429,
            "Too many requests are waiting. Ask again without wait, or have the operator raise --max-waiting.");
        left_ms = 0;
    }
    if (left_ms <= 0) {
        count_waiting(dispatcher, -call->request->has_waited);
        g_queue_unlink(&dispatcher->calls, &call->link);
        uv_close((uv_handle_t *)&call->timer, free_call);
        dispatcher->answered(call->request);
        return;
    }
    count_waiting(dispatcher, !call->request->has_waited);
    call->request->has_waited = call->is_parked = true;
    if (call->was_woken)
        make_ready(call);
    else
        uv_timer_start(&call->timer, on_wait_over,
                       (uint64_t)MIN(left_ms + 1, call->request->route->is_polled ? POLL_RECHECK_MS : JOB_RECHECK_MS),
                       0);
}

/* The library does not watch a suspended connection, so the socket itself is asked. */
static bool has_hung_up(const Request *request) {
    return poll(&(struct pollfd){request->socket, POLLRDHUP, 0}, 1, 0) > 0;
}

static bool is_unwanted(const Dispatcher *dispatcher, const Claim *claim) {
    return lane_is_heavy_read(claim->lane) && (dispatcher->is_draining || has_hung_up(claim->request));
}

static void respond_abandoned(const Call *call) {
    response_reset(call->request);
    if (call->dispatcher->is_draining)
        respond_busy(call->request, 503, "The daemon is stopping. Try again shortly.");
    else
        respond_problem(call->request, STATUS_CLIENT_GONE,
                        "The client closed its side of the connection. Keep it open until the answer has come.");
}

/* For a call that is in no queue, and has no thread. */
static bool finish_if_unwanted(Call *call) {
    if (!is_unwanted(call->dispatcher, &call->claim))
        return false;
    call->request->is_abandoned = true;
    respond_abandoned(call);
    park_or_finish(call);
    return true;
}

static void after_handler(uv_work_t *work, int status);

/* Of many polls for one view, only the first few reach the database. */
static void answer_or_start(Dispatcher *dispatcher, Call *call) {
    call->was_woken = false;
    if (finish_if_unwanted(call))
        return;
    if (!call->only_admits && memo_answer(dispatcher->memo, call->request)) {
        park_or_finish(call);
        return;
    }
    shares_take(&dispatcher->shares, &call->claim);
    call->is_identified = call->request->has_waited && memo_recall_caller(dispatcher->memo, call->request);
    call->request->db = g_queue_pop_head(&dispatcher->idle_connections);
    uv_queue_work(dispatcher->loop, &call->work, run_handler, after_handler);
}

/* Takes the lane's first call that may have a thread now, if there is one. */
static Call *take_next(Dispatcher *dispatcher, Lane lane) {
    GQueue *ready = &dispatcher->ready[lane];
    if (ready->length == 0 || !shares_have_room(&dispatcher->shares, lane))
        return NULL;
    for (GList *link = ready->head; link; link = link->next) {
        Call *call = link->data;
        if (shares_give_turn(&dispatcher->shares, &call->claim)) {
            g_queue_delete_link(ready, link);
            return call;
        }
    }
    return NULL;
}

static void start_ready_calls(Dispatcher *dispatcher) {
    for (Lane lane = 0; lane < LANE_COUNT; lane++)
        for (Call *call; (call = take_next(dispatcher, lane));)
            answer_or_start(dispatcher, call);
}

static void on_wait_over(uv_timer_t *timer) {
    Call *call = timer->data;
    make_ready(call);
    start_ready_calls(call->dispatcher);
}

static void notify_calls(Dispatcher *dispatcher, const char *topic, bool wakes) {
    memo_forget(dispatcher->memo, topic);
    for (GList *link = dispatcher->calls.head; link; link = link->next) {
        Call *call = link->data;
        if (topic && g_strcmp0(topic, call->request->parameters[0]) != 0)
            continue;
        call->was_woken = true;
        if (call->is_parked && wakes)
            make_ready(call);
    }
}

static void after_handler(uv_work_t *work, int status) {
    (void)status;
    Call *call = work->data;
    Dispatcher *dispatcher = call->dispatcher;
    Request *request = call->request;
    shares_release(&dispatcher->shares, &call->claim);
    g_queue_push_head(&dispatcher->idle_connections, g_steal_pointer(&request->db));
    if (request->is_abandoned)
        respond_abandoned(call);
    else if (!call->was_woken)
        memo_learn(dispatcher->memo, request);
    /* The client may poll before the database's own notice arrives, and must see what it has just been told. */
    if (request->published_area)
        notify_calls(dispatcher, request->published_area, false);
    g_clear_pointer(&request->published_area, g_free);
    park_or_finish(call);
    start_ready_calls(dispatcher);
}

static bool start_call(Dispatcher *dispatcher, Request *request, bool only_admits) {
    Claim claim = claim_of(request, only_admits);
    if (dispatcher->ready[claim.lane].length >=
        (lane_is_heavy_read(claim.lane) ? MOST_READY_HEAVY_READS : MOST_READY)) {
        respond_busy(request, 429, "The daemon is overloaded. Try again shortly.");
        return true;
    }
    Call *call = g_new0(Call, 1);
    *call = (Call){
        .dispatcher = dispatcher, .request = request, .claim = claim, .only_admits = only_admits, .link.data = call};
    uv_timer_init(dispatcher->loop, &call->timer);
    call->work.data = call->timer.data = call;
    g_queue_push_tail_link(&dispatcher->calls, &call->link);
    /* Not at once, as the caller has yet to suspend the connection. */
    uv_timer_start(&call->timer, on_wait_over, 0, 0);
    return false;
}

bool dispatcher_admit(Dispatcher *dispatcher, Request *request) {
    if (!memo_recall_caller(dispatcher->memo, request))
        return start_call(dispatcher, request, true);
    access_permits(request);
    return true;
}

bool dispatcher_run(Dispatcher *dispatcher, Request *request) {
    if (request->route->is_instant) {
        request->route->handler(request);
        return true;
    }
    /* What is answered from memory costs nothing, and so does not count toward the key's rate. */
    if (memo_answer(dispatcher->memo, request))
        return wait_left_ms(request) <= 0 || start_call(dispatcher, request, false);
    if (request->route->audience != FOR_ANYONE && memo_recall_caller(dispatcher->memo, request) &&
        !memo_spend(dispatcher->memo, &request->caller)) {
        respond_busy(request, 429,
                     "This key has sent too many requests. Slow down, or have the operator raise --max-rate.");
        return true;
    }
    return start_call(dispatcher, request, false);
}

void dispatcher_wake(Dispatcher *dispatcher, const char *topic) {
    notify_calls(dispatcher, topic, true);
    start_ready_calls(dispatcher);
}

void dispatcher_confirm(Dispatcher *dispatcher) {
    memo_confirm(dispatcher->memo);
}

void dispatcher_sweep(Dispatcher *dispatcher) {
    for (int i = 0; i < dispatcher->shares.count; i++) {
        const Claim *claim = dispatcher->shares.running[i];
        if (is_unwanted(dispatcher, claim))
            claim->request->is_abandoned = true;
    }
    for (Lane lane = 0; lane < LANE_COUNT; lane++) {
        GQueue *ready = &dispatcher->ready[lane];
        for (guint left = lane_is_heavy_read(lane) ? ready->length : 0; left > 0; left--) {
            Call *call = g_queue_pop_head(ready);
            if (!finish_if_unwanted(call))
                g_queue_push_tail(ready, call);
        }
    }
    /* A writer may have stepped aside for road times. */
    start_ready_calls(dispatcher);
}

void dispatcher_drain(Dispatcher *dispatcher) {
    dispatcher->is_draining = true;
    dispatcher_sweep(dispatcher);
    dispatcher_wake(dispatcher, NULL);
}

void dispatcher_free(Dispatcher *dispatcher) {
    g_queue_clear_full(&dispatcher->idle_connections, (GDestroyNotify)db_free);
    memo_free(dispatcher->memo);
    g_free(dispatcher);
}
