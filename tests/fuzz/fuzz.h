/* What the libFuzzer targets share. */
#pragma once

#include <glib.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* With a NUL after it, as bodies and files have. */
static inline GBytes *fuzz_bytes(const uint8_t *data, size_t size) {
    return g_string_free_to_bytes(g_string_new_len((const char *)data, (gssize)size));
}

/* The input, cut at each form feed, and ending at any NUL. */
static inline char **fuzz_parts(const uint8_t *data, size_t size, int count) {
    g_autofree char *text = g_strndup((const char *)data, size), *padding = g_strnfill((size_t)count, '\f');
    g_autofree char *padded = g_strconcat(text ? text : "", padding, NULL);
    return g_strsplit(padded, "\f", count + 1);
}
