/* Reads the problem document into records, and builds those. */
#pragma once

#include "api/json/fields.h"
#include "api/problem/input.h"

/* `field` is the problem object in the document's tree; the document's matrices are taken over. Returns NULL if the
 * field's error list is not empty afterwards. */
Input *input_read(Document *document, Field field);
/* Parses and reads a whole problem document. */
Input *input_parse(GBytes *bytes, Errors *errors);
Input *input_parse_text(const char *text, Errors *errors);
