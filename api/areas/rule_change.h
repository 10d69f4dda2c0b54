/* What lies between a location as it stands and as it will be from a later day. Each is its JSON, which has been read
 * without errors. A plan can follow a change of the revisit rules and new duties, and nothing else. */
#pragma once

#include "api/json/fields.h"
#include "records/coming_item.h"

/* Lists what a plan could not follow, under `coming`. `present` is NULL for a location that starts later. */
void rule_change_check(const json_t *present, Field coming);

/* The duties whose count differs, with "" for the location's own. */
Names rule_change_recounted(Arena *arena, const json_t *present, const json_t *coming);

/* The same change, made to the location as it has been edited since. If its rule has moved into duties or out of them,
 * this is `coming` itself, which then fails the check. */
json_t *rule_change_carry_over(const json_t *present, const json_t *coming, const json_t *edited);

/* The location as a problem gives it before the change: each rule that changes has a `next_rule`. */
json_t *rule_change_for_plan(const json_t *present, const json_t *coming, const ItemVersion *coming_version);
