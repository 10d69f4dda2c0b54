/* Reads how often a location is to be visited, and when a request is. */
#pragma once

#include "api/problem/calendar_reader.h"
#include "solver/rules/revisit.h"

/* By PeriodKind, and then NULL. */
extern const char *const PERIOD_NAMES[];

/* The object is a location or a duty. */
RevisitRule location_rule_read(Object *object, Horizon horizon, Field seasons);
RevisitRule request_rule_read(Object *object, Horizon horizon);
/* The rule of a stored location or of one of its duties, with no horizon: its days are dates. */
RevisitRule location_rule_dated(json_t *owed, const json_t *location);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RevisitRule, revisit_rule_release)
