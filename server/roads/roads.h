/* Turns a problem on OSRM into one on a matrix. */
#pragma once

#include "db/connection.h"
#include "server/roads/osrm.h"

/* Returns the new problem's text, or NULL with errors. The input's source is changed. With a database (it may be NULL),
 * only what is not cached there is asked for. */
char *roads_resolve(const Input *input, Db *cache, const Control *control, Errors *errors);

/* Whether those errors are the server's failure, or the end of the control's time, and not a fault of the problem. */
bool roads_were_not_given(const Errors *errors);
