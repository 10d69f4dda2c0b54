/* What a problem may ask of a method. Each field belongs to one feature, and api/problem/method_limits.c says which
 * methods can follow it. */
#pragma once

typedef enum {
    FEATURE_UNNAMED, /* no row may be left with this */
    FEATURE_BASIC,   /* every method follows it, or it only qualifies another field */
    FEATURE_GAPS,
    FEATURE_COUNTS,
    FEATURE_COUNTS_BESIDE_GAPS,
    FEATURE_PATTERNS,
    FEATURE_SEASONS,
    FEATURE_NEXT_RULES,
    FEATURE_DUTIES,
    FEATURE_OPENING_HOURS,
    FEATURE_CLOSURES,
    FEATURE_CLOSURES_AT_NIGHT,
    FEATURE_QUALIFICATIONS,
    FEATURE_CAPACITIES,
    FEATURE_HOLDING_TIMES,
    FEATURE_WEEKDAY_SHIFTS,
    FEATURE_SPECIAL_DAYS,
    FEATURE_WEEK_LIMITS,
    FEATURE_BREAKS,
    FEATURE_BREAK_WINDOWS,
    FEATURE_PINS,
    FEATURE_PRESENT,
    FEATURE_PRICED_CHANGES,
    FEATURE_COUNT
} Feature;
