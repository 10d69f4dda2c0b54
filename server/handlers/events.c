/* An area's feed of events. */
#include "db/events.h"

#include "api/areas/events.h"
#include "db/areas.h"
#include "server/handlers/in_area.h"

/* A cursor is the number of the last event that was read, or one of these. */
enum { FROM_THE_OLDEST = -1, FROM_NOW = -2 };

static int64_t read_cursor(Request *request) {
    Field field = request_query(request, "cursor");
    const char *text = field_string(field);
    gint64 number = FROM_THE_OLDEST;
    if (g_strcmp0(text, "now") == 0)
        return FROM_NOW;
    if (text && !g_ascii_string_to_signed(text, 10, 0, G_MAXINT64, &number, NULL))
        field_error(field, "must be the next_cursor of an earlier answer, or \"now\"");
    return number;
}

/* The number after which the page starts. */
static int64_t start_of(int64_t cursor, Feed feed) {
    if (cursor == FROM_NOW)
        return feed.last_number;
    if (cursor == FROM_THE_OLDEST)
        return feed.closed_until;
    /* What went with a deleted area is not missed, as the events after it say that all of it is void. */
    return MAX(cursor, feed.erased_until);
}

static bool follows_on(Events events, int64_t start, Feed feed) {
    return events.count > 0 ? events.items[0].number == start + 1 : start == feed.last_number;
}

static void respond_events(Request *request, Events events, int64_t next_cursor) {
    GString *out = g_string_new("{");
    put_open(out, "items", '[');
    ARRAY_EACH (event, events)
        put_event(out, event);
    put_close(out, ']');
    put_string(out, "next_cursor", arena_format(db_arena(request->db), "%" G_GINT64_FORMAT, next_cursor));
    respond_json(request, 200, g_string_append_c(out, '}'));
    respond_header(request, "Cache-Control", "no-store");
}

void list_events(Request *request) {
    Db *db = request->db;
    const char *name = request->parameters[0];
    int64_t cursor = read_cursor(request);
    int limit = (int)request_query_integer(request, "limit", 1, LARGEST_PAGE, LARGEST_PAGE);
    double wait_s = request_query_wait(request);
    if (respond_if_errors(request))
        return;
    db_begin_reading(db);
    Feed feed = events_feed(db, name);
    int64_t start = start_of(cursor, feed);
    Events events = events_after(db, name, start, limit);
    request_wait(request, 0);
    if (events.count == 0 && !areas_find(db, name)) {
        respond_no_area(request);
    } else if (cursor >= 0 && !follows_on(events, start, feed)) {
        respond_problem(request, 410,
                        "The events after that cursor are no longer kept, or it is not of this feed. Take a new one "
                        "with cursor=now, and then read the roster.");
    } else if (events.count > 0) {
        respond_events(request, events, events.items[events.count - 1].number);
    } else {
        respond_events(request, events, feed.last_number);
        /* "Now" would move on while it waited. */
        request_wait(request, cursor == FROM_NOW ? 0 : wait_s);
    }
}
