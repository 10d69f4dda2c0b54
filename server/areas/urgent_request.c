#include "server/areas/urgent_request.h"
#include "api/roster/shortfall_writer.h"
#include "db/items.h"
#include "server/areas/area_visits.h"
#include "server/areas/mending.h"
#include "server/areas/overnight.h"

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

static void solve_and_publish(Mend *mend, const Area *area, const Snapshot *snapshot, Node site) {
    Input *input = snapshot->input;
    Solution *solution = mend_solve(input, site);
    if (solution->verdict.violation_count > 0) {
        mend->reason = "internal";
        g_string_printf(mend->message, "The checker refused the new roster (%s). Please report this fault.",
                        solution->verdict.violations[0].message);
    } else if (site != NO_NODE && day_set_count(&solution->verdict.visited[site], 0, input->problem->days) == 0) {
        mend->reason = explain(input, solution, site, mend->message);
    } else {
        publish_days(area, mend_store(area, snapshot, solution));
    }
    solution_free(solution);
}

static void mend_locked(Mend *mend, const Area *area) {
    PlanRequest request = plan_request_new(PLAN_MENDS_AT_ONCE, area->published_from);
    request.admitted = mend->id;
    g_auto(Errors) errors = {0};
    g_auto(Snapshot) snapshot = mend_draw(area, &request, &mend->unresolved, &errors);
    if (mend->unresolved)
        return;
    bool is_off_the_map = errors.count > 0 && g_str_has_prefix(errors_at(&errors, 0)->pointer, "/requests/");
    items_await_roads(mend->db, mend->area, mend->id, is_off_the_map ? ROADS_ARE_HOPELESS : ROADS_ARE_KNOWN);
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
    const Area *area = overnight_mend(area_open_locked(mend->db, mend->area));
    if (area && !(mend->id && area_next_stop(area, mend->id)))
        mend_locked(mend, area);
    db_commit(mend->db);
}

static void mend_with_patience(Mend *mend, Patience patience) {
    try_to_mend(mend);
    double since = control_now();
    for (int fetches = 0; mend->unresolved && fetches < MOST_ROAD_FETCHES &&
                          mend_fetch_roads(mend->db, mend->unresolved, patience, since);
         fetches++) {
        g_clear_pointer(&mend->unresolved, input_free);
        try_to_mend(mend);
    }
    if (mend->unresolved)
        give_up(mend, "awaits_roads",
                "Its road times have not come yet. The request is kept, and is placed and published once they do.");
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
    WaitingRequest due = items_take_due_roads(db, ROADS_RETRY_S);
    if (!due.id)
        return false;
    g_autoptr(GString) message = g_string_new("");
    mend_with_patience(&(Mend){.db = db, .area = due.area, .id = due.id, .message = message}, CHORE_PATIENCE_S);
    return true;
}
