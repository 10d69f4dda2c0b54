/* What a route is, and how a request finds its own. server/routes.c has the table. */
#pragma once

#include "server/http/request.h"

/* The least role that a route is for. A route that says nothing is closed to dispatch. */
typedef enum { FOR_SCHEDULERS, FOR_DISPATCH, FOR_ADMINS, FOR_ANYONE } Audience;

typedef struct Route {
    const char *method, *pattern; /* in a pattern, * stands for one part of the path */
    Handler handler;
    Audience audience;
    const char *query;    /* the names of its query parameters, with spaces between; may be NULL */
    const char *kind;     /* see Request.kind */
    bool admits_samplers; /* its handler keeps them to what is their own */
    bool ignores_query;   /* calendar apps add their own parameters */
    bool spans_areas;     /* so it is closed to a key that is limited to some */
    bool is_instant;      /* needs no database and never blocks, so it runs on the event loop */
    bool is_polled;       /* its answer holds until the path's area publishes again or its day ends; see memo.h */
    bool is_urgent;       /* goes ahead of other requests */
    bool is_frequent;     /* so that with a small body, its statements keep their plans; see db_reuse_plans */
    bool is_heavy;        /* a read that may take long: it runs on threads kept for those, and ends with its client */
    bool has_heavy_files; /* the same, but only with a `format` other than JSON */
} Route;

/* Fills in the request's route and path parameters, and checks the names in its query. Otherwise answers it. The table
 * ends with a route that has no method. */
void route_request(Request *request, const Route *routes);
