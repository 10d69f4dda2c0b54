#include "api/roster/stop_ids.h"

#include <stdbool.h>
#include <string.h>

/* The tour's braces, the brackets of its stops, and a stop's braces. */
enum { TOUR_DEPTH = 1, STOP_DEPTH = 3 };

static const char *closing_quote(const char *opening) {
    const char *at = opening + 1;
    while (*(at += strcspn(at, "\"\\")) == '\\')
        at += 2;
    g_assert(*at == '"');
    return at;
}

/* Returns the words after the first. */
static const char *append_id(GString *out, const char *ids) {
    size_t length = strcspn(ids, " ");
    if (length > strlen(NO_VISIT_ID)) {
        g_string_append(out, ",\"visit_id\":\"");
        g_string_append_c(g_string_append_len(out, ids, (gssize)length), '"');
    }
    return ids + length + (ids[length] == ' ');
}

/* It only follows the nesting, as to parse each tour would make a poll many times slower. */
char *tour_text_with_visit_ids(const char *tour, const char *ids) {
    GString *out = g_string_sized_new(strlen(tour) + 2 * strlen(ids));
    const char *copied = tour;
    int depth = 0;
    bool is_in_stops = false;
    for (const char *at = tour; *(at += strcspn(at, "\"{}[]")); at++) {
        if (*at == '"') {
            if (depth == TOUR_DEPTH)
                is_in_stops = strncmp(at, "\"stops\":", strlen("\"stops\":")) == 0;
            at = closing_quote(at);
        } else if (*at == '{' || *at == '[') {
            depth++;
        } else if (depth-- == STOP_DEPTH && is_in_stops) {
            ids = append_id(g_string_append_len(out, copied, at - copied), ids);
            copied = at;
        }
    }
    return g_string_free(g_string_append(out, copied), false);
}
