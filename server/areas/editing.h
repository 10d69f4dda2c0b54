/* Stores changes to an area, and notes that its plans are out of date. Call these with the area locked. */
#pragma once

#include "api/areas/definition.h"
#include "server/areas/area.h"

/* Adds or replaces those items, and returns how many that changed. */
int area_put_items(const Area *area, ItemKind kind, ItemEdits edits);
/* The same from a date, or at once with NO_DATE. Only locations take a later day, which coming_check_edit must pass. */
int area_put_items_from(const Area *area, ItemKind kind, ItemEdits edits, int from);
/* A location that was to start later then starts today. */
void area_drop_coming_changes(const Area *area, Names locations);
/* Their coming changes go with them. */
void area_remove_items(const Area *area, ItemKind kind, Names ids);

typedef struct {
    int changed;                  /* settings and items, removals among them */
    int removed[ITEM_KIND_COUNT]; /* items */
} Replacement;

/* Stores a whole definition that was read from JSON. Urgent requests stay. */
Replacement area_replace_definition(const Area *area, const Definition *definition, const char *settings_text);

/* Records a change that plans depend on, with that message. */
void area_changed(const Area *area, StaleCause cause, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* Call after a change of the definition, with that as it now is. Copies of it are then out of date, and the published
 * stops that it rules out are not made. */
void area_edited(const Area *area, const Definition *definition);
/* The second part of that alone, for stops that were published against the definition. */
void area_stop_what_is_ruled_out(const Area *area, const Definition *definition);

/* An item as a message calls it: "Oak Farm (021)", or its id alone if it has no name. */
const char *area_item_words(const Area *area, ItemKind kind, const char *id);
