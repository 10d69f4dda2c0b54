/* Publishes a roster that was planned before, and lists and withdraws what is published. */
#include "db/publications.h"

#include "api/areas/tour_visits.h"
#include "api/text/dates.h"
#include "db/areas.h"
#include "server/areas/announcing.h"
#include "server/areas/area_definition.h"
#include "server/areas/catching_up.h"
#include "server/areas/editing.h"
#include "server/areas/mending.h"
#include "server/areas/overnight.h"
#include "server/handlers/in_area.h"

static void put_members(GString *out, const Publication *publication) {
    put_string(out, "roster_id", publication->roster_id);
    if (publication->mended_from)
        put_string(out, "mended_from", publication->mended_from);
    put_date(out, "start_date", publication->start_date);
    put_integer(out, "days", publication->days);
    put_string(out, "published_at", publication->published_at);
    put_date(out, "in_force_from", publication->in_force_from);
}

static void put_publication(GString *out, const void *publication) {
    put_open(out, NULL, '{');
    put_members(out, publication);
    put_close(out, '}');
}

void list_publications(Request *request) {
    Page page = request_query_page(request, USUAL_PAGE);
    const Area *area = respond_if_errors(request) ? NULL : request_area(request);
    if (area)
        RESPOND_PAGE(request, publications_list(request->db, area->name, page), page, put_publication);
}

typedef struct {
    const char *roster_id;
    bool is_forced;
} Order;

/* NULL if nothing was ever published. */
static const Publication *latest_publication(const Area *area) {
    return publications_list(area->db, area->name, (Page){0, 1}).items;
}

static void respond_latest(Request *request, const Area *area, const char *warning) {
    const Publication *latest = latest_publication(area);
    if (!latest)
        return;
    GString *out = g_string_new("{");
    if (warning)
        put_string(out, "warning", warning);
    put_members(out, latest);
    respond_json(request, 200, g_string_append_c(out, '}'));
    db_commit(request->db);
}

static bool is_latest_and_whole(const Area *area, const char *roster_id) {
    const Publication *latest = latest_publication(area);
    if (!latest || (!g_str_equal(roster_id, latest->roster_id) && g_strcmp0(roster_id, latest->mended_from) != 0))
        return false;
    return latest->start_date + latest->days <= area->published_end;
}

/* The roster's job; or answers and returns NULL. */
static const Job *find_publishable_job(Request *request, const Area *area, const Order *order) {
    const Job *job =
        g_uuid_string_is_valid(order->roster_id) ? jobs_find_by_roster(request->db, order->roster_id) : NULL;
    if (!job || g_strcmp0(job->area, area->name) != 0) {
        errors_add(&request->errors, "/roster_id",
                   "is not a roster of this area; give the roster_id of one of its jobs");
        respond_if_errors(request);
    } else if (job->is_what_if) {
        respond_problem(
            request, 409,
            "That roster is a what-if, whose changes were not stored. Make them in the area, and plan again.");
    } else if (job->data_version != area->stored->data_version && !order->is_forced) {
        respond_problem(request, 409,
                        "The area has changed since that roster was planned. Plan again, or send \"force\": true to "
                        "publish it all the same.");
    } else {
        return job;
    }
    return NULL;
}

/* To force a stale roster, or an earlier one, is to ask for it as it is. */
static bool is_wanted_as_it_is(const Area *area, const Job *job, const Order *order) {
    return order->is_forced && (job->data_version != area->stored->data_version ||
                                publications_include(area->db, area->name, job->roster_id));
}

/* One tour is parsed at a time, as a year has many. */
static TourRecords outline_of(const Area *area, const char *roster_id) {
    DB_SCOPE(area->db);
    StoredTours stored = rosters_tours(area->db, roster_id, &(TourFilter){.from = area->today_text});
    PlannedVisits visits = {0};
    ARRAY_EACH (text, stored) {
        g_autoptr(Arena) scratch = arena_new();
        TourRecord tour = tour_parse(scratch, text->body);
        tour_add_visits(area->arena, &tour, &visits);
    }
    return tours_of_visits(area->arena, visits);
}

/* Stores the roster as brought up to date, and returns that to publish. If it cannot be, it stays as it was. */
static Publishable caught_up_with(const Area *area, const Job *job, Publishable asked, Input **unresolved) {
    FinishedPlan finished = {job, asked.days, outline_of(area, asked.roster_id)};
    g_auto(Errors) ignored = {0};
    g_auto(CaughtUp) caught_up = catch_up(area, &finished, &ignored);
    *unresolved = g_steal_pointer(&caught_up.unresolved);
    if (!caught_up.solution)
        return asked;
    Publishable mended = mend_store(area, &caught_up.snapshot, caught_up.solution);
    mended.mended_from = asked.roster_id;
    return mended;
}

