#include "api/json/json_text.h"

#include <math.h>

#include "api/text/dates.h"
#include "records/names.h"

static void append_quoted(GString *out, const char *text) {
    g_string_append_c(out, '"');
    for (const char *at = text; *at; at++) {
        if ((unsigned char)*at < 0x20) {
            g_string_append_printf(out, "\\u%04x", (unsigned)*at);
            continue;
        }
        if (*at == '"' || *at == '\\')
            g_string_append_c(out, '\\');
        g_string_append_c(out, *at);
    }
    g_string_append_c(out, '"');
}

static void begin_value(GString *out, const char *key) {
    if (out->len > 0 && out->str[out->len - 1] != '{' && out->str[out->len - 1] != '[')
        g_string_append_c(out, ',');
    if (!key)
        return;
    append_quoted(out, key);
    g_string_append_c(out, ':');
}

void put_open(GString *out, const char *key, char bracket) {
    begin_value(out, key);
    g_string_append_c(out, bracket);
}

void put_close(GString *out, char bracket) {
    g_string_append_c(out, bracket);
}

void put_date(GString *out, const char *key, int date) {
    put_string(out, key, date != NO_DATE ? date_text(date).text : NULL);
}

void put_raw(GString *out, const char *key, const char *json) {
    begin_value(out, key);
    g_string_append(out, json ? json : "null");
}

void put_string(GString *out, const char *key, const char *value) {
    begin_value(out, key);
    if (value)
        append_quoted(out, value);
    else
        g_string_append(out, "null");
}

void put_integer(GString *out, const char *key, int64_t value) {
    char digits[24] = "", *at = digits + sizeof digits - 1;
    uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    do
        *--at = (char)('0' + rest % 10);
    while ((rest /= 10) > 0);
    if (value < 0)
        *--at = '-';
    put_raw(out, key, at);
}

void put_real(GString *out, const char *key, double value) {
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++)
        if (g_ascii_strtod(g_ascii_formatd(text, sizeof text, formats[i], value), NULL) == value)
            break;
    put_raw(out, key, isfinite(value) ? text : NULL);
}

void put_boolean(GString *out, const char *key, bool value) {
    put_raw(out, key, value ? "true" : "false");
}

void put_tree(GString *out, const char *key, const json_t *value) {
    const char *member_key;
    size_t index;
    json_t *member;
    switch (value ? json_typeof(value) : JSON_NULL) {
    case JSON_OBJECT:
        put_open(out, key, '{');
        json_object_foreach((json_t *)value, member_key, member) put_tree(out, member_key, member);
        put_close(out, '}');
        break;
    case JSON_ARRAY:
        put_open(out, key, '[');
        json_array_foreach(value, index, member) put_tree(out, NULL, member);
        put_close(out, ']');
        break;
    case JSON_STRING:
        put_string(out, key, json_string_value(value));
        break;
    case JSON_INTEGER:
        put_integer(out, key, json_integer_value(value));
        break;
    case JSON_REAL:
        put_real(out, key, json_real_value(value));
        break;
    case JSON_TRUE:
    case JSON_FALSE:
        put_boolean(out, key, json_is_true(value));
        break;
    case JSON_NULL:
        put_raw(out, key, NULL);
        break;
    }
}

char *json_text(const json_t *value) {
    GString *out = g_string_new("");
    put_tree(out, NULL, value);
    return g_string_free(out, false);
}
