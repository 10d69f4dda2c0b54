/* What each method cannot do. */
#pragma once

#include "api/json/fields.h"
#include "api/problem/input.h"

/* Lists the fields of a valid problem that its algorithm cannot honour. */
void method_check_problem(const Input *input, Object *object);
