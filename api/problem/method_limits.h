/* What each method can follow. */
#pragma once

#include "api/items/features.h"
#include "api/json/fields.h"
#include "api/problem/input.h"

bool method_follows(Algorithm algorithm, Feature feature);
/* Lists the fields of a valid problem that its algorithm cannot honour. `root` points at the problem. */
void method_check_problem(const Input *input, Field root);
