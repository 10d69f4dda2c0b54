/* Seeded random numbers (SplitMix64), the same on every machine. */
#pragma once

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

static inline uint64_t random_next(Random *random) {
    uint64_t bits = random->state += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

/* From 0 to bound - 1. */
static inline int random_below(Random *random, int bound) {
    return (int)(((random_next(random) >> 32) * (uint64_t)bound) >> 32);
}

/* From low to high, both inclusive. */
static inline int random_between(Random *random, int low, int high) {
    return low + random_below(random, high - low + 1);
}

/* Strictly between 0 and 1. */
static inline double random_unit(Random *random) {
    return ((double)(random_next(random) >> 12) + 0.5) * 0x1p-52;
}
