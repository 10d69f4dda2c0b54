/* Builds the solver's Problem from records. */
#pragma once

#include "api/json/fields.h"
#include "api/problem/input.h"
#include "api/problem/rule_builder.h"
#include "api/problem/sampler_builder.h"
#include "records/problem.h"

/* Lists what is wrong between items, such as a repeated id, an unknown sampler or a rule that the method cannot follow,
 * under the problem's pointers, and then returns NULL. It returns NULL too if `errors` had some already, but still adds
 * its own. It does not change the records, which may be built again.
 *
 * The Input holds a reference to the arena and a copy of `*problem`, whose lists and matrices it shares. */
Input *input_build(Arena *arena, const ProblemRecord *problem, Errors *errors);
/* The same, for a problem that is that field of a larger document. */
Input *input_build_at(Arena *arena, const ProblemRecord *problem, Field root);
