/* Memory for records, all released together. Records point freely at each other within one arena, so none has a
 * function of its own to free it, and a copy of a record may share whatever it does not change. */
#pragma once

#include <glib.h>

#include "solver/base/base.h"

typedef struct Arena Arena;

/* For one thread at a time. */
Arena *arena_new(void);
Arena *arena_ref(Arena *arena);
void arena_unref(Arena *arena);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Arena, arena_unref)

/* Zeroed. */
void *arena_alloc(Arena *arena, int64_t count, size_t size);
#define ARENA_NEW(arena, type) ((type *)arena_alloc(arena, 1, sizeof(type)))
/* A copy; NULL for NULL. */
const char *arena_text(Arena *arena, const char *text);
const char *arena_format(Arena *arena, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Has the arena release the thing, which may be NULL, and returns it. */
void *arena_adopt(Arena *arena, void *thing, GDestroyNotify release);
/* An empty table whose keys are strings. It owns neither keys nor values. */
GHashTable *arena_table(Arena *arena);

/* An array in an arena. One with a capacity of 0 is shared: ARRAY_ADD copies it before it adds. */
#define ARRAY_OF(type)                                                                                                 \
    struct {                                                                                                           \
        type *items;                                                                                                   \
        int count, capacity;                                                                                           \
    }
/* Makes it so many zeroed items, and shared. */
#define ARRAY_MAKE(arena, array, length)                                                                               \
    ((array).count = (length), (array).capacity = 0,                                                                   \
     (array).items = arena_alloc(arena, (array).count, sizeof *(array).items))
#define ARRAY_ADD(arena, array, ...)                                                                                   \
    do {                                                                                                               \
        (array).items = arena_grown(arena, (array).items, (array).count, &(array).capacity, sizeof *(array).items);    \
        (array).items[(array).count] = __VA_ARGS__;                                                                    \
        (array).count++;                                                                                               \
    } while (0)
/* Gives it items of its own, which may then be changed in place. */
#define ARRAY_UNSHARE(arena, array)                                                                                    \
    ((array).capacity = 0,                                                                                             \
     (array).items = arena_grown(arena, (array).items, (array).count, &(array).capacity, sizeof *(array).items))
/* `item` points at each in turn. */
#define ARRAY_EACH(item, array)                                                                                        \
    for (__typeof__ (&*(array).items)(item) = (array).items; (item) && (item) < (array).items + (array).count; (item)++)
#define ARRAY_SORT(array, compare)                                                                                     \
    ((array).count > 1 ? qsort((array).items, (size_t)(array).count, sizeof *(array).items, compare) : (void)0)
/* Keeps the items for which the condition holds, with `item` pointing at each. The array becomes its own. */
#define ARRAY_KEEP(arena, array, item, condition)                                                                      \
    do {                                                                                                               \
        ARRAY_UNSHARE(arena, array);                                                                                   \
        int kept_ = 0;                                                                                                 \
        ARRAY_EACH (item, array)                                                                                       \
            if (condition)                                                                                             \
                (array).items[kept_++] = *(item);                                                                      \
        (array).count = kept_;                                                                                         \
    } while (0)

/* The items, moved if need be to where one more fits. */
void *arena_grown(Arena *arena, void *items, int count, int *capacity, size_t size);
