#include "server/webhooks/post.h"

#include "api/areas/events.h"

enum { SHA256_BYTES = 32, HTTP_GONE = 410, LONGEST_ASKED_PAUSE_S = 3600 };

struct Post {
    CURLM *transfers;
    CURL *curl;
    struct curl_slist *headers;
};

static void append_signature(GString *header, const SigningKey *key, const char *content) {
    g_autoptr(GHmac) hmac = g_hmac_new(G_CHECKSUM_SHA256, key->bytes, key->length);
    g_hmac_update(hmac, (const guchar *)content, -1);
    guint8 digest[SHA256_BYTES];
    gsize length = sizeof digest;
    g_hmac_get_digest(hmac, digest, &length);
    g_autofree char *text = g_base64_encode(digest, length);
    g_string_append_printf(header, " v1,%s", text);
}

static struct curl_slist *signed_headers(const Receiver *receiver, const char *id, const char *body) {
    g_assert(receiver->keys.count > 0);
    /* The receiver holds this against its own clock, so it is the real time even in a simulation. */
    g_autofree char *now = g_strdup_printf("%" G_GINT64_FORMAT, g_get_real_time() / G_USEC_PER_SEC);
    g_autofree char *content = g_strjoin(".", id, now, body, NULL);
    g_autoptr(GString) signatures = g_string_new("webhook-signature:");
    ARRAY_EACH (key, receiver->keys)
        append_signature(signatures, key, content);
    g_autofree char *id_line = g_strconcat("webhook-id: ", id, NULL);
    g_autofree char *time_line = g_strconcat("webhook-timestamp: ", now, NULL);
    const char *lines[] = {"Content-Type: application/json", "Expect:", id_line, time_line, signatures->str};
    struct curl_slist *headers = NULL;
    for (int i = 0; i < COUNT_OF(lines); i++)
        headers = curl_slist_append(headers, lines[i]);
    return headers;
}

static size_t discard(const char *data, size_t size, size_t count, void *context) {
    (void)data, (void)context;
    return size * count;
}

Post *post_start(CURLM *transfers, const Receiver *receiver, const Event *event, void *owner) {
    g_autoptr(GString) body = g_string_new("");
    put_event(body, event);
    Post *post = g_new(Post, 1);
    *post = (Post){transfers, curl_easy_init(), signed_headers(receiver, event->id, body->str)};
    curl_easy_setopt(post->curl, CURLOPT_URL, receiver->url);
    curl_easy_setopt(post->curl, CURLOPT_FOLLOWLOCATION, 0L);
    curl_easy_setopt(post->curl, CURLOPT_HTTPHEADER, post->headers);
    curl_easy_setopt(post->curl, CURLOPT_COPYPOSTFIELDS, body->str);
    curl_easy_setopt(post->curl, CURLOPT_USERAGENT, "Roundsman/" ROUNDSMAN_VERSION);
    curl_easy_setopt(post->curl, CURLOPT_TIMEOUT, (long)receiver->timeout_s);
    curl_easy_setopt(post->curl, CURLOPT_NOSIGNAL, 1L);
#if CURL_AT_LEAST_VERSION(7, 87, 0)
    /* Otherwise abandoning a post waits for a name server that does not answer. */
    curl_easy_setopt(post->curl, CURLOPT_QUICK_EXIT, 1L);
#endif
    curl_easy_setopt(post->curl, CURLOPT_WRITEFUNCTION, discard);
    curl_easy_setopt(post->curl, CURLOPT_PRIVATE, owner);
    curl_multi_add_handle(transfers, post->curl);
    return post;
}

void post_free(Post *post) {
    curl_multi_remove_handle(post->transfers, post->curl);
    curl_easy_cleanup(post->curl);
    curl_slist_free_all(post->headers);
    g_free(post);
}

PostOutcome post_outcome(const Post *post, CURLcode result) {
    long status = 0;
    curl_off_t retry_after_s = 0;
    curl_easy_getinfo(post->curl, CURLINFO_RESPONSE_CODE, &status);
    curl_easy_getinfo(post->curl, CURLINFO_RETRY_AFTER, &retry_after_s);
    PostOutcome outcome = {
        .is_taken = status >= 200 && status < 300,
        .asked_pause_s = (int)CLAMP(retry_after_s, 0, LONGEST_ASKED_PAUSE_S),
    };
    if (status == HTTP_GONE)
        outcome.asked_pause_s = LONGEST_ASKED_PAUSE_S;
    if (status >= 300)
        g_snprintf(outcome.error, sizeof outcome.error, "The receiver answered %ld.%s", status,
                   status < 400 ? " Redirects are not followed, so give --webhook the new URL." : "");
    else if (!outcome.is_taken)
        g_snprintf(outcome.error, sizeof outcome.error, "%s.", curl_easy_strerror(result));
    return outcome;
}
