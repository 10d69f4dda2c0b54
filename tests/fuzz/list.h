#pragma once

#include "api/lists/import/import.h"
#include "tests/fuzz/fuzz.h"

/* Whatever is read must be JSON again. */
static inline void fuzz_import(GBytes *bytes, ListKind list, const char *crs) {
    g_autoptr(json_t) defaults = json_pack("{ss}", "gap", "7");
    g_autoptr(Import) import = import_read(
        bytes, &(ImportSettings){.list = list, .crs = crs, .defaults = list == LIST_LOCATIONS ? defaults : NULL});
    g_autoptr(json_t) items = import_items(import);
    g_autoptr(GString) out = g_string_new("{");
    import_put_report(out, import);
    put_tree(out, "items", items);
    g_autoptr(json_t) again = json_loads(g_string_append_c(out, '}')->str, 0, NULL);
    g_assert(again && (import_is_usable(import) || import_errors(import)->count > 0));
}
