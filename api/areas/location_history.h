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
} LocationHistory;

/* Reads the stored versions, and returns them as LocationVersions by id. */
GHashTable *location_versions_read(Arena *arena, ItemVersions stored);
/* Those of one location, which may be none. */
LocationVersions location_versions_of(GHashTable *by_id, const char *id);

/* Whether the location has that duty; or, for NULL, a rule of its own. */
bool location_owes(const LocationRecord *location, const char *duty);
/* That rule, whose days are dates. Release it with revisit_rule_release. */
RevisitRule location_rule(const LocationRecord *location, const char *duty);
/* A duty's own, or else its location's. */
Seasons location_seasons(const LocationRecord *location, const DutyRecord *duty);

typedef bool VisitTest(const Visit *visit, const Circumstances *circumstances);
/* The dates of the visits that pass, for a duty or with NULL for any. In order, and each once. */
Dates history_dates(Arena *arena, const LocationHistory *history, const char *duty, VisitTest *test);
/* What the rules need of those dates under a version, which the first so many of the history's versions came before. */
Past history_past(const LocationHistory *history, int earlier_count, const ItemVersion *version, const char *duty,
                  Dates done);
