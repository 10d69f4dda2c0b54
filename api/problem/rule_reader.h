/* Reads how often a location is to be visited, and when a request is. */
#pragma once

#include "api/problem/calendar_reader.h"
#include "solver/rules/revisit.h"

RevisitRule location_rule_read(Object *object, Horizon horizon);
RevisitRule request_rule_read(Object *object, Horizon horizon);
/* The rule of a stored location, with no horizon: its days are dates. */
RevisitRule location_rule_dated(json_t *location);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RevisitRule, revisit_rule_release)
