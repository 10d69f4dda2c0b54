/* The flags that name webhook receivers. */
#pragma once

#include "server/commands/commands.h"

/* As typed; each may be NULL. */
typedef struct {
    GStrv urls, secrets;
    char *timeout;
} WebhookFlags;

#define WEBHOOK_FLAG_ENTRIES(flags)                                                                                    \
    LIST_FLAG("webhook", &(flags).urls, "NAME=URL",                                                                    \
              "A receiver that areas may send their events to; may be repeated"),                                      \
        LIST_FLAG("webhook-secret", &(flags).secrets, "NAME=whsec_...", "The secret that signs what it is sent"),      \
        TEXT_FLAG("webhook-timeout", &(flags).timeout, "SECONDS", "Time allowed for a receiver's answer; default 15")

/* Call once, before any thread starts. Complains and returns false if a flag is wrong. */
bool webhooks_configure(const WebhookFlags *flags);
