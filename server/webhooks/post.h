/* One try at posting an event to a receiver, by the Standard Webhooks specification. */
#pragma once

#include <curl/curl.h>

#include "records/event.h"
#include "server/webhooks/receivers.h"

typedef struct Post Post;

/* Adds it to the transfers. Its CURLOPT_PRIVATE is `owner`. */
Post *post_start(CURLM *transfers, const Receiver *receiver, const Event *event, void *owner);
/* Abandons it, if it has not ended. */
void post_free(Post *post);

typedef struct {
    bool is_taken;
    char error[128];   /* why not; it holds nothing of the URL or of the answer's text */
    int asked_pause_s; /* by the receiver, or 0 */
} PostOutcome;

/* `result` is what the transfer ended with. */
PostOutcome post_outcome(const Post *post, CURLcode result);
