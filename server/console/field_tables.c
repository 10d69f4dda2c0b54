#include "server/console/field_tables.h"

#include "api/items/problem_fields.h"
#include "api/items/table_writer.h"
#include "api/lists/import/fields.h"

static void put_import_columns(GString *out, ListKind list) {
    put_open(out, LIST_NAMES[list], '[');
    FieldSpecs specs = field_specs();
    ARRAY_EACH (spec, specs) {
        if (!(spec->lists & 1U << list))
            continue;
        put_open(out, NULL, '{');
        put_string(out, "key", spec->key);
        if (spec->label)
            put_string(out, "label", spec->label);
        put_close(out, '}');
    }
    put_close(out, ']');
}

static void *write_file(void *file) {
    g_autoptr(GString) fields = g_string_new("");
    put_field_table(fields, NULL, &PROBLEM_FIELDS);
    g_autoptr(GString) columns = g_string_new("{");
    for (ListKind list = 0; list < LIST_ROWS; list++)
        put_import_columns(columns, list);
    put_close(columns, '}');
    char *text = g_strdup_printf("export const PROBLEM_FIELDS = %s;\nexport const IMPORT_COLUMNS = %s;\n", fields->str,
                                 columns->str);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
    *(FieldTablesFile *)file = (FieldTablesFile){text, g_strdup_printf("\"%.32s\"", digest)};
    return file;
}

const FieldTablesFile *field_tables_file(void) {
    static FieldTablesFile file;
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, write_file, &file);
}
