/* Chooses the version of the inner loops that suits the processor. */
#pragma once

#include "solver/search/scanner.h"

/* The widest version that the processor has and that is no wider than `widest`. */
const Scanner *scanner_choose(Kernel widest);
