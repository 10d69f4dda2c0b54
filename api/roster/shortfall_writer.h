/* Puts each shortfall's cause and cure into words. */
#pragma once

#include "api/problem/problem_reader.h"
#include "solver/rules/shortfall.h"

/* Replaces the message, and returns the reason's name. */
const char *shortfall_describe(GString *message, const Problem *problem, const Shortfall *shortfall);
void put_shortfalls(GString *out, const char *key, const Input *input, const Shortfalls *shortfalls);
