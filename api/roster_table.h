/* A roster as plain text, for people. */
#pragma once

#include "api/roster_text.h"

GString *roster_table(const RosterText *roster);
/* The lines of a roster's or a check's `summary` object. */
void table_append_summary(GString *out, const json_t *summary);
/* Users' text with each control character made a space, so that it cannot steer a terminal or forge a line. */
void table_append_text(GString *out, const char *text);
