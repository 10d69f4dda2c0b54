/* A file as it arrives, read as the kind of list that its length picks. */
#include "tests/fuzz/list.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
    ListKind list = size % 2 ? LIST_LOCATIONS : (ListKind)(LIST_SAMPLERS + size / 2 % LIST_ROWS);
    fuzz_import(bytes, list, list == LIST_LABORATORIES ? "planar" : NULL);
    return 0;
}
