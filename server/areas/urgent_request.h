/* Changes an area's published days at once, for a request that has come or gone. Call these outside a transaction: each
 * locks the area, and lets go of it while it waits for road times. */
#pragma once

#include "server/areas/area.h"

enum { ROADS_RETRY_S = 20 };

/* Publishes a roster with the stored request in it, and returns NULL; or returns the reason why it could not, and fills
 * in the message. */
const char *urgent_request_place(Db *db, const char *area, const char *id, GString *message);

/* Publishes a roster without whatever is no longer in the area. If it cannot, the area stays stale. */
void urgent_request_drop(Db *db, const char *area);

/* Tries again one request that has been waiting for its road times, and returns whether there was one. */
bool urgent_request_retry(Db *db);
