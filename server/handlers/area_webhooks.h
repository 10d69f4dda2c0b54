/* An area's webhooks, as its definition and its status have them. */
#pragma once

#include "server/handlers/in_area.h"

/* Lists an error for each name that is new to the path's area, and is no receiver of this daemon. */
void request_check_webhooks(Request *request, Names names);
/* Adds nothing if the area has none. */
void put_webhook_states(GString *out, const Area *area);
