#include "api/items/table_writer.h"

static void put_if_given(GString *out, const char *key, const char *text) {
    if (text)
        put_string(out, key, text);
}

static void put_unless_zero(GString *out, const char *key, int64_t value) {
    if (value != 0)
        put_integer(out, key, value);
}

static void put_row(GString *out, const FieldWalk *walk) {
    const FieldRow *row = walk->row;
    put_open(out, NULL, '{');
    put_string(out, "key", row->key);
    put_string(out, "type", row->type->name);
    if (row->required)
        put_boolean(out, "required", true);
    put_unless_zero(out, "least", row->least);
    put_unless_zero(out, "most", row->most);
    if (row->choices) {
        put_open(out, "choices", '[');
        for (const char *const *choice = row->choices; *choice; choice++)
            put_string(out, NULL, *choice);
        put_close(out, ']');
    }
    put_if_given(out, "label", row->label);
    put_if_given(out, "section", walk->group && walk->group->section ? walk->group->section : row->section);
    put_if_given(out, "noun", row->noun);
    put_if_given(out, "term", row->term);
    put_unless_zero(out, "unit_s", row->unit_s);
    put_unless_zero(out, "most_in_form", row->most_in_form);
    if (row->table)
        put_field_table(out, "fields", row->table);
    put_close(out, '}');
}

void put_field_table(GString *out, const char *key, const FieldTable *table) {
    put_open(out, key, '[');
    for (FieldWalk walk = {.table = table}; field_walk_next(&walk);)
        put_row(out, &walk);
    put_close(out, ']');
}
