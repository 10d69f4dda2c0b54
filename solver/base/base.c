#include "solver/base/base.h"

#include <stdlib.h>
#include <sys/mman.h>

enum { CACHE_LINE = 64, PAGE = 4096, HUGE_PAGE = 2 << 20 };

/* Large tables are read at random, and small pages would cost them a fault and a miss in the address cache each. */
static void *checked(void *memory, size_t bytes) {
    if (!memory)
        abort();
    if (bytes >= 2 * (size_t)HUGE_PAGE)
        madvise((char *)memory - (uintptr_t)memory % PAGE, bytes + (uintptr_t)memory % PAGE, MADV_HUGEPAGE);
    return memory;
}

void *memory_zeroed(int64_t count, size_t size) {
    return checked(calloc((size_t)GREATER(count, 1), size), (size_t)count * size);
}

void *memory_resized(void *memory, int64_t count, size_t size) {
    return checked(reallocarray(memory, (size_t)GREATER(count, 1), size), (size_t)count * size);
}

void *memory_aligned(int64_t count, size_t size) {
    return checked(aligned_alloc(CACHE_LINE, ((size_t)count * size / CACHE_LINE + 1) * CACHE_LINE),
                   (size_t)count * size);
}
