/* How well a location's revisit rules have been kept, and where it stands. */
#pragma once

#include "api/areas/location_history.h"

typedef struct {
    DaySpan counted; /* only those of its days that have ended are judged */
    int today;
    int sight;      /* the last date that should have been planned by now */
    bool has_ended; /* the counted days all have, and it is shown as it stood at the end of the last */
} ComplianceFrame;

/* The later, the worse. */
typedef enum { STANDING_ON_TIME, STANDING_AT_RISK, STANDING_EXCUSED, STANDING_OVERDUE, STANDING_COUNT } Standing;
extern const char *const STANDING_NAMES[];

/* Gaps missed are those that ran over, and the visits that ended periods lack. Gaps excused are among them. */
enum {
    VISITS_DONE,
    VISITS_MISSED,
    VISITS_UNREPORTED,
    GAPS_MISSED,
    DAYS_OVERDUE,
    DAYS_EXCUSED,
    GAPS_EXCUSED,
    COMPLIANCE_FIGURES
};
extern const char *const COMPLIANCE_FIGURE_NAMES[COMPLIANCE_FIGURES];

typedef struct {
    const LocationRecord *location;         /* as it last was while it had the duty */
    const DutyRecord *duty;                 /* NULL for the whole location */
    bool is_removed;                        /* the location, or a duty that it no longer has */
    int last_visit, next_due, next_planned; /* each may be NO_DATE */
    int figures[COMPLIANCE_FIGURES];
    Standing standing;
} Compliance;

typedef struct {
    Compliance whole; /* its standing is its worst duty's, and its lapses are their sum */
    ARRAY_OF(Compliance) duties;
} LocationCompliance;

/* Each day is judged by the version then in force, and a period by that of its last day. The history needs
 * what history_window.h says of the counted days. */
LocationCompliance compliance_of(Arena *arena, const LocationHistory *history, ComplianceFrame frame);

/* Its rule in a few words, to be freed with g_free. */
char *compliance_rule_in_words(const Compliance *compliance);
