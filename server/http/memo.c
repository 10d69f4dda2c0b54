#include "server/http/memo.h"

#include <string.h>

#include "server/clock.h"
#include "server/http/compression.h"
#include "server/http/limits.h"
#include "server/http/route.h"

enum { TRUSTED_S = 3, BURST_S = 5 };
/* Past a total, all is forgotten and learnt again. */
enum {
    MOST_CALLERS = 200000,
    MOST_VIEW_BYTES = 128 << 20,
    VIEW_OVERHEAD = 512,
    LARGEST_BODY = 256 << 10,
    LONGEST_NAME = 1024
};

typedef struct {
    const char *media_type;
    GBytes *body; /* NULL if only the tag is known */
    GPtrArray *headers;
    char *etag;
    size_t bytes, *total;
    int64_t holds_until;
} View;

struct Memo {
    GHashTable *callers; /* by the headers that identify them */
    GHashTable *areas;   /* by name: a table of View, by query */
    GHashTable *debts;   /* by key id: the time at which its requests so far will be paid for */
    GString *name;
    size_t view_bytes;
    gint64 trusted_until;
};

static void free_caller(void *caller) {
    json_decref(((Caller *)caller)->areas);
    g_free(caller);
}

static void free_view(void *pointer) {
    View *view = pointer;
    *view->total -= view->bytes;
    g_clear_pointer(&view->body, g_bytes_unref);
    g_ptr_array_unref(view->headers);
    g_free(view->etag);
    g_free(view);
}

static GHashTable *table_new(GDestroyNotify free_value) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_value);
}

Memo *memo_new(void) {
    return g_memdup2(&(Memo){table_new(free_caller), table_new((GDestroyNotify)g_hash_table_unref), table_new(g_free),
                             g_string_new(""), 0, 0},
                     sizeof(Memo));
}

void memo_free(Memo *memo) {
    g_hash_table_unref(memo->callers);
    g_hash_table_unref(memo->areas);
    g_hash_table_unref(memo->debts);
    g_string_free(memo->name, true);
    g_free(memo);
}

void memo_confirm(Memo *memo) {
    memo->trusted_until = g_get_monotonic_time() + (gint64)TRUSTED_S * G_USEC_PER_SEC;
}

void memo_forget(Memo *memo, const char *area) {
    if (area) {
        g_hash_table_remove(memo->areas, area);
        return;
    }
    g_hash_table_remove_all(memo->areas);
    g_hash_table_remove_all(memo->callers);
}

static const char *caller_name(Memo *memo, const Request *request) {
    g_string_assign(memo->name, request->is_forwarded ? "forwarded" : "");
    for (const char *const *header = (const char *[]){"authorization", "host", "origin", NULL}; *header; header++) {
        const char *value = request_header(request, *header);
        g_string_append(g_string_append_c(memo->name, value ? '\n' : '\r'), value ? value : "");
    }
    return memo->name->str;
}

static const char *view_name(Memo *memo, const Request *request) {
    g_string_assign(memo->name, request_takes_gzip(request) ? "[1" : "[0");
    if (caller_sampler(&request->caller))
        put_string(memo->name, "", caller_sampler(&request->caller));
    const char *key;
    json_t *value;
    json_object_foreach(request->query, key, value) {
        if (strcmp(key, "wait") != 0)
            put_string(memo->name, key, json_string_value(value));
    }
    return memo->name->str;
}

static void *copy_text(const void *text, G_GNUC_UNUSED void *context) {
    return g_strdup(text);
}

static void learn_view(Memo *memo, const Request *request, const char *etag) {
    const Response *response = &request->response;
    if (memo->view_bytes > MOST_VIEW_BYTES)
        g_hash_table_remove_all(memo->areas);
    GHashTable *views = g_hash_table_lookup(memo->areas, request->parameters[0]);
    if (!views)
        g_hash_table_insert(memo->areas, g_strdup(request->parameters[0]), views = table_new(free_view));
    const char *name = view_name(memo, request);
    bool has_body = response->body && response->body->len <= LARGEST_BODY;
    const View *known = g_hash_table_lookup(views, name);
    if (!has_body && known && known->holds_until == request->holds_until)
        return;
    View view = {response->media_type,
                 has_body ? g_bytes_new(response->body->str, response->body->len) : NULL,
                 g_ptr_array_copy(response->headers, copy_text, NULL),
                 g_strdup(etag),
                 VIEW_OVERHEAD + strlen(name) + (has_body ? response->body->len : 0),
                 &memo->view_bytes,
                 request->holds_until};
    memo->view_bytes += view.bytes;
    g_hash_table_insert(views, g_strdup(name), g_memdup2(&view, sizeof view));
}

void memo_learn(Memo *memo, const Request *request) {
    if (request->caller.role == ROLE_NONE)
        return;
    if (g_hash_table_size(memo->callers) > MOST_CALLERS)
        g_hash_table_remove_all(memo->callers);
    const char *name = caller_name(memo, request), *etag = response_header(&request->response, "ETag");
    if (strlen(name) <= LONGEST_NAME && !g_hash_table_contains(memo->callers, name)) {
        Caller *caller = g_new0(Caller, 1);
        caller_assign(caller, &request->caller);
        g_hash_table_insert(memo->callers, g_strdup(name), caller);
    }
    if (request->route->is_polled && etag && request->response.status < 400)
        learn_view(memo, request, etag);
}

bool memo_recall_caller(Memo *memo, Request *request) {
    const Caller *caller = g_get_monotonic_time() < memo->trusted_until
                               ? g_hash_table_lookup(memo->callers, caller_name(memo, request))
                               : NULL;
    if (caller)
        caller_assign(&request->caller, caller);
    return caller != NULL;
}

bool memo_answer(Memo *memo, Request *request) {
    if (!request->route->is_polled || !memo_recall_caller(memo, request) ||
        !caller_covers(&request->caller, request->parameters[0]))
        return false;
    GHashTable *views = g_hash_table_lookup(memo->areas, request->parameters[0]);
    const View *view = views ? g_hash_table_lookup(views, view_name(memo, request)) : NULL;
    bool is_unchanged = view && request_lists_etag(request, "if-none-match", strchr(view->etag, '"'));
    if ((!is_unchanged && !(view && view->body)) || clock_now() >= view->holds_until)
        return false;
    response_reset(request);
    double wait_s = request_query_wait(request);
    if (respond_if_errors(request))
        return true;
    if (is_unchanged) {
        request_wait(request, wait_s);
        respond(request, 304, NULL, NULL);
    } else {
        respond(request, 200, view->media_type,
                g_string_new_len(g_bytes_get_data(view->body, NULL), (gssize)g_bytes_get_size(view->body)));
    }
    for (guint i = 0; i < view->headers->len; i += 2)
        if (!is_unchanged || !g_str_has_prefix(view->headers->pdata[i], "Content-"))
            respond_header(request, view->headers->pdata[i], "%s", (char *)view->headers->pdata[i + 1]);
    return true;
}

bool memo_spend(Memo *memo, const Caller *caller) {
    if (!caller_key_id(caller))
        return true;
    gint64 now = g_get_monotonic_time(), *paid_at = g_hash_table_lookup(memo->debts, caller->key_id);
    if (!paid_at)
        g_hash_table_insert(memo->debts, g_strdup(caller->key_id), paid_at = g_new0(gint64, 1));
    if (*paid_at - now >= (gint64)BURST_S * G_USEC_PER_SEC)
        return false;
    *paid_at = MAX(*paid_at, now) + G_USEC_PER_SEC / limits.rate;
    return true;
}
