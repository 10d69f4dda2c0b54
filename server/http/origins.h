/* Lets browser apps of other origins call the API, where the operator allows them. */
#pragma once

#include "server/http/request.h"

/* Origins with commas between, or "*"; NULL for none. Call it before any thread starts, with a text that lasts. Returns
 * false if one is malformed. */
bool origins_allow(const char *list);
/* Whether it is allowed by name, and not only by "*". */
bool origins_name(const char *origin);
/* Answers and returns true if the request is a browser's preflight. */
bool origins_answer_preflight(Request *request);
/* For any answer. */
void origins_add_headers(Request *request);
