#include "server/areas/urgent_request.h"

#include "api/roster/roster_writer.h"
#include "api/roster/shortfall_writer.h"
#include "db/items.h"
#include "server/areas/publishing.h"
#include "server/areas/roster_store.h"
#include "server/areas/snapshot.h"
#include "server/roads/roads.h"
#include "solver/mending/urgent.h"

/* A caller waits only briefly for road times, and never with more than half of the request threads. */
enum { CALLER_PATIENCE_S = 3, CHORE_PATIENCE_S = 10, MOST_WAITING_CALLERS = 4, MOST_FETCHES = 3 };
static atomic_int waiting_callers;

typedef struct {
    Db *db;
    const char *area, *id; /* the id is NULL to drop */
    GString *message;
    const char *reason;
    Input *unresolved; /* a problem that lacks road times */
} Mend;

static void give_up(Mend *mend, const char *reason, const char *message) {
    mend->reason = reason;
    g_string_assign(mend->message, message);
}

static void give_up_over(Mend *mend, const char *reason, const Errors *errors) {
    mend->reason = reason;
    g_string_printf(mend->message, "%s %s", errors_at(errors, 0)->pointer, errors_at(errors, 0)->message);
}

static const char *explain(const Input *input, const Solution *solution, Node request, GString *message) {
    for (int i = 0; i < solution->shortfalls.count; i++)
        if (solution->shortfalls.items[i].site == request)
            return shortfall_describe(message, input->problem, &solution->shortfalls.items[i]);
    g_string_assign(message, "No tour of the published roster can take it, and it is not due until after that ends. A "
                             "later plan will place it.");
    return "beyond_horizon";
}

static void publish(const Area *area, const Snapshot *snapshot, const Solution *solution) {
    g_autofree char *roster_id = g_uuid_string_random();
    g_autoptr(RosterText) roster = roster_write(snapshot->input, solution, roster_id);
    roster_store(area->db, roster_id, area->name, roster);
    g_autoptr(Rows) job = jobs_insert(
        area->db, &(NewJob){.area = area->name, .area_request = "{}", .publishes = true, .roster_id = roster_id});
    snapshot_store(snapshot, area, rows_text(job, 0, JOB_ID), 0);
    jobs_set_outcome(area->db, rows_text(job, 0, JOB_ID), "\"published\":true");
    const Problem *problem = snapshot->input->problem;
    publish_days(area, roster_id,
                 (Publishable){{problem->start_date, problem->start_date + problem->days - 1}, problem->start_date});
}

static void solve_and_publish(Mend *mend, const Area *area, const Snapshot *snapshot, Node site) {
    Input *input = snapshot->input;
    Control control;
    control_start(&control);
    options_settle_threads(&input->options, 1);
    Plan *plan = site != NO_NODE ? urgent_plan(input->problem, &input->options, site, &control)
                                 : mended_plan(input->problem, &input->options, &control);
    Solution *solution = solution_new(input->problem, plan, &control, STOPPED_BY_COMPLETION);
    if (solution->verdict.violation_count > 0) {
        mend->reason = "internal";
        g_string_printf(mend->message, "The checker refused the new roster (%s). Please report this fault.",
                        solution->verdict.violations[0].message);
    } else if (site != NO_NODE && day_set_count(&solution->verdict.visited[site], 0, input->problem->days) == 0) {
        mend->reason = explain(input, solution, site, mend->message);
    } else {
        publish(area, snapshot, solution);
    }
    solution_free(solution);
}

/* From the cache alone. Returns false if that lacks some. */
static bool take_road_times(Mend *mend, Snapshot *snapshot, Errors *errors) {
    if (!snapshot->input || snapshot->input->problem->travel.model != TRAVEL_OSRM)
        return true;
    g_free(snapshot->problem);
    snapshot->problem = roads_resolve(snapshot->input, mend->db, &(Control){.deadline = 0}, errors);
    if (roads_were_not_given(errors)) {
        mend->unresolved = g_steal_pointer(&snapshot->input);
        return false;
    }
    bool is_off_the_map = errors->count > 0 && g_str_has_prefix(errors_at(errors, 0)->pointer, "/requests/");
    items_await_roads(mend->db, mend->area, mend->id, is_off_the_map ? ROADS_ARE_HOPELESS : ROADS_ARE_KNOWN);
    input_free(snapshot->input);
    snapshot->input = snapshot->problem ? input_parse_text(snapshot->problem, errors) : NULL;
    return true;
}

