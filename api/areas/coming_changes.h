/* Edits and plans of locations that change from a later day. Each StoredItem here is as it stands today. */
#pragma once

#include "api/areas/definition.h"
#include "records/coming_item.h"

/* As item_apply_edit, for an edit that holds from that date, today or later. One with NO_DATE holds at once, and leaves
 * the date and the rules of a coming change as they are. */
void location_apply_edit(Arena *arena, const StoredItem *standing, const ItemEdit *edit, int from, EditContext context,
                         ItemChanges *changes);
/* Adds to `changes` the location with no coming change. One that was to start later then starts today. */
void location_drop_coming(Arena *arena, const StoredItem *standing, EditContext context, ItemChanges *changes);

/* Lists why the location at that index of a sound definition cannot be as it is there from a later day on. `standing`
 * is NULL for a new one. */
void coming_check_edit(const StoredItem *standing, const Definition *definition, int index, int from, Errors *errors);
/* The id of a location whose coming change no longer suits a stored definition, with the errors; or NULL. */
const char *coming_find_clash(Arena *arena, const Definition *definition, int today, Errors *errors);

/* Makes a copy of a stored definition fit for a plan from `start`. Changes up to that day have taken over, and later
 * ones are next rules. */
void coming_apply(Arena *arena, Definition *definition, int start);
/* Leaves out the next rules that the problem's days do not reach. */
void coming_trim(Arena *arena, ProblemRecord *problem);
