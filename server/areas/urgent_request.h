/* Places a stored request in an area's published roster, at once. */
#pragma once

#include "server/areas/area.h"

/* Call with the area locked. Publishes a roster with the request in it, and returns NULL; or returns the reason why it
 * could not, and fills in the message. */
const char *urgent_request_place(const Area *area, const char *id, GString *message);
