/* Lists of ids, skills and the like. */
#pragma once

#include "records/arena.h"

/* A date is the days since 1970-01-01. */
#define NO_DATE NO_DAY

typedef ARRAY_OF(const char *) Names;

static inline bool names_hold(Names names, const char *name) {
    for (int i = 0; i < names.count; i++)
        if (g_strcmp0(names.items[i], name) == 0)
            return true;
    return false;
}

static inline int names_compare(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

/* In place, by their bytes. */
static inline void names_sort(Names names) {
    ARRAY_SORT(names, names_compare);
}
