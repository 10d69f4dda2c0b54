/* Puts each shortfall's cause and cure into words. */
#pragma once

#include "api/problem_reader.h"
#include "solver/shortfall.h"

void put_shortfall(GString *out, const Input *input, const Shortfall *shortfall);
