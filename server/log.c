#include "server/log.h"

#include <stdio.h>

GString *log_begin(const char *level, const char *event) {
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autofree char *time = g_date_time_format(now, "%Y-%m-%dT%H:%M:%S.%fZ");
    GString *line = g_string_new("{");
    put_string(line, "time", time);
    put_string(line, "level", level);
    put_string(line, "event", event);
    return line;
}

void log_end(GString *line) {
    g_string_append(line, "}\n");
    (void)fwrite(line->str, 1, line->len, stderr);
    g_string_free(line, true);
}

void log_message(const char *level, const char *event, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    GString *line = log_begin(level, event);
    put_string(line, "message", valid);
    log_end(line);
}

void log_job(const char *job_id, const char *change, const char *detail) {
    GString *line = log_begin("info", "job");
    put_string(line, "job", job_id);
    put_string(line, "change", change);
    if (detail)
        put_string(line, "detail", detail);
    log_end(line);
}
