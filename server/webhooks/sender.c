#include "server/webhooks/sender.h"

#include <stdatomic.h>

#include "db/events.h"
#include "db/webhooks.h"
#include "server/log.h"
#include "server/metrics.h"
#include "server/webhooks/post.h"

enum { CLAIM_EVERY_MS = 250, RENEW_EVERY_MS = 1000, FIRST_PAUSE_MS = 1000, LONGEST_PAUSE_MS = 600000 };
/* A receiver is sent so many areas' events at once. Each area then makes way, so that a busy one starves no other. */
enum { AREAS_AT_ONCE = 8, EVENTS_IN_A_TURN = 200 };

/* One area's turn at one receiver. It has one post under way. */
typedef struct {
    const Receiver *receiver;
    Arena *arena; /* holds the lease's texts */
    WebhookLease lease;
    gint64 renewed_ms;
    Post *post;
    int64_t number; /* of the event in the post */
    int sent;
} Turn;

struct Sender {
    Db *db;
    CURLM *transfers;
    GThread *thread;
    GPtrArray *turns;
    gint64 claims_at_ms;
    atomic_bool is_stopping;
};

static gint64 now_ms(void) {
    return g_get_monotonic_time() / 1000;
}

static void turn_free(void *item) {
    Turn *turn = item;
    g_clear_pointer(&turn->post, post_free);
    arena_unref(turn->arena);
    g_free(turn);
}

static void end_turn(Sender *sender, Turn *turn) {
    g_ptr_array_remove_fast(sender->turns, turn);
}

static void post_next_event(Sender *sender, Turn *turn) {
    g_assert(!turn->post);
    DB_SCOPE(sender->db);
    const WebhookLease *lease = &turn->lease;
    Events next = events_after(sender->db, lease->area, lease->delivered, 1);
    bool has_next = next.count > 0 && (lease->final_number == 0 || next.items->number <= lease->final_number);
    if (has_next && turn->sent < EVENTS_IN_A_TURN) {
        turn->number = next.items->number;
        turn->post = post_start(sender->transfers, turn->receiver, next.items, turn);
        return;
    }
    if (turn->sent > 0)
        sender->claims_at_ms = 0;
    webhooks_release(sender->db, lease);
    end_turn(sender, turn);
}

/* With jitter, so that the areas of a receiver that comes back do not all try at once. */
static int pause_ms_after(int earlier_failures) {
    int pause_ms = FIRST_PAUSE_MS;
    for (int i = 0; i < earlier_failures && pause_ms < LONGEST_PAUSE_MS; i++)
        pause_ms *= 2;
    pause_ms = MIN(pause_ms, LONGEST_PAUSE_MS);
    return g_random_int_range(pause_ms - pause_ms / 4, pause_ms);
}

static void note_failure(Sender *sender, const Turn *turn, const PostOutcome *outcome) {
    int usual_pause_ms = pause_ms_after(turn->lease.failures);
    int pause_ms = MAX(usual_pause_ms, outcome->asked_pause_s * 1000);
    webhooks_note_failure(sender->db, &turn->lease, outcome->error, pause_ms);
    log_message("warning", "webhook", "%s has not taken an event of area %s. %s It is tried again in %.0f s.",
                turn->receiver->name, turn->lease.area, outcome->error, pause_ms / 1000.0);
}

/* The cursor is stored after each event, so that a crash repeats only the last. */
static void finish_post(Sender *sender, Turn *turn, CURLcode result) {
    PostOutcome outcome = post_outcome(turn->post, result);
    g_clear_pointer(&turn->post, post_free);
    metrics_count_webhook(outcome.is_taken);
    turn->renewed_ms = now_ms();
    if (!outcome.is_taken) {
        note_failure(sender, turn, &outcome);
        end_turn(sender, turn);
    } else if (webhooks_advance(sender->db, &turn->lease, turn->number)) {
        turn->sent++;
        post_next_event(sender, turn);
    } else {
        end_turn(sender, turn);
    }
}

