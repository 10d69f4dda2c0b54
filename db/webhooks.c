#include "db/webhooks.h"

#include "db/batch.h"
#include "sql_webhooks.h"

#define LEASE_S integer_text(WEBHOOK_LEASE_S).text

void webhooks_subscribe(Db *db, const char *area, Names names) {
    db_execute(db, SQL_SUBSCRIBE(area, names_parameter(db, names)));
}

void webhooks_close(Db *db, const char *area) {
    db_execute(db, SQL_CLOSE(area));
}

void webhooks_expire(Db *db) {
    db_execute(db, SQL_EXPIRE());
}

WebhookStates webhooks_states(Db *db, const char *area) {
    const Rows *rows = db_select(db, SQL_STATES(area));
    WebhookStates states;
    ARRAY_MAKE(db_arena(db), states, rows_count(rows));
    for (int row = 0; row < states.count; row++)
        states.items[row] = (WebhookState){
            .area = rows_text(rows, row, 0),
            .name = rows_text(rows, row, 1),
            .pending = rows_integer(rows, row, 2),
            .failures = (int)rows_integer(rows, row, 3),
            .last_error = rows_text(rows, row, 4),
            .retry_at = rows_integer(rows, row, 5),
            .delivered_at = rows_integer(rows, row, 6),
            .oldest_pending_s = rows_integer(rows, row, 7),
        };
    return states;
}

void webhooks_retry_now(Db *db, const char *name) {
    db_execute(db, SQL_RETRY_NOW(name));
}

WebhookLeases webhooks_claim(Db *db, const char *name, int most) {
    const char *id = arena_adopt(db_arena(db), g_uuid_string_random(), g_free);
    const Rows *rows = db_select(db, SQL_CLAIM(name, integer_text(most).text, id, LEASE_S));
    WebhookLeases leases;
    ARRAY_MAKE(db_arena(db), leases, rows_count(rows));
    for (int row = 0; row < leases.count; row++)
        leases.items[row] = (WebhookLease){
            .area = rows_text(rows, row, 0),
            .name = name,
            .id = id,
            .delivered = rows_integer(rows, row, 1),
            .final_number = rows_integer(rows, row, 2),
            .failures = (int)rows_integer(rows, row, 3),
        };
    return leases;
}

bool webhooks_renew(Db *db, const WebhookLease *lease) {
    return db_execute(db, SQL_RENEW(lease->area, lease->name, lease->id, LEASE_S)) > 0;
}

bool webhooks_advance(Db *db, WebhookLease *lease, int64_t delivered) {
    g_autoptr(Rows) rows =
        db_query(db, SQL_ADVANCE(lease->area, lease->name, lease->id, LEASE_S, integer_text(delivered).text));
    if (rows_count(rows) == 0)
        return false;
    lease->delivered = rows_integer(rows, 0, 0);
    lease->final_number = rows_integer(rows, 0, 1);
    lease->failures = 0;
    return true;
}

void webhooks_note_failure(Db *db, const WebhookLease *lease, const char *error, int pause_ms) {
    db_execute(db, SQL_NOTE_FAILURE(lease->area, lease->name, lease->id, error, integer_text(pause_ms).text));
}

void webhooks_release(Db *db, const WebhookLease *lease) {
    db_execute(db, SQL_RELEASE(lease->area, lease->name, lease->id));
}
