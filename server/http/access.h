/* Decides whether a request may go on to its handler. */
#pragma once

#include "server/http/route.h"

/* Whether a daemon with no keys may serve without. Set it before any thread starts. */
void access_allow_keyless(bool is_on_loopback);

/* Asks the database, and fills in the caller, who may be nobody. Answers and returns false if a keyless daemon has been
 * reached through a proxy or from another site's page. */
bool access_identify(Request *request);
/* For an identified caller. Answers and returns false if the route is not theirs. A job's or roster's area is looked
 * up only if the request has a database. */
bool access_permits(Request *request);
/* Answers and returns false if the key is a sampler's, and not that one's. NULL stands for what is nobody's own. */
bool access_keeps_to_own(Request *request, const char *sampler);
/* Lists an error for each member of that object that is too long for a sampler's key to store. */
void access_limit_texts(Request *request, Field item);
/* Has the request's first commit record who made it. */
void access_record_change(Request *request);
