#include "server/jobs/chores.h"

#include <stdatomic.h>

#include "db/areas.h"
#include "db/events.h"
#include "db/upkeep.h"
#include "db/webhooks.h"
#include "server/areas/urgent_request.h"
#include "server/clock.h"
#include "server/http/limits.h"
#include "server/jobs/nightly.h"
#include "server/jobs/replan.h"
#include "server/jobs/standings.h"
#include "server/log.h"

enum { PLANS_PAUSE_MS = 200, USUAL_PAUSE_MS = 1000, EXPIRY_PAUSE_S = 3600 };
/* How far an area that nobody writes to may fall behind the clock. */
enum { CLOCK_LAG_S = 300 };

struct Chores {
    ChoreKind kind;
    Db *db;
    uv_timer_t timer;
    uv_work_t work;
    atomic_bool is_stopping;
    gint64 expires_at;
    gint64 reads_clock_at; /* both are monotonic times */
    int64_t last_reading;  /* of the clock; 0 before the first */
};

/* Returns whether one was due. Many may be due in a row, so each releases its records. */
static bool retry_a_request(const Chores *chores) {
    DB_SCOPE(chores->db);
    return urgent_request_retry(chores->db);
}

/* So that days end for good even in an area where nothing is written. It takes the lesser of two readings a second
 * apart, as a moment's jump should not stick. */
static void show_areas_the_clock(Chores *chores) {
    if (g_get_monotonic_time() < chores->reads_clock_at)
        return;
    int64_t reading = clock_now(), sure = MIN(reading, chores->last_reading);
    areas_see_clock_everywhere(chores->db, sure, sure - CLOCK_LAG_S);
    chores->last_reading = reading;
    chores->reads_clock_at = g_get_monotonic_time() + G_USEC_PER_SEC;
}

/* A few at a time, so that no night waits for a large expiry. */
static void expire(Chores *chores, int (*remove_some)(Db *db, int days)) {
    if (limits.keep_days > 0 && g_get_monotonic_time() >= chores->expires_at &&
        remove_some(chores->db, limits.keep_days) == 0 && db_status(chores->db) != DB_UNAVAILABLE)
        chores->expires_at = g_get_monotonic_time() + (gint64)EXPIRY_PAUSE_S * G_USEC_PER_SEC;
}

static int expire_events(Db *db, int days) {
    int count = events_expire(db, days);
    webhooks_expire(db);
    return count;
}

static void do_chores(uv_work_t *work) {
    Chores *chores = work->data;
    if (chores->kind == CHORES_OF_PLANS) {
        replan_look_after(chores->db);
        nightly_look_after(chores->db);
        show_areas_the_clock(chores);
        expire(chores, upkeep_expire);
    } else if (chores->kind == CHORES_OF_EVENTS) {
        standings_look_after(chores->db, &chores->is_stopping);
        expire(chores, expire_events);
    } else {
        while (!chores->is_stopping && retry_a_request(chores))
            continue;
    }
    /* The sentinel logs a database that is away or cannot be written to. */
    if (db_status(chores->db) == DB_BROKEN)
        log_message("error", "database", "%s", db_error(chores->db));
    db_reset(chores->db);
}

static void on_timer(uv_timer_t *timer);

static void after_chores(uv_work_t *work, int status) {
    (void)status;
    Chores *chores = work->data;
    if (!chores->is_stopping)
        uv_timer_start(&chores->timer, on_timer, chores->kind == CHORES_OF_PLANS ? PLANS_PAUSE_MS : USUAL_PAUSE_MS, 0);
}

static void on_timer(uv_timer_t *timer) {
    Chores *chores = timer->data;
    uv_queue_work(timer->loop, &chores->work, do_chores, after_chores);
}

Chores *chores_start(uv_loop_t *loop, const char *database_url, ChoreKind kind) {
    Chores *chores = g_new0(Chores, 1);
    chores->kind = kind;
    chores->db = db_new(database_url);
    uv_timer_init(loop, &chores->timer);
    chores->timer.data = chores->work.data = chores;
    on_timer(&chores->timer);
    return chores;
}

void chores_stop(Chores *chores) {
    chores->is_stopping = true;
    uv_close((uv_handle_t *)&chores->timer, NULL);
}

void chores_free(Chores *chores) {
    db_free(chores->db);
    g_free(chores);
}
