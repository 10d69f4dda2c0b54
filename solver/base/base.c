#include "solver/base/base.h"

#include <stdlib.h>

void *memory_zeroed(int64_t count, size_t size) {
    void *memory = calloc((size_t)GREATER(count, 1), size);
    if (!memory)
        abort();
    return memory;
}

void *memory_resized(void *memory, int64_t count, size_t size) {
    void *resized = realloc(memory, (size_t)GREATER(count, 1) * size);
    if (!resized)
        abort();
    return resized;
}
