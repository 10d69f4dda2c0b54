/* Builds how often a location is to be visited, and when a request is. */
#pragma once

#include "api/problem/horizon.h"
#include "records/items.h"
#include "solver/rules/revisit.h"

/* In each of these, `duty` is NULL for a location that has none. */
RevisitRule rule_build(const LocationRecord *location, const DutyRecord *duty, Horizon horizon);
/* With no horizon: its days are dates. */
RevisitRule rule_build_dated(const LocationRecord *location, const DutyRecord *duty);
/* Makes it give way to the next, which must take over after the horizon's first day. Neither may have patterns. */
void rule_add_next(RevisitRule *rule, const NextRuleRecord *next, Horizon horizon);
RevisitRule request_rule_build(const RequestRecord *request, Horizon horizon);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RevisitRule, revisit_rule_release)

/* By calendar_place; NULL if there are none. Free it. */
DaySet *season_build(Seasons seasons);
/* The most days in a row that are in season, in a year with no 29 February; G_MAXINT if all are. */
int seasons_longest(const DaySet *season);
/* How many times a season opens in a year that is no leap year. Seasons that touch are one. These two take NULL. */
int seasons_in_a_year(const DaySet *season);
/* Whether one of them runs from December into January. */
bool seasons_pass_new_year(const DaySet *season);