static void mend_locked(Mend *mend, const Area *area) {
    PlanRequest request = {.start_date = area->published_from, .reach = PLAN_MENDS_AT_ONCE, .admitted = mend->id};
    g_auto(Errors) errors = {0};
    g_auto(Snapshot) snapshot = snapshot_take(area, &request, &errors);
    if (snapshot.input && snapshot.input->problem->travel.model != TRAVEL_OSRM)
        items_await_roads(mend->db, mend->area, mend->id, ROADS_ARE_KNOWN);
    if (!take_road_times(mend, &snapshot, &errors))
        return;
    Node site = snapshot.input ? input_find_place(snapshot.input, mend->id) : NO_NODE;
    if (area->published_end == area->today)
        give_up(mend, "no_published_roster",
                "No published roster covers today or a later day. The next plan will place it.");
    else if (errors.count > 0)
        give_up_over(mend, "cannot_plan", &errors);
    else if (mend->id && (site == NO_NODE || problem_is_done_today(snapshot.input->problem, site)))
        give_up(mend, "already_done", "It already counts as done.");
    else if (snapshot.input)
        solve_and_publish(mend, area, &snapshot, site);
}

/* A retry, or a re-plan that ended in between, may find the request placed already. */
static void try_to_mend(Mend *mend) {
    db_begin(mend->db);
    g_autoptr(Area) area = area_open(mend->db, mend->area, true);
    g_autofree char *tour =
        area && mend->id ? publications_tour_with(mend->db, mend->area, mend->id, area->today_text) : NULL;
    if (area && !tour)
        mend_locked(mend, area);
    db_commit(mend->db);
}

static void mend_with_patience(Mend *mend, double patience_s) {
    Control control;
    control_start(&control);
    g_auto(Errors) errors = {0};
    try_to_mend(mend);
    control.deadline = control_now() + patience_s;
    for (int fetches = 0; mend->unresolved && fetches < MOST_FETCHES; fetches++) {
        errors_clear(&errors);
        bool is_caller = patience_s == CALLER_PATIENCE_S;
        control.deadline = (waiting_callers += is_caller) > MOST_WAITING_CALLERS && is_caller ? 0 : control.deadline;
        g_free(roads_resolve(mend->unresolved, mend->db, &control, &errors));
        waiting_callers -= is_caller;
        if (roads_were_not_given(&errors))
            break;
        g_clear_pointer(&mend->unresolved, input_free);
        try_to_mend(mend);
    }
    if (mend->unresolved)
        give_up(mend, "awaits_roads",
                "The road server has not given its travel times yet. The request is kept, and is placed and published "
                "once it does.");
    g_clear_pointer(&mend->unresolved, input_free);
}

const char *urgent_request_place(Db *db, const char *area, const char *id, GString *message) {
    Mend mend = {db, area, id, message, NULL, NULL};
    mend_with_patience(&mend, CALLER_PATIENCE_S);
    return mend.reason;
}

void urgent_request_drop(Db *db, const char *area) {
    g_autoptr(GString) message = g_string_new("");
    mend_with_patience(&(Mend){db, area, NULL, message, NULL, NULL}, CALLER_PATIENCE_S);
}

bool urgent_request_retry(Db *db) {
    g_autoptr(Rows) due = items_take_due_roads(db, ROADS_RETRY_S);
    g_autoptr(GString) message = g_string_new("");
    if (rows_count(due) > 0)
        mend_with_patience(&(Mend){db, rows_text(due, 0, 0), rows_text(due, 0, 1), message, NULL, NULL},
                           CHORE_PATIENCE_S);
    return rows_count(due) > 0;
}
