#include "server/areas/urgent_request.h"

#include "api/roster/roster_writer.h"
#include "api/roster/shortfall_writer.h"
#include "db/publications.h"
#include "server/areas/roster_store.h"
#include "server/areas/snapshot.h"
#include "server/roads/roads.h"
#include "solver/mending/urgent.h"

static Solution *solve_urgently(const Area *area, Input *input, Node request, Control *control) {
    const Problem *problem = input->problem;
    bool is_today = problem->start_date == area->today;
    g_autofree bool *done = g_new0(bool, (size_t)problem_place_count(problem));
    g_autoptr(Rows) reports = is_today ? history_done_on(area->db, area->name, area->today_text) : NULL;
    for (int row = 0; row < rows_count(reports); row++) {
        Node site = input_find_place(input, rows_text(reports, row, 0));
        if (site != NO_NODE)
            done[site] = true;
    }
    options_settle_threads(&input->options, 1);
    Plan *plan = urgent_plan(problem, &input->options, &(Urgency){request, is_today ? area->now_s : -1, done}, control);
    return solution_new(problem, plan, control, STOPPED_BY_COMPLETION);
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
    roster_store(area->db, roster_id, roster);
    NewJob wanted = snapshot_job(snapshot, area, &(PlanRequest){.publishes = true}, "{}");
    wanted.roster_id = roster_id;
    g_autoptr(Rows) job = jobs_insert(area->db, &wanted);
    jobs_set_outcome(area->db, rows_text(job, 0, JOB_ID), "\"published\":true");
    publications_add(area->db, area->name, roster_id);
}

static void resolve_roads(const Area *area, Snapshot *snapshot, const Control *control, Errors *errors) {
    if (!snapshot->input || snapshot->input->problem->travel.model != TRAVEL_OSRM)
        return;
    g_free(snapshot->problem);
    snapshot->problem = roads_resolve(snapshot->input, area->db, control, errors);
    input_free(snapshot->input);
    snapshot->input = snapshot->problem ? input_parse_text(snapshot->problem, errors) : NULL;
}

const char *urgent_request_place(const Area *area, const char *id, GString *message) {
    if (!area->roster_id || area->roster_end <= area->today) {
        g_string_assign(message, "No published roster covers today or a later day. The next plan will place it.");
        return "no_published_roster";
    }
    bool is_under_way = publications_cover(area->db, area->name, area->today_text);
    g_autoptr(json_t) options = json_pack("{sn}", "lookahead_days");
    PlanRequest request = {.start_date = is_under_way ? area->today : area->roster_start, .options = options};
    request.days = MIN(area->roster_end - request.start_date, MAX_DAYS);
    Control control;
    control_start(&control);
    g_auto(Errors) errors = {0};
    g_auto(Snapshot) snapshot = snapshot_take(area, &request, is_under_way, &errors);
    resolve_roads(area, &snapshot, &control, &errors);
    Node site = snapshot.input ? input_find_place(snapshot.input, id) : NO_NODE;
    if (site == NO_NODE) {
        if (errors.count > 0)
            g_string_printf(message, "%s %s", errors_at(&errors, 0)->pointer, errors_at(&errors, 0)->message);
        else
            g_string_assign(message, "It already counts as done.");
        return errors.count > 0 ? "cannot_plan" : "already_done";
    }
    Solution *solution = solve_urgently(area, snapshot.input, site, &control);
    const char *reason = NULL;
    if (solution->verdict.violation_count > 0) {
        g_string_printf(message, "The checker refused the new roster (%s). Please report this fault.",
                        solution->verdict.violations[0].message);
        reason = "internal";
    } else if (day_set_count(&solution->verdict.visited[site], 0, request.days) == 0) {
        reason = explain(snapshot.input, solution, site, message);
    } else {
        publish(area, &snapshot, solution);
    }
    solution_free(solution);
    return reason;
}
