/* The table of routes. */
#pragma once

#include "server/request.h"

typedef struct {
    const char *method, *pattern; /* in a pattern, * stands for one part of the path */
    Handler handler;
    const char *query; /* the names of its query parameters, with spaces between; may be NULL */
    const char *kind;  /* see Request.kind */
    bool is_instant;   /* needs no database and never blocks, so it runs on the event loop */
} Route;

/* Finds the request's route, fills in its path parameters and checks the names in its query. Otherwise answers it and
 * returns NULL. */
const Route *route_request(Request *request);
