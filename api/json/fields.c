#include "api/json/fields.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "api/text/dates.h"
#include "api/text/words.h"

enum { LONGEST_ID_BYTES = 256, LONGEST_QUOTE = 60 };

Field field_root(json_t *json, Errors *errors) {
    return (Field){.json = json, .errors = errors};
}

static void append_pointer(GString *pointer, const Field *field) {
    if (!field->parent)
        return;
    append_pointer(pointer, field->parent);
    if (field->key)
        pointer_append_key(pointer, field->key, strlen(field->key));
    else
        g_string_append_printf(pointer, "/%d", field->index);
}

void field_error(Field field, const char *format, ...) {
    g_autoptr(GString) pointer = g_string_new("");
    append_pointer(pointer, &field);
    va_list arguments;
    va_start(arguments, format);
    errors_add_list(field.errors, pointer->str, format, arguments);
    va_end(arguments);
}

bool field_has_error(Field field) {
    g_autoptr(GString) pointer = g_string_new("");
    append_pointer(pointer, &field);
    for (int i = 0; i < errors_listed(field.errors); i++)
        if (g_str_equal(errors_at(field.errors, i)->pointer, pointer->str))
            return true;
    return false;
}

static G_GNUC_PRINTF(2, 3) void report_wrong(Field field, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *wanted = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *found = json_is_object(field.json)  ? g_strdup("an object")
                             : json_is_array(field.json) ? g_strdup("an array")
                                                         : json_text(field.json);
    field_error(field, "must be %s, not %.*s", wanted, LONGEST_QUOTE, found);
}

Field field_required(Field field, const char *what) {
    if (!field.json && (!field.parent || field.parent->json))
        field_error(field, "is missing; give %s", what);
    return field;
}

Object object_open(Field field) {
    if (field.json && !json_is_object(field.json)) {
        report_wrong(field, "an object");
        field.json = NULL;
    }
    return (Object){.field = field};
}

Field object_field(Object *object, const char *key) {
    bool is_known = false;
    for (int i = 0; i < object->known_count && !is_known; i++)
        is_known = object->known[i] == key;
    if (!is_known) {
        g_assert(object->known_count < COUNT_OF(object->known));
        object->known[object->known_count++] = key;
    }
    return field_member(&object->field, key);
}

Field field_member(const Field *owner, const char *key) {
    json_t *json = json_object_get(owner->json, key);
    return (Field){json_is_null(json) ? NULL : json, owner, key, 0, owner->errors};
}

static void report_unknown(const Object *object, const char *key, json_t *value) {
    const char *nearest = nearest_word(key, object->known, object->known_count);
    g_autoptr(GString) cure = g_string_new("");
    if (is_near_word(key, nearest))
        g_string_printf(cure, "did you mean %s?", nearest);
    else
        for (int i = 0; i < object->known_count; i++)
            g_string_append_printf(cure, "%s%s%s", i == 0 ? "those here are " : "", object->known[i],
                                   i + 1 < object->known_count ? ", " : ".");
    field_error((Field){value, &object->field, key, 0, object->field.errors},
                "is not a known field; %s Your own data can go in meta", cure->str);
}

void object_close(Object *object) {
    field_string(object_field(object, "name"));
    object_field(object, "meta");
    const char *key;
    json_t *value;
    json_object_foreach(object->field.json, key, value) {
        bool is_known = false;
        for (int i = 0; i < object->known_count && !is_known; i++)
            is_known = object->known[i][0] == key[0] && strcmp(object->known[i], key) == 0;
        if (!is_known)
            report_unknown(object, key, value);
    }
}

void field_refuse_length(Field field, size_t length, int most) {
    field_error(field, "has %zu items, past the limit of %d %s; split it", length, most,
                field.key ? field.key : "items");
}

int field_length(Field field, int most) {
    if (field.json && !json_is_array(field.json))
        report_wrong(field, "an array");
    size_t length = json_array_size(field.json);
    if (length <= (size_t)most)
        return (int)length;
    field_refuse_length(field, length, most);
    return 0;
}

Field field_item(const Field *array, int index) {
    return (Field){json_array_get(array->json, (size_t)index), array, NULL, index, array->errors};
}

static bool as_whole_number(const json_t *json, int64_t *value) {
    double real = json_real_value(json);
    if (json_is_integer(json))
        *value = json_integer_value(json);
    else if (json_is_real(json) && real == floor(real) && fabs(real) <= 0x1p53)
        *value = (int64_t)real;
    else
        return false;
    return true;
}

int64_t field_integer(Field field, int64_t least, int64_t most, int64_t fallback) {
    int64_t value;
    if (as_whole_number(field.json, &value) && value >= least && value <= most)
        return value;
    if (field.json)
        report_wrong(field, "a whole number from %" PRId64 " to %" PRId64, least, most);
    return fallback;
}

int field_int(Field field, int least, int most, int fallback) {
    return (int)field_integer(field, least, most, fallback);
}

double field_number(Field field, double least, double most, double fallback) {
    double value = json_number_value(field.json);
    if (json_is_number(field.json) && value >= least && value <= most)
        return value;
    if (field.json)
        report_wrong(field, "a number from %.10g to %.10g", least, most);
    return fallback;
}

bool field_boolean(Field field, bool fallback) {
    if (json_is_boolean(field.json))
        return json_is_true(field.json);
    if (field.json)
        report_wrong(field, "true or false");
    return fallback;
}

const char *field_string(Field field) {
    if (field.json && !json_is_string(field.json))
        report_wrong(field, "a string");
    return json_string_value(field.json);
}

typedef struct {
    char text[24];
} Digits;

/* Points into the JSON, or at `digits`. */
static const char *read_id(Field field, Digits *digits) {
    int64_t number;
    if (as_whole_number(field.json, &number)) {
        g_snprintf(digits->text, sizeof digits->text, "%" PRId64, number);
        return digits->text;
    }
    size_t length = json_string_length(field.json);
    if (length > 0 && length <= LONGEST_ID_BYTES)
        return json_string_value(field.json);
    if (field.json)
        report_wrong(field, "a string of 1 to %d bytes, or an integer", LONGEST_ID_BYTES);
    return NULL;
}

const char *field_id(Field field, GStringChunk *strings) {
    Digits digits;
    const char *id = read_id(field, &digits);
    return id ? g_string_chunk_insert(strings, id) : NULL;
}

const char *field_borrow_id(Field field, Arena *arena) {
    Digits digits;
    const char *id = read_id(field, &digits);
    return id == digits.text ? arena_text(arena, id) : id;
}

int field_choice(Field field, const char *const *choices, int fallback) {
    for (int i = 0; choices[i] && json_is_string(field.json); i++)
        if (strcmp(choices[i], json_string_value(field.json)) == 0)
            return i;
    if (field.json) {
        g_autofree char *list = g_strjoinv(", ", (char **)choices);
        report_wrong(field, "one of %s", list);
    }
    return fallback;
}

int field_date(Field field, int fallback) {
    int date;
    if (json_is_string(field.json) && date_parse(json_string_value(field.json), &date))
        return date;
    if (field.json)
        report_wrong(field, "a date that exists, written YYYY-MM-DD");
    return fallback;
}

Seconds field_clock(Field field, Seconds fallback) {
    Seconds seconds;
    if (json_is_string(field.json) && clock_parse(json_string_value(field.json), &seconds))
        return seconds;
    if (field.json)
        report_wrong(field, "a clock time from 00:00 to 24:00, written HH:MM");
    return fallback;
}
