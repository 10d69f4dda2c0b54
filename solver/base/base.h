/* The units that every part of the solver shares, and its allocator. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef int32_t Seconds; /* one leg, one service or one clock time */
typedef int64_t Cost;    /* a sum of those */
typedef int32_t Day;     /* counted from the start of the horizon; negative before it */
typedef int32_t Node;    /* an index into Problem.places */

enum { MAX_DAYS = 732 };

#define SECONDS_PER_DAY 86400
/* Far above any real total, and far enough below INT64_MAX that a few can be added. */
#define COST_NEVER (INT64_MAX / 8)
#define NO_NODE (-1)
#define NO_DAY INT32_MIN

/* Both ends are inclusive. */
typedef struct {
    Day from, to;
} DaySpan;

#define LESSER(a, b) ((a) < (b) ? (a) : (b))
#define GREATER(a, b) ((a) > (b) ? (a) : (b))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* Zeroed memory, released with free. Running out ends the process; the job queue then retries the job. */
void *memory_zeroed(int64_t count, size_t size);
/* As realloc, and ends the process likewise. */
void *memory_resized(void *memory, int64_t count, size_t size);
/* Not zeroed, and starting on a line of the processor's cache. */
void *memory_aligned(int64_t count, size_t size);

/* As memmove, and harmless on an empty array. */
static inline void memory_move(void *to, const void *from, int64_t count, size_t size) {
    if (count > 0)
        memmove(to, from, (size_t)count * size);
}

/* Both ends are inclusive. */
static inline void nodes_reverse(Node *nodes, int first, int last) {
    for (; first < last; first++, last--) {
        Node kept = nodes[first];
        nodes[first] = nodes[last];
        nodes[last] = kept;
    }
}

#define NEW_ARRAY(type, count) ((type *)memory_zeroed(count, sizeof(type)))
/* Not zeroed. */
#define RAW_ARRAY(type, count) ((type *)memory_resized(NULL, count, sizeof(type)))
#define ALIGNED_ARRAY(type, count) ((type *)memory_aligned(count, sizeof(type)))
#define COPY_ARRAY(to, from, count) memory_move(to, from, count, sizeof *(to))
/* Makes room for `needed` elements, keeping those that are there. */
#define RESERVE(array, capacity, needed)                                                                               \
    do {                                                                                                               \
        if ((needed) > (capacity)) {                                                                                   \
            (capacity) = GREATER(needed, 2 * (capacity) + 8);                                                          \
            (array) = memory_resized(array, capacity, sizeof *(array));                                                \
        }                                                                                                              \
    } while (0)

/* An array with its length, which LIST_ADD makes longer. Free `items`. */
#define LIST_OF(type)                                                                                                  \
    struct {                                                                                                           \
        type *items;                                                                                                   \
        int64_t count, capacity;                                                                                       \
    }
#define LIST_ADD(list, ...)                                                                                            \
    do {                                                                                                               \
        RESERVE((list).items, (list).capacity, (list).count + 1);                                                      \
        (list).items[(list).count++] = __VA_ARGS__;                                                                    \
    } while (0)
/* Makes it so many zeroed items. */
#define LIST_MAKE(list, length)                                                                                        \
    ((list).items = memory_zeroed((list).count = (list).capacity = (length), sizeof *(list).items))

/* Compiles a function for each width of vector, of which the processor's widest is chosen at start-up. */
#if defined(__x86_64__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define VECTORISED __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define VECTORISED
#endif
