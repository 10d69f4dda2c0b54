/* Sends each area's events to its webhooks, at least once and in order. It has one thread and one connection of its
 * own, and waits for no receiver. */
#pragma once

typedef struct Sender Sender;

/* NULL if this daemon has no receivers. The other two accept that. */
Sender *sender_start(const char *database_url);
/* Abandons the posts under way, and leaves them to the next daemon. It does not wait. */
void sender_stop(Sender *sender);
/* Call after sender_stop. */
void sender_free(Sender *sender);
