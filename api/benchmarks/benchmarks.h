/* Reads the file formats of the routing literature as problem documents. */
#pragma once

#include "api/benchmarks/words.h"
#include "api/document.h"

/* These formats have no dates. It is a Monday. */
#define BENCHMARK_START_DATE "2027-01-04"

/* As document_parse, for a file in JSON or in any of these formats. */
bool document_parse_file(Document *document, GBytes *bytes, Errors *errors);

/* TSP and ATSP. One sampler lives at the last vertex, and visits the others on one day. */
void tsplib_read(Words *words, Document *document);
/* Periodic, multi-depot, and both. Times are in thousandths, as the published values are unrounded. */
void cordeau_read(Words *words, Document *document);
