#include "solver/base/ranked.h"

#include <stdlib.h>

static int compare(const void *left, const void *right) {
    const Ranked *a = left, *b = right;
    return a->key != b->key ? (a->key > b->key) - (a->key < b->key) : a->item - b->item;
}

void ranked_sort(Ranked *ranked, int count) {
    qsort(ranked, (size_t)count, sizeof *ranked, compare);
}
