/* Sorting of items by a key, with the same result on every machine. */
#pragma once

#include <stdint.h>

typedef struct {
    int64_t key;
    int item;
} Ranked;

/* By rising key, and then by item. */
void ranked_sort(Ranked *ranked, int count);
