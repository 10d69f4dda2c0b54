/* Reads an area's stored definition. Errors are faults of what is stored. */
#pragma once

#include "api/areas/definition.h"
#include "server/areas/area.h"

/* These return NULL if the database has failed. */

/* Without its lists. */
Definition *area_load_settings(const Area *area, Errors *errors);
/* As an edit must suit it: with the urgent requests, and no request that is made. Call it with the area locked. */
Definition *area_load_to_edit(const Area *area, Errors *errors);
/* As a plan takes it: with no request that was finished before `from`, and none that waits for its road times but the
 * one that is `admitted`, which may be NULL. Call it with the area locked. */
Definition *area_load_to_plan(const Area *area, int from, const char *admitted, Errors *errors);

/* Has those of a new definition's requests that the area's record shows as made forget any sampler that it lacks. */
void area_excuse_made_requests(const Area *area, Definition *definition);

/* Each item as the API gives it: its own text, or for a request at a location with what it takes from that. */
Names area_item_texts(const Area *area, StoredItems items);
