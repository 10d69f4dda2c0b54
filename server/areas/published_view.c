#include "server/areas/published_view.h"

#include "api/areas/rolling.h"
#include "api/json/tree.h"
#include "api/text/dates.h"
#include "db/items.h"
#include "db/stale_causes.h"
#include "server/areas/area_visits.h"
#include "server/areas/roster_store.h"

enum { MOST_STALE = 100 };

static void add_part(const Area *area, const PublishedPart *part, json_t *parts, json_t *shortfalls) {
    const char *id = part->first->roster_id;
    int from = part->days.from, to = part->days.to;
    json_array_append_new(
        parts, json_pack("{ssssss}", "roster_id", id, "from", date_text(from).text, "to", date_text(to).text));
    DB_SCOPE(area->db);
    const RosterHead *stored = rosters_head(area->db, id, true);
    g_autoptr(json_t) head = stored ? json_loads(stored->text, 0, NULL) : NULL;
    size_t index;
    json_t *shortfall;
    json_array_foreach(json_object_get(head, "shortfalls"), index, shortfall) {
        if (tree_date(shortfall, "from", 0) <= to && tree_date(shortfall, "to", 0) >= from)
            json_array_append(shortfalls, shortfall);
    }
}

static char *head_of_parts(const Area *area, const char *newest) {
    g_autoptr(json_t) head = json_loads(newest, 0, NULL), parts = json_array(), shortfalls = json_array();
    ARRAY_EACH (part, area->parts)
        add_part(area, part, parts, shortfalls);
    json_int_t amount = 0;
    for (size_t i = 0; i < json_array_size(shortfalls); i++)
        amount += member_integer(json_array_get(shortfalls, i), "amount");
    json_object_set_new(json_object_get(head, "summary"), "shortfall", json_integer(amount));
    json_object_update_new(head, json_pack("{sssisbsOsO}", "start_date", date_text(area->published_from).text, "days",
                                           area->published_end - area->published_from, "feasible", amount == 0,
                                           "shortfalls", shortfalls, "parts", parts));
    return json_text(head);
}

RosterText *published_roster(const Area *area, StoredTours tours, bool with_head) {
    RosterText *roster = area->roster_id ? roster_join(area->db, area->roster_id, tours, with_head) : NULL;
    if (roster && with_head && area->parts.count > 1) {
        g_autofree char *newest = roster->head;
        roster->head = head_of_parts(area, newest);
    }
    return roster;
}

static void put_cause(GString *out, const char *kind, const char *id, const char *message, const char *at) {
    put_open(out, NULL, '{');
    put_string(out, "kind", kind);
    put_string(out, "id", id);
    put_string(out, "message", message);
    put_string(out, "at", at);
    put_close(out, '}');
}

static void put_clock_cause(GString *out, const Area *area) {
    g_autofree char *message = g_strdup_printf("The daemon's clock has gone back. This area stays at %s %s, and its "
                                               "nightly runs wait, so that no day that has "
                                               "ended is planned again. Correct the clock; or if it is right now, an "
                                               "admin posts today's date to the area's /clock.",
                                               area->today_text, clock_text(area->now_s).text);
    put_cause(out, "clock", NULL, message, NULL);
}

static void put_waiting_requests(GString *out, const Area *area) {
    Names ids = items_awaiting_roads(area->db, area->name);
    if (ids.count == 0)
        return;
    AreaVisits known = area_visits_at(area, ids);
    ARRAY_EACH (id, ids)
        if (request_made_on(visits_at(known.visits, *id), &known.circumstances) == NO_DATE)
            put_cause(out, "awaits_roads", *id, "This request is left out of plans, as it has no road times.", NULL);
}

void put_stale(GString *out, const Area *area) {
    put_open(out, "stale", '[');
    if (area_clock_is_behind(area))
        put_clock_cause(out, area);
    StaleCauses causes = stale_causes_unseen(area->db, area->name, area->first_open_day, NO_DATE, MOST_STALE);
    ARRAY_EACH (cause, causes)
        put_cause(out, cause->kind, cause->subject, cause->message, cause->at);
    put_waiting_requests(out, area);
    int lapsed = area_count_lapsed(area, (DaySpan){area->today, area->published_end - 1});
    if (lapsed > 0)
        put_cause(out, "unreported", NULL,
                  arena_format(area->arena, "Planned visits that were not reported now count as missed: %d.", lapsed),
                  NULL);
    put_close(out, ']');
}
