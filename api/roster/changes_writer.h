/* Lists how a roster differs from the problem's `previous`. */
#pragma once

#include "api/json/json_text.h"
#include "solver/model/roster.h"

/* Writes `changes`: each visit that was moved, reassigned, added or dropped, by id. */
void put_changes(GString *out, const Problem *problem, const Roster *roster);
