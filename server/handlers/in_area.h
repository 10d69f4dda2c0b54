/* What the handlers under /v1/areas/{area} share. */
#pragma once

#include "api/areas/definition.h"
#include "api/roster/formats.h"
#include "db/rosters.h"
#include "server/areas/area.h"
#include "server/handlers/handlers.h"

/* Each begins a transaction, and returns the path's area; or answers 404 and returns NULL. */
const Area *request_area(Request *request);
const Area *request_area_to_change(Request *request);
void respond_no_area(Request *request);

typedef struct {
    char text[32];
} Etag;

Etag version_etag(int64_t version);
/* Whether the definition is sound. If not, the request has errors. */
bool request_validates(Request *request, const Area *area, const Definition *definition);
/* Sets Location to the path of one of the area's things. */
void respond_location(Request *request, const Area *area, const char *list, const char *id);

/* The posted object, with a new `id` as its first member. */
typedef struct {
    const char *id, *text;
} Identified;

Identified identified(Arena *arena, json_t *body);

/* One try at a change that is published at once. It begins its own transaction, and answers; or if the road times that
 * it needs are not at hand, it sets `unresolved` as mend_draw does. */
typedef void (*QuickChange)(Request *request, const void *context, Input **unresolved);
/* Tries it, fetches those times outside the lock, and tries again. In the end it may answer 503 with that detail. */
void request_change_with_roads(Request *request, QuickChange change, const void *context, const char *detail);

typedef struct {
    TourFilter filter;
    const RosterFormat *format;
    bool lacks_head;
} RosterView;

/* Answers with a view of the published days, from now on unless it says otherwise; or with 304 once `wait_s` has passed
 * with no change. */
void respond_published(Request *request, const char *name, RosterView view, double wait_s);
