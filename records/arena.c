#include "records/arena.h"

enum { BLOCK_BYTES = 16 * 1024, ALIGNMENT = 8, LEAST_CAPACITY = 4 };

typedef struct {
    void *thing;
    GDestroyNotify release;
} Adopted;

struct Arena {
    GArray *adopted; /* of Adopted; the arena's own blocks are among them */
    char *unused;    /* the rest of the newest block */
    size_t unused_bytes;
};

Arena *arena_new(void) {
    Arena *arena = g_atomic_rc_box_new0(Arena);
    arena->adopted = g_array_new(false, false, sizeof(Adopted));
    return arena;
}

Arena *arena_ref(Arena *arena) {
    return g_atomic_rc_box_acquire(arena);
}

static void release_all(void *box) {
    Arena *arena = box;
    for (guint i = arena->adopted->len; i > 0; i--) {
        const Adopted *adopted = &g_array_index(arena->adopted, Adopted, i - 1);
        adopted->release(adopted->thing);
    }
    g_array_unref(arena->adopted);
}

void arena_unref(Arena *arena) {
    if (arena)
        g_atomic_rc_box_release_full(arena, release_all);
}

void *arena_adopt(Arena *arena, void *thing, GDestroyNotify release) {
    if (thing)
        g_array_append_vals(arena->adopted, &(Adopted){thing, release}, 1);
    return thing;
}

GHashTable *arena_table(Arena *arena) {
    return arena_adopt(arena, g_hash_table_new(g_str_hash, g_str_equal), (GDestroyNotify)g_hash_table_unref);
}

/* AddressSanitizer sees an overrun only at the end of an allocation. */
static bool needs_own_block(size_t bytes) {
#ifdef __SANITIZE_ADDRESS__
    return bytes > 0;
#else
    return bytes > BLOCK_BYTES / 4;
#endif
}

void *arena_alloc(Arena *arena, int64_t count, size_t size) {
    g_assert(count >= 0);
    size_t bytes = (size_t)count * size;
    if (bytes == 0)
        return NULL;
    if (needs_own_block(bytes))
        return arena_adopt(arena, g_malloc0(bytes), g_free);
    bytes = (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (bytes > arena->unused_bytes) {
        arena->unused = arena_adopt(arena, g_malloc0(BLOCK_BYTES), g_free);
        arena->unused_bytes = BLOCK_BYTES;
    }
    void *memory = arena->unused;
    arena->unused += bytes;
    arena->unused_bytes -= bytes;
    return memory;
}

const char *arena_text(Arena *arena, const char *text) {
    if (!text)
        return NULL;
    size_t bytes = strlen(text) + 1;
    return memcpy(arena_alloc(arena, 1, bytes), text, bytes);
}

const char *arena_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return arena_adopt(arena, text, g_free);
}

void *arena_grown(Arena *arena, void *items, int count, int *capacity, size_t size) {
    if (count < *capacity)
        return items;
    /* A copy of a shared array seldom gains more than an item or two. */
    *capacity = count + MAX(*capacity, LEAST_CAPACITY);
    void *grown = arena_alloc(arena, *capacity, size);
    memory_move(grown, items, count, size);
    return grown;
}
