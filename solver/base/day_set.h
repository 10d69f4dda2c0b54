/* A set of days of the horizon, as bits. */
#pragma once

#include "solver/base/base.h"

enum { DAY_SET_WORDS = (MAX_DAYS + 63) / 64 };

typedef struct {
    uint64_t words[DAY_SET_WORDS];
} DaySet;

static inline bool day_set_has(const DaySet *set, Day day) {
    return (set->words[day >> 6] >> (day & 63)) & 1;
}

static inline void day_set_add(DaySet *set, Day day) {
    set->words[day >> 6] |= (uint64_t)1 << (day & 63);
}

static inline void day_set_remove(DaySet *set, Day day) {
    set->words[day >> 6] &= ~((uint64_t)1 << (day & 63));
}

/* Turns a set of a cycle of under 64 days, so that the day after `anchor` becomes day 0. */
static inline DaySet day_set_turned(const DaySet *set, Day anchor, int days) {
    uint64_t bits = set->words[0];
    return (DaySet){{(bits >> (anchor + 1) | bits << (days - anchor - 1)) & (((uint64_t)1 << days) - 1)}};
}

/* The first member after `day`, or `end` if there is none before it. `day` may be negative. */
static inline Day day_set_next(const DaySet *set, Day day, Day end) {
    for (Day from = GREATER(day + 1, 0); from < end; from = (from | 63) + 1) {
        uint64_t bits = set->words[from >> 6] >> (from & 63);
        if (bits)
            return LESSER(from + __builtin_ctzll(bits), end);
    }
    return end;
}

/* How many members there are from `first`, which may be negative, to before `end`. */
static inline int day_set_count(const DaySet *set, Day first, Day end) {
    int count = 0;
    for (Day day = day_set_next(set, first - 1, end); day < end; day = day_set_next(set, day, end))
        count++;
    return count;
}

static inline DaySet day_set_with(const DaySet *set, const DaySet *other) {
    DaySet both;
    for (int word = 0; word < DAY_SET_WORDS; word++)
        both.words[word] = set->words[word] | other->words[word];
    return both;
}

static inline DaySet day_set_without(const DaySet *set, const DaySet *other) {
    DaySet rest;
    for (int word = 0; word < DAY_SET_WORDS; word++)
        rest.words[word] = set->words[word] & ~other->words[word];
    return rest;
}

/* The last member before `day`, or `none` if there is none. */
static inline Day day_set_previous(const DaySet *set, Day day, Day none) {
    for (Day from = day - 1; from >= 0; from = (from & ~63) - 1) {
        uint64_t bits = set->words[from >> 6] << (63 - (from & 63));
        if (bits)
            return from - __builtin_clzll(bits);
    }
    return none;
}

/* The first day after `latest`, which may be negative, that is `span` days or more past the last member or `latest`; or
 * `end` if there is none before it. It takes a word at a time, so a long horizon costs little more than a short one. */
static inline Day day_set_next_uncovered(const DaySet *set, Day latest, int span, Day end) {
    for (Day from = GREATER(latest + 1, 0); from < end; from = (from | 63) + 1) {
        uint64_t members = set->words[from >> 6] >> (from & 63), covered = members;
        for (int reach = 1; reach < LESSER(span, 64); reach *= 2)
            covered |= covered << LESSER(reach, span - reach);
        int carried = latest + span - from, left = 64 - (from & 63);
        covered |= carried >= 64 ? UINT64_MAX : ((uint64_t)1 << GREATER(carried, 0)) - 1;
        if (~covered && __builtin_ctzll(~covered) < left)
            return LESSER(from + __builtin_ctzll(~covered), end);
        latest = members ? from + 63 - __builtin_clzll(members) : latest;
    }
    return end;
}
