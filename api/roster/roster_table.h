/* A roster as plain text, for people. */
#pragma once

#include "api/roster/roster_text.h"

GString *roster_table(const RosterText *roster);
/* The lines of a roster's or a check's `summary` object. */
void table_append_summary(GString *out, const json_t *summary);
