/* The fields of a revisit rule, which a location and a duty share. */
#pragma once

#include "api/items/field_table.h"

/* By PeriodKind, and then NULL. */
extern const char *const PERIOD_NAMES[];

/* Both are of a RuleRecord. The seasons stand apart, as a location with duties may have them too. */
extern const FieldTable RULE_FIELDS, SEASONS_FIELDS, NEXT_RULE_FIELDS;

/* Reads RULE_FIELDS from the object of a location or duty. The rule has to hold its defaults. */
void rule_record_read(const Reading *reading, Object *object, RuleRecord *rule);
/* The length of the rule's period; about so many days for a period of the calendar. */
int rule_period_days(const RuleRecord *rule);
/* A list of seasons by itself. The arena keeps the JSON. */
Seasons seasons_read(Arena *arena, Field field);
