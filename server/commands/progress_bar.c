#include "server/commands/progress_bar.h"

#include <glib.h>
#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

enum { WIDTH = 24, REDRAW_US = 100000 };

struct ProgressBar {
    const Control *control;
    GAsyncQueue *end;
    GThread *thread;
};

static void draw(const Control *control) {
    int permille = control->permille;
    g_autoptr(GString) line = g_string_new("\r[");
    for (int i = 0; i < WIDTH; i++)
        g_string_append_c(line, i < permille * WIDTH / 1000 ? '#' : '.');
    g_string_append_printf(line, "] %3d%%  %.1f s", permille / 10, control_now() - control->started_at);
    if (control->best_total_s >= 0)
        g_string_append_printf(line, "  total %.1f h, shortfall %" PRId64, (double)control->best_total_s / 3600,
                               (int64_t)control->best_shortfall);
    (void)fprintf(stderr, "%s\033[K", line->str);
}

static gpointer draw_until_ended(gpointer context) {
    ProgressBar *bar = context;
    do
        draw(bar->control);
    while (!g_async_queue_timeout_pop(bar->end, REDRAW_US));
    (void)fputs("\r\033[K", stderr);
    return NULL;
}

ProgressBar *progress_bar_start(const Control *control) {
    if (!isatty(STDERR_FILENO))
        return NULL;
    ProgressBar *bar = g_new(ProgressBar, 1);
    *bar = (ProgressBar){control, g_async_queue_new(), NULL};
    bar->thread = g_thread_new("progress", draw_until_ended, bar);
    return bar;
}

void progress_bar_end(ProgressBar *bar) {
    if (!bar)
        return;
    g_async_queue_push(bar->end, bar);
    g_thread_join(bar->thread);
    g_async_queue_unref(bar->end);
    g_free(bar);
}
