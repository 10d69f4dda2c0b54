#include "api/items/field_table.h"

#include "api/items/labels.h"
#include "api/text/dates.h"

bool field_walk_next(FieldWalk *walk) {
    if (walk->group && walk->next_in_group == walk->group->table->count)
        walk->group = NULL;
    if (!walk->group) {
        if (walk->next == walk->table->count)
            return false;
        const FieldRow *row = &walk->table->rows[walk->next++];
        if (row->key) {
            walk->row = row;
            walk->offset = row->offset;
            return true;
        }
        walk->group = row;
        walk->next_in_group = 0;
    }
    walk->row = &walk->group->table->rows[walk->next_in_group++];
    walk->offset = walk->group->offset + walk->row->offset;
    g_assert(walk->row->key); /* shared rows do not nest */
    return true;
}

FieldWalk field_find(const FieldTable *table, const char *key) {
    for (FieldWalk walk = {.table = table}; field_walk_next(&walk);)
        if (g_str_equal(walk.row->key, key))
            return walk;
    return (FieldWalk){.table = table};
}

bool field_is_set(const FieldWalk *walk, const void *record) {
    g_assert(walk->row);
    return walk->row->type->is_set(walk->row, (const char *)record + walk->offset);
}

void field_read(const Reading *reading, const FieldWalk *walk, Object *object, void *record) {
    const FieldRow *row = walk->row;
    g_assert(row && (row->type->size == 0 || row->type->size == row->size));
    Field field = object_field(object, row->key);
    if (row->required)
        field_required(field, row->required);
    row->type->read(reading, row, field, (char *)record + walk->offset);
}

static json_t **source_of(const FieldTable *table, const void *record) {
    return (json_t **)((const char *)record + table->source_offset);
}

void record_read(const Reading *reading, const FieldTable *table, Object *object, void *record) {
    g_assert(record && table->size > 0);
    memset(record, 0, table->size);
    *source_of(table, record) = object->field.json;
    for (FieldWalk walk = {.table = table}; field_walk_next(&walk);) {
        if (!walk.row->is_dependent && !(walk.group && walk.group->is_dependent)) {
            field_read(reading, &walk, object, record);
            continue;
        }
        /* It is a known field, and holds its default until `finish` has read it. */
        Field absent = object_field(object, walk.row->key);
        absent.json = NULL;
        walk.row->type->read(reading, walk.row, absent, (char *)record + walk.offset);
    }
    if (table->finish && object->field.json)
        table->finish(reading, object, record);
    if (table->has_identity)
        ((Identity *)record)->name = json_string_value(json_object_get(object->field.json, "name"));
    object_close(object);
}

/* A program that gave a field expects it back, though it says no more than the default. */
static bool was_given_as_default(const FieldRow *row, const json_t *source) {
    const json_t *given = json_object_get(source, row->key);
    Seconds clock_s;
    if (json_is_string(given))
        return clock_parse(json_string_value(given), &clock_s) && row->fallback != 0 && clock_s == row->fallback;
    return json_is_false(given) || (json_is_number(given) && json_number_value(given) == (double)row->fallback);
}

void put_record(GString *out, const char *key, const FieldTable *table, const void *record) {
    put_open(out, key, '{');
    const json_t *source = *source_of(table, record);
    for (FieldWalk walk = {.table = table}; field_walk_next(&walk);)
        if (walk.row->required || field_is_set(&walk, record) || was_given_as_default(walk.row, source))
            walk.row->type->write(out, walk.row, (const char *)record + walk.offset);
    if (table->has_identity)
        put_labels(out, record);
    else
        put_source_labels(out, source);
    put_close(out, '}');
}

static void read_object(const Reading *reading, const FieldRow *row, Field field, void *member) {
    g_assert(row->size == row->table->size);
    Object object = object_open(field);
    record_read(reading, row->table, &object, member);
    *(bool *)member = object.field.json != NULL;
}

static bool object_is_set(const FieldRow *row G_GNUC_UNUSED, const void *member) {
    return *(const bool *)member;
}

static void write_object(GString *out, const FieldRow *row, const void *member) {
    put_record(out, row->key, row->table, member);
}

const FieldType OBJECT_FIELD = {"object", 0, read_object, object_is_set, write_object};

AnyList list_of(const void *member) {
    AnyList list;
    memcpy(&list, member, sizeof list);
    return list;
}

AnyList list_start(const Reading *reading, const FieldRow *row, Field field, size_t item_size, void *member) {
    bool is_empty = json_is_array(field.json) && json_array_size(field.json) == 0;
    if (is_empty && row->if_empty)
        field_error(field, "is empty; %s", row->if_empty);
    AnyList list = {.count = field_length(field, (int)row->most)};
    if (field.json)
        list.items = arena_alloc(reading->arena, MAX(list.count, 1), item_size);
    memcpy(member, &list, sizeof list);
    return list;
}

bool list_is_set(const FieldRow *row, const void *member) {
    AnyList list = list_of(member);
    return list.count > 0 || (list.items && !row->if_empty);
}

static void read_list(const Reading *reading, const FieldRow *row, Field field, void *member) {
    size_t size = row->table->size;
    AnyList list = list_start(reading, row, field, size, member);
    for (int i = 0; i < list.count; i++) {
        Object object = object_open(field_item(&field, i));
        record_read(reading, row->table, &object, list.items + (size_t)i * size);
    }
}

static void write_list(GString *out, const FieldRow *row, const void *member) {
    AnyList list = list_of(member);
    put_open(out, row->key, '[');
    for (int i = 0; i < list.count; i++)
        put_record(out, NULL, row->table, list.items + (size_t)i * row->table->size);
    put_close(out, ']');
}

const FieldType LIST_FIELD = {"list", sizeof(AnyList), read_list, list_is_set, write_list};
