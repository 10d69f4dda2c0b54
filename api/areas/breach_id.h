/* A breach's id, such as 2027-01-08-gap-5d41402abc4b2a76-e3b0c442: its deadline, and digests of its location and duty.
 * So it needs no storing, and is safe in a path whatever the user's ids hold. */
#pragma once

#include "api/areas/breaches.h"

/* One that has a note keeps the id under which that was written. */
const char *breach_id(Arena *arena, const Breach *breach);

bool breach_id_is_of(const char *id, const char *place);
/* The breach that has that id, or had it before a late report moved its deadline; or NULL. */
Breach *breach_with_id(Arena *arena, Breaches breaches, const char *id);
