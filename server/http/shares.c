#include "server/http/shares.h"

#include <string.h>

#include "server/http/route.h"

enum { BULKY_BODY_BYTES = 1 << 20, BULKY_THREADS = 2, FILE_THREADS = HEAVY_READ_THREADS - 1 };
/* An area's second writer only stands ready for the lock, so it gets a thread only while few are writing. */
enum { WRITER_THREADS = COMMON_THREADS - 2, FEW_WRITERS = 3, WRITERS_OF_AN_AREA = 2 };

static bool is_bulky(const Request *request) {
    bool is_whole_roster = g_str_has_prefix(request->route->pattern, "/v1/rosters/") || request->route->is_polled;
    for (const char *const *filter = (const char *[]){"date", "to", "sampler", NULL}; *filter; filter++)
        is_whole_roster &= !json_object_get(request->query, *filter);
    return (request->body && g_bytes_get_size(request->body) > BULKY_BODY_BYTES) ||
           (is_whole_roster && !request_header(request, "if-none-match"));
}

static bool asks_for_file(const Request *request) {
    const char *format = json_string_value(json_object_get(request->query, "format"));
    return format && !g_str_equal(format, "json");
}

static bool changes_area(const Route *route) {
    return !g_str_equal(route->method, "GET") && g_str_has_prefix(route->pattern, "/v1/areas/");
}

static Lane lane_of(const Request *request) {
    const Route *route = request->route;
    if ((route->is_heavy || route->has_heavy_files) && asks_for_file(request))
        return LANE_HEAVY_FILE;
    if (route->is_heavy)
        return LANE_HEAVY_PAGE;
    if (is_bulky(request))
        return LANE_BULKY;
    if (route->is_urgent)
        return LANE_URGENT;
    return changes_area(route) ? LANE_WRITE : LANE_USUAL;
}

Claim claim_of(Request *request, bool only_admits) {
    if (only_admits)
        return (Claim){request->route->is_urgent ? LANE_URGENT : LANE_USUAL, request, NULL};
    return (Claim){lane_of(request), request, changes_area(request->route) ? request->parameters[0] : NULL};
}

bool lane_is_heavy_read(Lane lane) {
    return lane == LANE_HEAVY_PAGE || lane == LANE_HEAVY_FILE;
}

bool shares_have_room(const Shares *shares, Lane lane) {
    int in_lane[LANE_COUNT] = {0};
    for (int i = 0; i < shares->count; i++)
        in_lane[shares->running[i]->lane]++;
    if ((lane == LANE_BULKY && in_lane[lane] >= BULKY_THREADS) ||
        (lane == LANE_HEAVY_FILE && in_lane[lane] >= FILE_THREADS))
        return false;
    int heavy_reads = in_lane[LANE_HEAVY_PAGE] + in_lane[LANE_HEAVY_FILE];
    if (lane_is_heavy_read(lane))
        return heavy_reads < HEAVY_READ_THREADS;
    return shares->count - heavy_reads < COMMON_THREADS;
}

bool shares_give_turn(const Shares *shares, const Claim *claim) {
    if (!claim->locked_area)
        return true;
    int writers = 0, of_same_area = 0;
    for (int i = 0; i < shares->count; i++) {
        const Claim *other = shares->running[i];
        if (!other->locked_area)
            continue;
        writers++;
        if (!other->request->awaits_roads && strcmp(other->locked_area, claim->locked_area) == 0)
            of_same_area++;
    }
    if (of_same_area == 0)
        return writers < WRITER_THREADS;
    return of_same_area < WRITERS_OF_AN_AREA && writers < FEW_WRITERS;
}

void shares_take(Shares *shares, const Claim *claim) {
    g_assert(shares->count < REQUEST_THREADS);
    shares->running[shares->count++] = claim;
}

void shares_release(Shares *shares, const Claim *claim) {
    int at = 0;
    while (at < shares->count && shares->running[at] != claim)
        at++;
    g_assert(at < shares->count);
    shares->running[at] = shares->running[--shares->count];
}
