/* How a request stands: planned, done or neither, and in which slot. */
#pragma once

#include "api/json/json_text.h"
#include "server/areas/area_visits.h"

/* Writes the member `slot`, which is null for NULL. */
void put_slot(GString *out, const PublishedStop *slot);
/* Adds the members that say so to each text, which is the JSON object of the request of that id. */
void add_request_states(const Area *area, Names ids, Names texts);
/* Takes them out of a request that is sent back. */
void forget_request_state(json_t *request);
