#include "server/routes.h"

#include "server/handlers/handlers.h"
#include "server/metrics.h"

#define AREA "/v1/areas/*"
#define PAGED "cursor limit"
#define ROSTER_VIEW "date from to sampler format head"
#define IMPORTING                                                                                                      \
    "column.FIELD default.FIELD sheet encoding crs date_order decimal delimiter repeats skip_bad allow_far"
#define ITEM_ROUTES(list, readers)                                                                                     \
    {"POST", AREA "/" list, import_area_items, .query = IMPORTING " dry_run effective_from", .kind = (list)},          \
        {"GET", AREA "/" list, list_items, (readers), PAGED, .kind = (list)},                                          \
        {"GET", AREA "/" list "/*", get_item, .kind = (list)},                                                         \
        {"PUT", AREA "/" list "/*", put_item, .query = "effective_from", .kind = (list)}, {                            \
        "DELETE", AREA "/" list "/*", delete_item, .query = "effective_from", .kind = (list)                           \
    }

const Route ROUTES[] = {
    {"GET", "/healthz", get_health, FOR_ANYONE, .is_instant = true},
    {"GET", AREA "/roster", get_area_roster, FOR_DISPATCH, ROSTER_VIEW " wait", .is_polled = true,
     .admits_samplers = true},
    {"GET", "/readyz", get_readiness, FOR_ANYONE, .is_instant = true},
    {"GET", "/openapi.json", get_openapi, .audience = FOR_ANYONE},
    {"GET", "/", get_console_file, .audience = FOR_ANYONE},
    {"GET", "/console/*", get_console_file, .audience = FOR_ANYONE},
    {"GET", "/console/*/*", get_console_file, .audience = FOR_ANYONE},
    {"GET", "/v1/me", get_me, .audience = FOR_ANYONE},
    {"GET", "/v1/calendars/*", get_calendar, FOR_ANYONE, .ignores_query = true},
    {"GET", "/metrics", get_metrics, FOR_DISPATCH, .spans_areas = true},
    {"GET", "/v1/changes", list_changes, FOR_ADMINS, .query = "area " PAGED},
    {"GET", "/v1/example", .handler = get_example},
    {"GET", "/v1/map", get_map_tile, FOR_DISPATCH, .query = "z x y"},
    {"POST", "/v1/imports", post_import, .query = IMPORTING " kind"},
    {"POST", "/v1/jobs", post_job, .spans_areas = true},
    {"GET", "/v1/jobs", list_jobs, .query = "state area " PAGED},
    {"GET", "/v1/jobs/*", get_job, .query = "wait"},
    {"DELETE", "/v1/jobs/*", .handler = cancel_job},
    {"POST", "/v1/jobs/*/stop", .handler = stop_job},
    {"GET", "/v1/jobs/*/problem", .handler = get_job_problem},
    {"GET", "/v1/rosters/*", get_roster, FOR_DISPATCH, .query = ROSTER_VIEW " location"},
    {"POST", "/v1/checks", .handler = post_check},
    {"GET", "/v1/areas", list_areas, FOR_DISPATCH, .query = PAGED, .admits_samplers = true},
    {"GET", AREA, get_area, FOR_DISPATCH, .query = "lists", .admits_samplers = true},
    {"PUT", AREA, put_area, .query = "effective_from"},
    {"DELETE", AREA, delete_area, FOR_ADMINS, .query = "confirm"},
    {"POST", AREA "/clock", post_area_clock, .audience = FOR_ADMINS},
    ITEM_ROUTES("samplers", FOR_DISPATCH),
    ITEM_ROUTES("locations", FOR_SCHEDULERS),
    ITEM_ROUTES("laboratories", FOR_SCHEDULERS),
    {"GET", AREA "/coming-changes", list_coming_changes, .query = PAGED},
    {"GET", AREA "/coming-changes/*", .handler = get_coming_change},
    {"DELETE", AREA "/coming-changes/*", .handler = cancel_coming_change},
    {"POST", AREA "/jobs", .handler = post_area_job},
    {"DELETE", AREA "/roster", withdraw_days, .query = "from"},
    {"POST", AREA "/publish", .handler = publish_roster},
    {"GET", AREA "/publications", list_publications, FOR_DISPATCH, .query = PAGED},
    {"GET", AREA "/events", list_events, FOR_DISPATCH, .query = PAGED " wait"},
    {"POST", AREA "/visits", post_visits, FOR_DISPATCH, IMPORTING " dry_run", .kind = "visits", .admits_samplers = true,
     .is_frequent = true},
    {"GET", AREA "/visits", list_visits, FOR_DISPATCH,
     .query = "location sampler date from to withdrawn unreported format " PAGED, .admits_samplers = true,
     .has_heavy_files = true},
    {"DELETE", AREA "/visits", withdraw_visit, FOR_DISPATCH, .query = "location date duty", .admits_samplers = true},
    {"GET", AREA "/compliance", get_compliance, .query = "location from to standing format " PAGED, .is_heavy = true},
    {"GET", AREA "/compliance/periods", list_periods, .query = "location from to format " PAGED, .is_heavy = true},
    {"GET", AREA "/compliance/breaches", list_breaches, .query = "location from to format " PAGED, .is_heavy = true},
    {"PUT", AREA "/compliance/breaches/*", .handler = put_breach},
    {"POST", AREA "/disruptions", .handler = post_disruption, .admits_samplers = true},
    {"GET", AREA "/disruptions", list_disruptions, .query = "from " PAGED, .admits_samplers = true},
    {"GET", AREA "/disruptions/*", .handler = get_disruption},
    {"DELETE", AREA "/disruptions/*", .handler = delete_disruption, .admits_samplers = true},
    {"POST", AREA "/pins", post_pin, .query = "dry_run"},
    {"GET", AREA "/pins", list_pins, .query = "from " PAGED},
    {"GET", AREA "/pins/*", .handler = get_pin},
    {"DELETE", AREA "/pins/*", .handler = delete_pin},
    {"POST", AREA "/requests", post_request, FOR_DISPATCH, .is_urgent = true},
    {"GET", AREA "/requests", list_items, FOR_DISPATCH, PAGED, .kind = "requests"},
    {"GET", AREA "/requests/*", get_item, FOR_DISPATCH, .kind = "requests"},
    {"DELETE", AREA "/requests/*", delete_item, .kind = "requests"},
    {"POST", AREA "/calendars", post_link, .kind = "calendar"},
    {"GET", AREA "/calendars", list_links, .query = PAGED, .kind = "calendar"},
    {"DELETE", AREA "/calendars/*", revoke_link, .kind = "calendar"},
    {"POST", AREA "/links", post_link, .kind = "sampler"},
    {"GET", AREA "/links", list_links, .query = PAGED, .kind = "sampler"},
    {"DELETE", AREA "/links/*", revoke_link, .kind = "sampler"},
    {0},
};
G_STATIC_ASSERT(G_N_ELEMENTS(ROUTES) < MAX_ROUTES);
