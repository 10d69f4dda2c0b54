/* A whole definition that is put for a later day. It may differ from today's only in locations. */
#pragma once

#include "server/handlers/in_area.h"

/* Stores each location that differs from today's as a coming change, and returns how many that changed. With anything
 * else in it, the request has errors and nothing is stored. The definition is sound, and the area locked. */
int request_put_dated_definition(Request *request, const Area *area, const Definition *definition,
                                 const char *settings_text, int from);
