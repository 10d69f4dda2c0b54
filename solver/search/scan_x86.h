/* The inner loops in AVX2 and AVX-512. */
#pragma once

#include "solver/search/scanner.h"

/* NULL if the processor has none within `widest`. */
const Scanner *scanner_for_x86(Kernel widest);
