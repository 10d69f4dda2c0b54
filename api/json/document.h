/* A JSON input, parsed. Travel matrices are kept beside the tree, where a cell takes 4 bytes instead of 40. */
#pragma once

#include "api/json/errors.h"
#include "api/json/json_text.h"
#include "api/json/matrix.h"
#include "solver/base/base.h"

#define MAX_DOCUMENT_BYTES ((size_t)256 * 1024 * 1024)

typedef struct {
    json_t *root;                /* holds [] in place of each matrix */
    Matrix durations, distances; /* of /travel or /problem/travel; no cells if absent or wrong */
} Document;

/* The text as UTF-8 without a byte-order mark; UTF-16 is converted. Returns NULL after an error. */
GBytes *text_decode(GBytes *bytes, Errors *errors);

/* Reads bytes that are not UTF-8 as Windows-1252. Returns NULL if they cannot be that, or if part of them is UTF-8,
 * which means damage and not another encoding. */
GBytes *text_from_windows(GBytes *bytes);

/* Returns false if there is no tree. Repeated keys and bad matrix cells are listed as errors, but leave a tree. */
bool document_parse(Document *document, GBytes *bytes, Errors *errors);
void put_cells(GString *out, const char *key, const Matrix *matrix);
/* Writes part of a tree, with the document's matrices back in its `travel` or, if it is that object, in itself. */
void put_document(GString *out, const char *key, json_t *tree, const Document *document);
void document_clear(Document *document);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Document, document_clear)
