/* The field tables, as the module that the console imports. base/field_tables.d.ts gives its types. */
#pragma once

#define FIELD_TABLES_FILE "base/field_tables.js"

typedef struct {
    const char *text, *etag;
} FieldTablesFile;

const FieldTablesFile *field_tables_file(void);
