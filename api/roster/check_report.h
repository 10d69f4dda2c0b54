/* Checks a user's roster document against a problem, and reports on it. */
#pragma once

#include "api/problem/problem_reader.h"

/* Returns the report as JSON, or NULL if the roster is too malformed to judge; its errors are then listed. */
GString *check_report(const Input *input, Field roster_field, bool *is_valid);
/* That report as plain text, for people. */
GString *check_report_table(const GString *report);
