/* The XML parts of a workbook. They are zipped here, as a changed archive would only fail its checksums. */
#include <zip.h>

#include "tests/fuzz/list.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const names[] = {"xl/_rels/workbook.xml.rels", "xl/workbook.xml", "xl/styles.xml",
                                        "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"};
    g_auto(GStrv) parts = fuzz_parts(data, size, G_N_ELEMENTS(names));
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *archive = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    zip_source_keep(memory);
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        zip_file_add(archive, names[i], zip_source_buffer(archive, parts[i], strlen(parts[i]), 0), 0);
        zip_set_file_compression(archive, i, ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    zip_source_open(memory);
    char *zipped = g_malloc(size + 4096);
    g_autoptr(GBytes) bytes = g_bytes_new_take(zipped, (size_t)zip_source_read(memory, zipped, size + 4096));
    zip_source_close(memory);
    zip_source_free(memory);
    fuzz_import(bytes, LIST_LOCATIONS, NULL);
    return 0;
}