static void drive_posts(Sender *sender) {
    int count;
    curl_multi_perform(sender->transfers, &count);
    for (const CURLMsg *ended; (ended = curl_multi_info_read(sender->transfers, &count));) {
        void *turn = NULL;
        curl_easy_getinfo(ended->easy_handle, CURLINFO_PRIVATE, &turn);
        finish_post(sender, turn, ended->data.result);
    }
}

/* A post whose lease is lost is abandoned, as another daemon may be sending later events by now. */
static void renew_leases(Sender *sender) {
    for (int i = (int)sender->turns->len - 1; i >= 0; i--) {
        Turn *turn = sender->turns->pdata[i];
        if (now_ms() < turn->renewed_ms + RENEW_EVERY_MS)
            continue;
        turn->renewed_ms = now_ms();
        if (!webhooks_renew(sender->db, &turn->lease))
            end_turn(sender, turn);
    }
}

static int count_turns(const Sender *sender, const Receiver *receiver) {
    int count = 0;
    for (guint i = 0; i < sender->turns->len; i++)
        if (((const Turn *)sender->turns->pdata[i])->receiver == receiver)
            count++;
    return count;
}

static void claim_turns(Sender *sender, const Receiver *receiver) {
    DB_SCOPE(sender->db);
    gint64 asked_ms = now_ms();
    WebhookLeases leases = webhooks_claim(sender->db, receiver->name, AREAS_AT_ONCE - count_turns(sender, receiver));
    ARRAY_EACH (lease, leases) {
        Turn *turn = g_new(Turn, 1);
        *turn = (Turn){
            .receiver = receiver, .arena = arena_ref(db_arena(sender->db)), .lease = *lease, .renewed_ms = asked_ms};
        g_ptr_array_add(sender->turns, turn);
        post_next_event(sender, turn);
    }
}

static void *send_until_stopped(void *context) {
    Sender *sender = context;
    Receivers receivers = receivers_all();
    /* A restart may be what has mended a URL or a secret. */
    ARRAY_EACH (receiver, receivers)
        webhooks_retry_now(sender->db, receiver->name);
    while (!sender->is_stopping) {
        if (now_ms() >= sender->claims_at_ms) {
            sender->claims_at_ms = now_ms() + CLAIM_EVERY_MS;
            ARRAY_EACH (receiver, receivers)
                claim_turns(sender, receiver);
        }
        renew_leases(sender);
        drive_posts(sender);
        /* The sentinel logs a database that is away. */
        if (db_status(sender->db) == DB_BROKEN)
            log_message("error", "database", "%s", db_error(sender->db));
        db_reset(sender->db);
        gint64 wait_ms = sender->claims_at_ms - now_ms();
        curl_multi_poll(sender->transfers, NULL, 0, (int)MAX(wait_ms, 0), NULL);
    }
    while (sender->turns->len > 0) {
        Turn *turn = sender->turns->pdata[0];
        g_clear_pointer(&turn->post, post_free);
        webhooks_release(sender->db, &turn->lease);
        end_turn(sender, turn);
    }
    return NULL;
}

Sender *sender_start(const char *database_url) {
    if (receivers_all().count == 0)
        return NULL;
    Sender *sender = g_new0(Sender, 1);
    sender->db = db_new(database_url);
    db_set_timeout(sender->db, WEBHOOK_LEASE_S);
    sender->transfers = curl_multi_init();
    sender->turns = g_ptr_array_new_with_free_func(turn_free);
    sender->thread = g_thread_new("webhooks", send_until_stopped, sender);
    return sender;
}

void sender_stop(Sender *sender) {
    if (!sender)
        return;
    sender->is_stopping = true;
    curl_multi_wakeup(sender->transfers);
}

void sender_free(Sender *sender) {
    if (!sender)
        return;
    g_assert(sender->is_stopping);
    g_thread_join(sender->thread);
    g_ptr_array_unref(sender->turns);
    curl_multi_cleanup(sender->transfers);
    db_free(sender->db);
    g_free(sender);
}
