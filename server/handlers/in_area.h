/* What the handlers under /v1/areas/{area} share. */
#pragma once

#include "api/roster/formats.h"
#include "api/roster/roster_text.h"
#include "db/rosters.h"
#include "server/areas/area.h"
#include "server/handlers/handlers.h"

/* Each begins a transaction, and returns the path's area; or answers 404 and returns NULL. */
Area *request_area(Request *request);
Area *request_area_to_change(Request *request);
void respond_no_area(Request *request);

typedef struct {
    char text[32];
} Etag;

Etag version_etag(const char *version);
/* Whether the definition is sound. If not, the request has errors. */
bool request_validates(Request *request, const Area *area, const Document *definition);
/* The path of one of the area's things, to be freed with g_free. */
char *area_path(const Area *area, const char *kind, const char *id);
typedef struct {
    TourFilter filter;
    const RosterFormat *format;
    bool lacks_head;
} RosterView;

/* Answers with a view of the published days, from today unless it says otherwise; or with 304 once `wait_s` has passed
 * with no change. */
void respond_published(Request *request, const char *name, RosterView view, double wait_s);
