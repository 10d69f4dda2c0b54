/* Reads and validates the problem document. */
#pragma once

#include "api/fields.h"
#include "solver/options.h"
#include "solver/problem.h"

/* A problem, with what the solver has no use for but the roster needs. */
typedef struct {
    Problem *problem;
    Options options;
    GTimeZone *zone;
    json_t *source;        /* the problem object */
    json_t **place_source; /* by node: its object in `source` */
    GStringChunk *ids;
    GHashTable *place_by_id, *sampler_by_id; /* to the Place */
} Input;

/* `field` is the problem object in the document's tree; the document's matrices are taken over. Returns NULL if the
 * field's error list is not empty afterwards. */
Input *input_read(Document *document, Field field);
/* The same, for an object of which the caller has read some fields of its own. */
Input *input_read_object(Document *document, Object *object);
/* Parses and reads a whole problem document. */
Input *input_parse(GBytes *bytes, Errors *errors);
Input *input_parse_text(const char *text, Errors *errors);
void input_free(Input *input);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Input, input_free)

/* The site or laboratory of that id, or NO_NODE. */
Node input_find_place(const Input *input, const char *id);
/* The sampler of that id, or -1. */
int input_find_sampler(const Input *input, const char *id);
