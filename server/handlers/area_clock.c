/* An operator's word that the daemon's clock is right, though it has gone back. */
#include "api/text/dates.h"
#include "db/reports.h"
#include "server/areas/area_definition.h"
#include "server/clock.h"
#include "server/handlers/in_area.h"

enum { MOST_NAMED = 5 };

static void append_ids(GString *out, const char *what, Names ids, const char *cure) {
    if (ids.count == 0)
        return;
    g_string_append_printf(out, "%s%s: %d (", out->len > 0 ? " " : "", what, ids.count);
    for (int i = 0; i < MIN(ids.count, MOST_NAMED); i++)
        g_string_append_printf(out, "%s%s", i > 0 ? ", " : "", ids.items[i]);
    g_string_append_printf(out, "%s). %s", ids.count > MOST_NAMED ? " and more" : "", cure);
}

/* What people entered under the wrong date. Only they know what it should have been. */
static void warn_of_leftovers(GString *out, const Area *area, int wrong_today) {
    Names reported = {0}, waiting = {0};
    Reports reports = reports_between(area->db, area->name, area->today + 1, NO_DATE);
    ARRAY_EACH (report, reports)
        ARRAY_ADD(area->arena, reported,
                  arena_format(area->arena, "%s on %s", report->place, date_text(report->date).text));
    g_auto(Errors) ignored = {0};
    const Definition *definition = area_load_to_edit(area, &ignored);
    if (!definition)
        return;
    ARRAY_EACH (request, definition->problem.requests)
        if (area->today < request->earliest && request->earliest <= wrong_today)
            ARRAY_ADD(area->arena, waiting, request->identity.id);
    g_autoptr(GString) warning = g_string_new("");
    append_ids(warning, "Reports that are now in the future", reported,
               "Withdraw each, and report it under its true date.");
    append_ids(warning, "Requests that now wait for a later day", waiting,
               "Withdraw and post again any that is urgent.");
    if (warning->len > 0)
        put_string(out, "warning", warning->str);
}

void post_area_clock(Request *request) {
    g_auto(Document) document = {0};
    if (!request_document(request, &document))
        return;
    Object body =
        object_open(field_required(field_root(document.root, &request->errors), "an object with today's date"));
    Field field = field_required(object_field(&body, "today"), "today's true date");
    int today = field_date(field, NO_DATE);
    object_close(&body);
    const Area *area = respond_if_errors(request) ? NULL : request_area_to_change(request);
    if (!area)
        return;
    Seconds now_s;
    int shown = wall_clock_date(area->zone, clock_now(), &now_s);
    if (today != shown)
        field_error(field, "is not what the daemon's clock shows here, which is %s %s; correct the one that is wrong",
                    date_text(shown).text, clock_text(now_s).text);
    if (respond_if_errors(request))
        return;
    bool was_ahead = area->instant > clock_now() || area_clock_is_behind(area);
    int reopened_days = area->today - today;
    if (was_ahead)
        area = area_accept_clock(area);
    if (!area)
        return;
    GString *out = g_string_new("{");
    put_string(out, "today", area->today_text);
    put_integer(out, "reopened_days", was_ahead ? reopened_days : 0);
    put_date(out, "published_until", area->published_end > area->today ? area->published_end - 1 : NO_DATE);
    warn_of_leftovers(out, area, today + reopened_days);
    respond_json(request, 200, g_string_append_c(out, '}'));
    request->published_area = g_strdup(area->name);
    db_commit(request->db);
}
