/* The notes on an area's missed deadlines. */
#pragma once

#include "db/connection.h"
#include "records/breach_note.h"

BreachNotes breach_notes_of(Db *db, const char *area, Names places);
/* It takes the place of any note on that deadline. */
void breach_notes_save(Db *db, const char *area, const BreachNote *note);
void breach_notes_delete(Db *db, const char *area, const Deadline *deadline);
