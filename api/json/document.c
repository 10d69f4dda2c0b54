#include "api/json/document.h"

#include <stdlib.h>
#include <string.h>

#include "api/json/json_scan.h"
#include "solver/model/problem.h"

static const char *utf16_order(const guint8 *data, size_t length) {
    if (length < 2)
        return NULL;
    if ((data[0] == 0xff && data[1] == 0xfe) || (data[0] != 0 && data[1] == 0))
        return "UTF-16LE";
    return (data[0] == 0xfe && data[1] == 0xff) || (data[0] == 0 && data[1] != 0) ? "UTF-16BE" : NULL;
}

GBytes *text_decode(GBytes *bytes, Errors *errors) {
    size_t length;
    const guint8 *data = g_bytes_get_data(bytes, &length);
    const char *order = utf16_order(data, length);
    g_autoptr(GBytes) text = NULL;
    if (order) {
        char *converted = g_convert((const char *)data, (gssize)length, "UTF-8", order, NULL, &length, NULL);
        if (!converted) {
            errors_add(errors, "", "starts like %s text but is not; save it as UTF-8", order);
            errors->line = errors->column = 1;
            return NULL;
        }
        text = g_bytes_new_take(converted, length);
    } else {
        text = g_bytes_ref(bytes);
    }
    size_t mark = length >= 3 && memcmp(g_bytes_get_data(text, NULL), "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
    return g_bytes_new_from_bytes(text, mark, length - mark);
}

GBytes *text_from_windows(GBytes *bytes) {
    size_t length, sound = 0, stray = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    for (size_t at = 0; at < length; at++) {
        if ((data[at] & 0x80) == 0)
            continue;
        bool is_sound = g_utf8_get_char_validated(data + at, (gssize)(length - at)) <= 0x10ffff;
        ++*(is_sound ? &sound : &stray);
        at += is_sound ? (size_t)(g_utf8_next_char(data + at) - (data + at)) - 1 : 0;
    }
    if (stray <= sound || memchr(data, '\0', length))
        return NULL;
    char *converted = g_convert(data, (gssize)length, "UTF-8", "WINDOWS-1252", NULL, &length, NULL);
    return converted ? g_bytes_new_take(converted, length) : NULL;
}

/* Hands jansson the text without the lifted spans. */
typedef struct {
    const char *text;
    size_t at, length;
    const Scan *scan;
    int next_span;
} Feed;

static size_t feed_jansson(void *buffer, size_t room, void *context) {
    Feed *feed = context;
    const Scan *scan = feed->scan;
    if (feed->next_span < scan->lifted_count && feed->at == scan->lifted[feed->next_span].from)
        feed->at = scan->lifted[feed->next_span++].to;
    size_t end = feed->next_span < scan->lifted_count ? scan->lifted[feed->next_span].from : feed->length;
    size_t count = MIN(room, end - feed->at);
    memory_move(buffer, feed->text + feed->at, (int64_t)count, 1);
    feed->at += count;
    return count;
}

/* `end` is the offset just past the offending character. */
static void report_malformed(Errors *errors, const char *text, size_t end, const char *why) {
    int line = 1, column = 0;
    for (size_t i = 0; i < end; i++) {
        bool new_line = text[i] == '\n' && i + 1 < end;
        line += new_line;
        column = new_line ? 0 : column + ((text[i] & 0xc0) != 0x80);
    }
    errors_clear(errors);
    errors->line = line;
    errors->column = MAX(column, 1);
    errors_add(errors, "", "is not valid JSON at line %d, column %d: %s", errors->line, errors->column, why);
}

static const char *explain(const json_error_t *error) {
    switch (json_error_code(error)) {
    case json_error_invalid_utf8:
        return "the text is not UTF-8; save it as UTF-8";
    case json_error_null_character:
    case json_error_null_byte_in_key:
        return "a string holds \\u0000; remove it";
    default:
        return error->text;
    }
}

bool document_parse(Document *document, GBytes *bytes, Errors *errors) {
    *document = (Document){0};
    g_autoptr(GBytes) decoded = text_decode(bytes, errors);
    if (!decoded)
        return false;
    size_t length;
    const char *data = g_bytes_get_data(decoded, &length), *text = data ? data : "";
    Scan scan = json_scan(text, length, &document->durations, &document->distances, errors);
    if (scan.refused)
        return false;
    if (scan.malformed && scan.in_matrix) {
        report_malformed(errors, text, MIN(scan.stopped_at + 1, length), "expected a number, null, ',' or ']'");
        return false;
    }
    Feed feed = {.text = text, .length = length, .scan = &scan};
    json_error_t error;
    /* The scan compares keys as written, so jansson still has to catch two spellings of one. */
    size_t flags = JSON_DECODE_ANY | (scan.found_repeated_key ? 0 : JSON_REJECT_DUPLICATES);
    document->root = json_load_callback(feed_jansson, &feed, flags, &error);
    if (document->root)
        return true;
    size_t end = (size_t)MAX(error.position, 0);
    for (int i = 0; i < scan.lifted_count && end > scan.lifted[i].from; i++)
        end += scan.lifted[i].to - scan.lifted[i].from;
    report_malformed(errors, text, MIN(end, length), explain(&error));
    return false;
}

void put_cells(GString *out, const char *key, const Matrix *matrix) {
    put_open(out, key, '[');
    for (int64_t row = 0; row < matrix->side; row++) {
        put_open(out, NULL, '[');
        for (const int32_t *cell = matrix->cells + row * matrix->side; cell < matrix->cells + (row + 1) * matrix->side;
             cell++)
            if (*cell == NO_ROAD)
                put_raw(out, NULL, NULL);
            else
                put_integer(out, NULL, *cell);
        put_close(out, ']');
    }
    put_close(out, ']');
}

void put_document(GString *out, const char *key, json_t *tree, const Document *document) {
    if (!json_is_object(tree)) {
        put_tree(out, key, tree);
        return;
    }
    put_open(out, key, '{');
    const char *member;
    json_t *value;
    json_object_foreach(tree, member, value) {
        if (strcmp(member, "travel") == 0)
            put_document(out, member, value, document);
        else if (strcmp(member, "durations_s") == 0 && document->durations.cells)
            put_cells(out, member, &document->durations);
        else if (strcmp(member, "distances_m") == 0 && document->distances.cells)
            put_cells(out, member, &document->distances);
        else
            put_tree(out, member, value);
    }
    put_close(out, '}');
}

void document_clear(Document *document) {
    json_decref(document->root);
    free(document->durations.cells);
    free(document->distances.cells);
    *document = (Document){0};
}
