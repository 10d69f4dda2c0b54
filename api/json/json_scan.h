/* A pass over JSON text before jansson's, for what jansson cannot do: it names repeated keys by pointer, refuses
 * documents whose tree would exhaust memory, and lifts the travel matrices out. */
#pragma once

#include "api/json/errors.h"
#include "api/json/matrix.h"

enum { MAX_JSON_DEPTH = 64 };

/* The memory that one document's tree may take; 4096 MB unless it is set before threads start. */
void json_scan_limit_tree(int megabytes);

typedef struct {
    size_t from, to;
} Span;

typedef struct {
    Span lifted[2]; /* what lies between each matrix's outer brackets, in order */
    int lifted_count;
    bool found_repeated_key;
    bool refused;   /* too deep or too large; the error is listed */
    bool malformed; /* the scan ended early, at `stopped_at` */
    bool in_matrix; /* that was inside a matrix */
    size_t stopped_at;
} Scan;

Scan json_scan(const char *text, size_t length, Matrix *durations, Matrix *distances, Errors *errors);
