#include "server/areas/published_view.h"

#include "api/json/json_text.h"
#include "api/text/dates.h"
#include "db/items.h"
#include "server/areas/roster_store.h"
#include "server/clock.h"

enum { MOST_STALE = 100 };

static void add_part(const Area *area, int part, json_t *parts, json_t *shortfalls) {
    const char *id = rows_text(area->parts, part, PART_ROSTER_ID);
    int from = (int)rows_integer(area->parts, part, PART_FIRST_DAY),
        to = (int)rows_integer(area->parts, part, PART_LAST_DAY);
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
    for (int part = 0; part < rows_count(area->parts); part++)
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
    if (roster && with_head && rows_count(area->parts) > 1) {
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

void put_stale(GString *out, const Area *area) {
    put_open(out, "stale", '[');
    if (area_night_is_far_off(area))
        put_cause(
            out, "clock", NULL,
            "Nightly runs have stopped, as the daemon's clock has gone back. If it is right now, withdraw the days "
            "from tomorrow on, and plan again.",
            NULL);
    g_autoptr(Rows) news = news_unseen(area->db, area->name, area->today_text, NULL, MOST_STALE);
    for (int row = 0; row < rows_count(news); row++)
        put_cause(out, rows_text(news, row, NEWS_KIND), rows_text(news, row, NEWS_SUBJECT),
                  rows_text(news, row, NEWS_MESSAGE), rows_text(news, row, NEWS_AT));
    g_autoptr(Rows) waiting = items_awaiting_roads(area->db, area->name);
    for (int row = 0; row < rows_count(waiting); row++)
        put_cause(out, "awaits_roads", rows_text(waiting, row, 0),
                  "This request is left out of plans, as it has no road times.", NULL);
    int lapsed = history_lapsed(area->db, &area->hindsight, (int)(area->hindsight.moment - clock_now()));
    g_autofree char *message =
        g_strdup_printf("Planned visits that were not reported now count as missed: %d.", lapsed);
    if (lapsed > 0)
        put_cause(out, "unreported", NULL, message, NULL);
    put_close(out, ']');
}
