/* A file as it arrives, read as each kind of list. */
#include "tests/fuzz/list.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
    for (ListKind list = LIST_LOCATIONS; list <= LIST_ROWS; list++)
        fuzz_import(bytes, list, list == LIST_LABORATORIES ? "planar" : NULL);
    return 0;
}
