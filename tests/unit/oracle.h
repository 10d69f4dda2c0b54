/* EMSAM and GPMSAM as docs/methods.md words them: every step prices every candidate afresh, and every state is a copy.
 */
#pragma once

#include "solver/model/options.h"
#include "solver/model/plan.h"

typedef struct {
    Plan *plan;
    int64_t undos;
} OracleResult;

OracleResult oracle_construct(const Problem *problem, const Options *options);
