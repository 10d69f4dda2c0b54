/* An operator's word that the daemon's clock is right, though it has gone back. */
#include "api/text/dates.h"
#include "server/clock.h"
#include "server/handlers/in_area.h"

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
    respond_json(request, 200, g_string_append_c(out, '}'));
    request->published_area = g_strdup(area->name);
    db_commit(request->db);
}
