/* Reads the file formats of the routing literature as problem documents. */
#pragma once

#include "api/json/document.h"

/* As document_parse, for a file in JSON or in any of these formats. */
bool document_parse_file(Document *document, GBytes *bytes, Errors *errors);
