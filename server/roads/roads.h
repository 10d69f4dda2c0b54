/* Turns a problem on OSRM into one on a matrix. */
#pragma once

#include "db/connection.h"
#include "server/roads/osrm.h"

/* Returns the new problem's text, or NULL with errors. The input's source is changed. With a database (it may be NULL),
 * only what is not cached there is asked for. */
char *roads_resolve(const Input *input, Db *cache, const Control *control, Errors *errors);
