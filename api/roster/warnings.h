/* What a roster's reader should know, although it breaks no rule. */
#pragma once

#include "api/problem/problem_reader.h"
#include "solver/model/roster.h"

/* Whole sentences, which the array owns. */
GPtrArray *roster_warnings(const Input *input, const Roster *roster);
