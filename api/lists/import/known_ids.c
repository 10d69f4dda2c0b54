#include "api/lists/import/known_ids.h"

#include <string.h>

#include "api/lists/sheets/writer.h"

enum { LONGEST_ID = 256, LONGEST_LIST = 32767 };

static const char SEPARATOR[] = ", ";

/* The ids that the column may name, as an object's keys; or NULL. */
static const json_t *ids_for(const Import *import, int column) {
    const json_t *known = import->settings.known_ids;
    if (column == NO_COLUMN)
        return NULL;
    if (column == import->id_column)
        return json_object_get(
            known, LIST_NAMES[import->settings.list == LIST_VISITS ? LIST_LOCATIONS : import->settings.list]);
    const FieldSpec *spec = import->columns[column].meaning.spec;
    if (spec && (g_str_equal(spec->key, "sampler") || g_str_equal(spec->key, "samplers")))
        return json_object_get(known, "samplers");
    if (spec && (g_str_equal(spec->key, "duty") || g_str_equal(spec->key, "duties")))
        return json_object_get(known, "duties");
    return NULL;
}

/* Without the apostrophe that a CSV file puts before what looks like a formula. */
static const char *unguarded(const Import *import, const char *text) {
    return import->sheet->delimiter && text[0] == '\'' && looks_like_formula(text + 1) ? text + 1 : text;
}

static const char *known_id(const Import *import, int index, int column) {
    const json_t *ids = ids_for(import, column);
    const char *whole = sheet_whole_text(import->sheet, index, column);
    if (json_object_get(ids, unguarded(import, whole)))
        return unguarded(import, whole);
    return json_object_get(ids, whole) ? whole : NULL;
}

const char *cell_id_text(const Import *import, int index, int column) {
    const char *id = known_id(import, index, column);
    return id ? id : sheet_cell(import->sheet, index, column).text;
}

/* The length of the shortest known id that starts the text, and ends at a separator or with it; or 0. */
static size_t leading_id(const json_t *ids, const char *text) {
    for (size_t length = 1; length <= LONGEST_ID && text[length - 1]; length++) {
        bool may_end = text[length] == '\0' || strncmp(text + length, SEPARATOR, strlen(SEPARATOR)) == 0;
        g_autofree char *id = may_end ? g_strndup(text, length) : NULL;
        if (id && json_object_get(ids, id))
            return length;
    }
    return 0;
}

static json_t *known_list(const json_t *ids, const char *text) {
    g_autoptr(json_t) list = json_array();
    for (size_t length; (length = leading_id(ids, text)) > 0; text += length + strlen(SEPARATOR)) {
        json_array_append_new(list, json_stringn(text, length));
        if (text[length] == '\0')
            return g_steal_pointer(&list);
    }
    return NULL;
}

json_t *known_ids_read(const Import *import, int index, int column) {
    const json_t *ids = ids_for(import, column);
    if (!ids)
        return NULL;
    const char *id = known_id(import, index, column);
    if (column == import->id_column || import->columns[column].meaning.spec->kind != VALUE_NAMES)
        return id ? json_string(id) : NULL;
    if (id)
        return json_pack("[s]", id);
    const char *whole = sheet_whole_text(import->sheet, index, column);
    return strlen(whole) <= LONGEST_LIST ? known_list(ids, unguarded(import, whole)) : NULL;
}
