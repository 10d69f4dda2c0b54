/* The file formats of the routing literature. */
#pragma once

#include "api/benchmarks/words.h"
#include "api/json/document.h"

/* These formats have no dates. It is a Monday. */
#define BENCHMARK_START_DATE "2027-01-04"

/* TSP and ATSP. One sampler lives at the last vertex, and visits the others on one day. */
void tsplib_read(Words *words, Document *document);
/* Periodic, multi-depot, and both. Times are in thousandths, as the published values are unrounded. */
void cordeau_read(Words *words, Document *document);