static void publish(Request *request, const Area *area, Publishable days, const Order *order) {
    publish_days(area, days);
    g_auto(Errors) ignored = {0};
    const Definition *definition = order->is_forced ? area_load_to_edit(area, &ignored) : NULL;
    if (definition)
        area_stop_what_is_ruled_out(area, definition);
    request->published_area = g_strdup(area->name);
}

/* How what was published falls short of what was asked for; NULL if it does not. */
static const char *warning_of(const Area *area, Publishable asked, Publishable published) {
    bool leaves_today = published.first > MAX(asked.days.from, area->today);
    if (!published.mended_from)
        return leaves_today
                   ? "Today has gone otherwise than in this roster, so today's tours stay as they are. A job with "
                     "\"publish\": true mends today as well."
                   : NULL;
    int64_t before = rosters_shortfall(area->db, asked.roster_id),
            after = rosters_shortfall(area->db, published.roster_id);
    if (after > before)
        return arena_format(
            area->arena,
            "Time has passed since this roster was planned, and some of its visits can no longer be made in "
            "time. Its shortfall has gone from %" G_GINT64_FORMAT " to %" G_GINT64_FORMAT ".",
            before, after);
    return leaves_today
               ? "Today has gone otherwise than in this roster, and its tours still hold, so they stay as they "
                 "are. The later days were mended to suit."
               : NULL;
}

static void try_to_publish(Request *request, const void *context, Input **unresolved) {
    const Order *order = context;
    const Area *before = request_area_to_change(request);
    if (before && is_latest_and_whole(before, order->roster_id)) {
        respond_latest(request, before, "This roster was the last to be published, so nothing has changed.");
        return;
    }
    const Job *job = before ? find_publishable_job(request, before, order) : NULL;
    const Area *area = job ? overnight_mend(before) : NULL;
    if (!area)
        return;
    Publishable asked = publishable_days(area, job, order->roster_id), days = asked;
    bool is_overtaken =
        area->stored->publication != before->stored->publication || publishable_is_uprooted(area, asked);
    if (is_overtaken && asked.days.to >= area->today && !is_wanted_as_it_is(area, job, order))
        days = caught_up_with(area, job, asked, unresolved);
    if (*unresolved)
        return;
    if (days.first > days.days.to) {
        respond_problem(request, 409, "That roster ends on %s, so none of its days can still be changed. Plan again.",
                        date_text(days.days.to).text);
        return;
    }
    publish(request, area, days, order);
    respond_latest(request, area, warning_of(area, asked, days));
}

void publish_roster(Request *request) {
    g_auto(Document) document = {0};
    if (!request_document(request, &document))
        return;
    Object body = object_open(field_root(document.root, &request->errors));
    Order order = {
        .roster_id =
            field_string(field_required(object_field(&body, "roster_id"), "the roster_id of one of this area's jobs")),
        .is_forced = field_boolean(object_field(&body, "force"), false),
    };
    object_close(&body);
    if (!respond_if_errors(request))
        request_change_with_roads(request, try_to_publish, &order,
                                  "The area's road times are not at hand yet, so nothing was published. Try again.");
}

void withdraw_days(Request *request) {
    Field field = field_required(request_query(request, "from"), "the first day to withdraw");
    int from = field_date(field, NO_DATE);
    const Area *area = respond_if_errors(request) ? NULL : request_area_to_change(request);
    /* Withdrawing what a clock that ran far ahead has planned says as much as posting today's date would. */
    if (area && area_clock_is_far_behind(area) && request->caller.role == ROLE_ADMIN)
        area = area_accept_clock(area);
    if (area && from <= area->today)
        field_error(field, "must be after today (%s here); %s", area->today_text,
                    area_clock_is_behind(area)
                        ? "if that date is wrong, an admin posts the true one to the area's /clock"
                        : "to cancel today's tours, post a disruption");
    if (!area || respond_if_errors(request))
        return;
    if (from < area->published_end) {
        announce_withdrawn_days(area, from);
        publications_withdraw(request->db, area->name, from);
        areas_touch(request->db, area->name, false);
    }
    request->published_area = g_strdup(area->name);
    respond(request, 204, NULL, NULL);
    db_commit(request->db);
}
