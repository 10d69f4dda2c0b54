/* What the unit tests share. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "api/problem/problem_reader.h"
#include "solver/base/random.h"
#include "solver/solve.h"

#define TEST(name) static void name(__attribute__((unused)) void **state)

/* Reads a problem written with ' for ". Fails the test if it is refused. */
Input *input_from(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* Solves with the input's options. Fails the test if the checker refuses the roster. */
Solution *solve_checked(Input *input);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Solution, solution_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Plan, plan_free)

/* The tours as "day sampler: stop stop; ...", by id. */
char *tours_text(const Problem *problem, const Roster *roster);
void assert_tours(const Input *input, const Solution *solution, const char *expected);
