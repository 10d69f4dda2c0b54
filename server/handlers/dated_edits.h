/* What the handlers of edits share about ?effective_from= and the changes that are coming. */
#pragma once

#include "server/handlers/in_area.h"

/* The date, or NO_DATE if none is given. One before today is an error. So is a later one, if `why_not_later` is given:
 * that says why, and what to do. */
int request_effective_from(Request *request, int today, const char *why_not_later);
/* That reason for a change of an item; NULL for a kind that can change from a later day. */
const char *why_not_later(ItemKind kind);

/* Call once an edit is stored. Answers 409 and returns false if a coming change no longer suits the area. */
bool request_keeps_coming_changes(Request *request, const Area *area);

/* It changes with each edit, and when a coming change takes over. */
Etag area_etag(const Area *area);
