/* How far each of an area's webhooks has come through its feed. Times are by the database's clock. */
#pragma once

#include "db/connection.h"

/* Makes these the area's webhooks. Call it with the area locked. */
void webhooks_subscribe(Db *db, const char *area, Names names);
/* For an area that is being deleted: its webhooks end with the events that the feed has now. */
void webhooks_close(Db *db, const char *area);
/* Forgets those of deleted areas that have nothing left to send. */
void webhooks_expire(Db *db);

typedef struct {
    const char *area, *name;
    int64_t pending, oldest_pending_s;
    int failures;                   /* in a row */
    const char *last_error;         /* or NULL */
    int64_t retry_at, delivered_at; /* Unix times, or 0 */
} WebhookState;
typedef ARRAY_OF(WebhookState) WebhookStates;

/* `area` is NULL for all. */
WebhookStates webhooks_states(Db *db, const char *area);
/* Ends the pauses of all webhooks of that name. */
void webhooks_retry_now(Db *db, const char *name);

enum { WEBHOOK_LEASE_S = 5 };

/* The sole right to send one area's events to one receiver. It lapses unless it is renewed. */
typedef struct {
    const char *area, *name, *id;
    int64_t delivered;    /* the number of the last event that the receiver took */
    int64_t final_number; /* of the last event to send, if the area is deleted; otherwise 0 */
    int failures;
} WebhookLease;
typedef ARRAY_OF(WebhookLease) WebhookLeases;

/* Takes up to `most` of that name that have events to send, and are neither leased nor pausing. */
WebhookLeases webhooks_claim(Db *db, const char *name, int most);
/* These two renew the lease, or return false if it is lost. */
bool webhooks_renew(Db *db, const WebhookLease *lease);
bool webhooks_advance(Db *db, WebhookLease *lease, int64_t delivered);
/* These two end it. */
void webhooks_note_failure(Db *db, const WebhookLease *lease, const char *error, int pause_ms);
void webhooks_release(Db *db, const WebhookLease *lease);
