#include "server/areas/mending.h"

#include "api/roster/roster_writer.h"
#include "db/jobs.h"
#include "server/areas/roster_store.h"
#include "server/roads/roads.h"
#include "solver/mending/urgent.h"

/* Half of the request threads. */
enum { MOST_WAITING_CALLERS = 4 };
static atomic_int waiting_callers;

Snapshot mend_draw(const Area *area, const PlanRequest *request, Input **unresolved, Errors *errors) {
    Snapshot snapshot = snapshot_take(area, request, errors);
    if (!snapshot.input || roads_resolve(snapshot.input, area->db, NULL, errors))
        return snapshot;
    if (roads_were_not_given(errors))
        *unresolved = g_steal_pointer(&snapshot.input);
    g_clear_pointer(&snapshot.input, input_free);
    return snapshot;
}

Solution *mend_solve(Input *input, Node request) {
    Control control;
    control_start(&control);
    options_settle_threads(&input->options, 1);
    Plan *plan = request != NO_NODE ? urgent_plan(input->problem, &input->options, request, &control)
                                    : mended_plan(input->problem, &input->options, &control);
    return solution_new(input->problem, plan, &control, STOPPED_BY_COMPLETION);
}

Publishable mend_store(const Area *area, const Snapshot *snapshot, const Solution *solution) {
    const char *roster_id = arena_adopt(area->arena, g_uuid_string_random(), g_free);
    g_autoptr(RosterText) roster = roster_write(snapshot->input, solution, roster_id);
    roster_store(area->db, roster_id, area->name, roster);
    const Job *job = jobs_insert(
        area->db, &(NewJob){.area = area->name, .area_request = "{}", .publishes = true, .roster_id = roster_id});
    if (job) {
        snapshot_store(snapshot, area, job->id, 0);
        jobs_set_outcome(area->db, job->id, "\"published\":true");
    }
    int start = snapshot->problem.start_date;
    return (Publishable){.roster_id = roster_id, .days = {start, start + snapshot->problem.days - 1}, .first = start};
}

bool mend_fetch_roads(Db *db, Input *unresolved, Patience patience, double since) {
    g_auto(Errors) errors = {0};
    bool is_caller = patience == CALLER_PATIENCE_S;
    bool is_crowded = atomic_fetch_add(&waiting_callers, is_caller) >= MOST_WAITING_CALLERS && is_caller;
    roads_resolve(unresolved, db, &(Control){.deadline = is_crowded ? 0 : since + (int)patience}, &errors);
    waiting_callers -= is_caller;
    return !roads_were_not_given(&errors);
}
