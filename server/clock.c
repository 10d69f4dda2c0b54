#include "server/clock.h"

#include <glib.h>

static char *clock_file;

void clock_follow_file(const char *path) {
    clock_file = g_strdup(path);
}

int64_t clock_now(void) {
    g_autofree char *text = NULL;
    g_autoptr(GDateTime) time = clock_file && g_file_get_contents(clock_file, &text, NULL, NULL)
                                    ? g_date_time_new_from_iso8601(g_strstrip(text), NULL)
                                    : NULL;
    return time ? g_date_time_to_unix(time) : g_get_real_time() / G_USEC_PER_SEC;
}
