#include "api/items/labels.h"

#include "api/json/tree.h"

static void release_json(void *json) {
    json_decref(json);
}

json_t *arena_keep_json(Arena *arena, json_t *json) {
    return arena_adopt(arena, json_incref(json), release_json);
}

json_t *identity_meta(const Identity *identity) {
    return tree_get(identity->source, "meta");
}

void identity_take_labels(Arena *arena, Identity *identity, json_t *from) {
    json_t *name = tree_get(from, "name"), *meta = tree_get(from, "meta");
    if (json_is_string(name))
        identity->name = arena_text(arena, json_string_value(name));
    if (!meta)
        return;
    /* Other records may share the source. */
    g_autoptr(json_t) source = identity->source ? json_copy(identity->source) : json_object();
    json_object_set(source, "meta", meta);
    identity->source = arena_keep_json(arena, source);
}

void put_labels_as(GString *out, const char *name_key, const char *meta_key, const Identity *identity) {
    if (identity->name)
        put_string(out, name_key, identity->name);
    if (identity_meta(identity))
        put_tree(out, meta_key, identity_meta(identity));
}

void put_labels(GString *out, const Identity *identity) {
    put_labels_as(out, "name", "meta", identity);
}

void put_source_labels(GString *out, const json_t *source) {
    put_labels(out, &(Identity){.name = json_string_value(tree_get(source, "name")), .source = (json_t *)source});
}
