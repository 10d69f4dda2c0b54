#include "api/json/tree.h"

#include "api/text/dates.h"

json_t *tree_get(const json_t *object, const char *key) {
    json_t *value = json_object_get(object, key);
    return json_is_null(value) ? NULL : value;
}

int tree_int(const json_t *object, const char *key, int fallback) {
    g_auto(Errors) ignored = {0};
    return field_int(field_root(tree_get(object, key), &ignored), 0, G_MAXINT, fallback);
}

int tree_date(const json_t *object, const char *key, int fallback) {
    g_auto(Errors) ignored = {0};
    return field_date(field_root(tree_get(object, key), &ignored), fallback);
}

void tree_set_date(json_t *object, const char *key, int date) {
    json_object_set_new(object, key, json_string(date_text(date).text));
}

json_t *tree_list(json_t *object, const char *key) {
    if (!tree_get(object, key))
        json_object_set_new(object, key, json_array());
    return json_object_get(object, key);
}

void tree_move(json_t *from, json_t *to, const char *keys) {
    g_auto(GStrv) names = g_strsplit(keys, " ", -1);
    for (char **name = names; *name; name++) {
        json_object_set(to, *name, json_object_get(from, *name));
        json_object_del(from, *name);
    }
}

void tree_drop_nulls(json_t *list) {
    for (size_t at = json_array_size(list); at > 0; at--)
        if (json_is_null(json_array_get(list, at - 1)))
            json_array_remove(list, at - 1);
}

IdText tree_id(const json_t *object, const char *key) {
    g_auto(Errors) ignored = {0};
    g_autoptr(GStringChunk) strings = g_string_chunk_new(sizeof(IdText));
    const char *id = field_id(field_root(tree_get(object, key), &ignored), strings);
    IdText copy;
    g_strlcpy(copy.text, id ? id : "", sizeof copy.text);
    return copy;
}

GHashTable *tree_index(const json_t *list) {
    GHashTable *index = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (int i = 0; i < (int)json_array_size(list); i++)
        g_hash_table_insert(index, g_strdup(tree_id(json_array_get(list, (size_t)i), "id").text),
                            g_memdup2(&i, sizeof i));
    return index;
}

int tree_index_find(GHashTable *index, const char *id) {
    const int *found = g_hash_table_lookup(index, id);
    return found ? *found : -1;
}
