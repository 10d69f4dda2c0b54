#include "server/handlers/area_webhooks.h"

#include "api/text/dates.h"
#include "db/webhooks.h"
#include "server/webhooks/receivers.h"

static const char *receivers_in_words(Arena *arena) {
    Receivers receivers = receivers_all();
    const char *words = NULL;
    ARRAY_EACH (receiver, receivers)
        words = words ? arena_format(arena, "%s, %s", words, receiver->name) : receiver->name;
    return words ? words : "none";
}

void request_check_webhooks(Request *request, Names names) {
    if (names.count == 0)
        return;
    Arena *arena = db_arena(request->db);
    /* Another daemon may have the receivers that the area has already. */
    WebhookStates states = webhooks_states(request->db, request->parameters[0]);
    Names stored = {0};
    ARRAY_EACH (state, states)
        ARRAY_ADD(arena, stored, state->name);
    for (int i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        if (name && !receivers_find(name) && !names_hold(stored, name))
            errors_add(&request->errors, arena_format(arena, "/webhooks/%d", i),
                       "names no receiver (there are: %s); use one of those names, or have the operator add --webhook "
                       "NAME=URL",
                       receivers_in_words(arena));
    }
}

static void put_if_set(GString *out, const char *key, const Area *area, int64_t instant) {
    if (instant == 0)
        return;
    Seconds seconds;
    int date = wall_clock_date(area->zone, instant, &seconds);
    put_string(out, key, wall_clock_text(area->zone, date, seconds).text);
}

void put_webhook_states(GString *out, const Area *area) {
    WebhookStates states = webhooks_states(area->db, area->name);
    if (states.count == 0)
        return;
    put_open(out, "webhooks", '[');
    ARRAY_EACH (state, states) {
        put_open(out, NULL, '{');
        put_string(out, "name", state->name);
        put_integer(out, "pending", state->pending);
        put_integer(out, "failures", state->failures);
        if (state->last_error)
            put_string(out, "last_error", state->last_error);
        put_if_set(out, "retry_at", area, state->retry_at);
        put_if_set(out, "delivered_at", area, state->delivered_at);
        put_close(out, '}');
    }
    put_close(out, ']');
}
