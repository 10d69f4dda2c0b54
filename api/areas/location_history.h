/* A location's versions and visits, from which plans are rolled and compliance is judged. */
#pragma once

#include "api/problem/rule_builder.h"
#include "records/stored_item.h"
#include "records/visit_state.h"
#include "solver/rules/revisit.h"

typedef struct {
    const ItemVersion *stored;
    LocationRecord record;
} LocationVersion;
typedef ARRAY_OF(LocationVersion) LocationVersions;

typedef struct {
    LocationVersions versions; /* oldest first */
    Visits visits;
    const Circumstances *circumstances;
    int added_on; /* if it joined an area in use; otherwise NO_DATE or 0 */
} LocationHistory;

/* Reads the stored versions, and returns them as LocationVersions by id. */
GHashTable *location_versions_read(Arena *arena, ItemVersions stored);
/* Those of one location, which may be none. */
LocationVersions location_versions_of(GHashTable *by_id, const char *id);

/* The duties of the latest, and then those that only earlier ones had. */
Names versions_duties(Arena *arena, LocationVersions versions);
/* The same, after NULL if some version has a rule of its own. */
Names versions_rule_owners(Arena *arena, LocationVersions versions);
/* The latest that had begun by that date; or the first, if none had. */
const LocationVersion *history_version_on(const LocationHistory *history, int date);

/* Only a closure excuses a day, and not a weekday on which the location is always shut. One that was posted excuses the
 * days from when it was known until it was withdrawn. */
bool history_was_closed(const LocationHistory *history, int date);
int history_closed_days(const LocationHistory *history, DaySpan days);

/* Whether the location has that duty; or, for NULL, a rule of its own. */
bool location_owes(const LocationRecord *location, const char *duty);
/* That rule, whose days are dates. Release it with revisit_rule_release. */
RevisitRule location_rule(const LocationRecord *location, const char *duty);
/* A duty's own, or else its location's. */
Seasons location_seasons(const LocationRecord *location, const DutyRecord *duty);

typedef bool VisitTest(const Visit *visit, const Circumstances *circumstances);
VisitTest visit_is_made, visit_is_to_come;
/* The dates of the visits that pass, for a duty or with NULL for any. In order, and each once. */
Dates history_dates(Arena *arena, const LocationHistory *history, const char *duty, VisitTest *test);
/* What the rules need of those dates under a version, which the first so many of the history's versions came before. */
Past history_past(const LocationHistory *history, int earlier_count, const ItemVersion *version, const char *duty,
                  Dates done);
