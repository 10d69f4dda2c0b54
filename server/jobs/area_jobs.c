#include "server/jobs/area_jobs.h"

#include "api/areas/plan_tours.h"
#include "api/items/tour_writer.h"
#include "api/roster/roster_writer.h"
#include "db/areas.h"
#include "db/nights.h"
#include "db/stale_causes.h"
#include "server/areas/area_visits.h"
#include "server/areas/catching_up.h"
#include "server/areas/mending.h"
#include "server/areas/overnight.h"
#include "server/areas/roster_store.h"

enum { MOST_RESTARTS = 5 };

/* A new list or definition deserves the area's usual time. */
static PlanReach reach_of_replan(const Area *area) {
    StaleCauses causes = stale_causes_unseen(area->db, area->name, area->today, NO_DATE, G_MAXINT);
    ARRAY_EACH (cause, causes)
        if (g_str_equal(cause->kind, "area") || g_str_equal(cause->kind, "import"))
            return PLAN_MENDS_WELL;
    return PLAN_MENDS_QUICKLY;
}

/* NULL if the area cannot be planned without the what-if. */
static Input *draw_baseline(const Area *area, PlanRequest request, const ProblemRecord *what_if) {
    g_auto(Errors) ignored = {0};
    request.what_if = NULL;
    request.start_date = what_if->start_date;
    request.days = what_if->days;
    return snapshot_take(area, &request, &ignored).input;
}

Snapshot area_job_draw(Db *db, const Claim *claim, const Job *job, Input **baseline, Errors *errors) {
    g_assert(job_draws_afresh(job));
    PlanRequest request = plan_request_parse(db_arena(db), job->area_request, errors);
    db_begin(db);
    const Area *area = area_open_locked(db, job->area);
    if (job->publishes)
        area = overnight_mend(area);
    if (area && job->is_automatic)
        request.reach = reach_of_replan(area);
    Snapshot snapshot = area ? snapshot_take(area, &request, errors) : (Snapshot){0};
    snapshot_store(&snapshot, area, claim->job_id, claim->attempt);
    if (snapshot.input && request.what_if)
        *baseline = draw_baseline(area, request, &snapshot.problem);
    db_commit(db);
    return snapshot;
}

typedef struct {
    Db *db;
    const Claim *claim;
    const Job *job;
    const NewRoster *roster; /* as it was solved */
} Ending;

/* Begins the job's `outcome`. */
static GString *outcome_new(const Ending *ending, const Area *area, const Input *input, const Solution *solution,
                            bool is_published) {
    GString *outcome = g_string_new("");
    put_boolean(outcome, "published", is_published);
    g_autofree DayFigures *figures = day_figures_new(input->problem, solution);
    put_comparison(outcome, area, figures, ending->roster->baseline);
    return outcome;
}

/* The job's row is locked only now, after its roster is stored, so that its heartbeat does not wait for a large one. */
static bool succeed(const Ending *ending, const GString *outcome) {
    if (outcome)
        jobs_set_outcome(ending->db, ending->claim->job_id, outcome->str);
    return queue_succeed(ending->db, ending->claim, ending->roster->id, ending->roster->progress);
}

static Conclusion commit(const Ending *ending, bool has_succeeded) {
    return has_succeeded && db_commit(ending->db) ? JOB_ENDED : JOB_WAS_LOST;
}

static Conclusion end_unpublished(const Ending *ending) {
    const NewRoster *roster = ending->roster;
    db_begin(ending->db);
    roster_store(ending->db, roster->id, ending->job->area, roster->text);
    const Area *area = ending->job->area ? area_open(ending->db, ending->job->area) : NULL;
    g_autoptr(GString) outcome = area ? outcome_new(ending, area, roster->input, roster->solution, false) : NULL;
    if (outcome && ending->job->publishes)
        put_string(
            outcome, "not_published_because",
            "The area changed while this roster was being planned, and it could not be mended to suit. Plan again.");
    return commit(ending, succeed(ending, outcome));
}

/* The next job starts from the tours past this one's horizon. */
static void keep_lookahead(const Area *area, const NewRoster *roster) {
    const Plan *plan = roster->solution->plan;
    TourRecords tours =
        plan_to_tours(area->arena, roster->input, plan, (DaySpan){roster->input->problem->days, plan->days - 1});
    g_autoptr(GString) text = g_string_new("");
    put_planned_tours(text, NULL, tours);
    areas_keep_lookahead(area->db, area->name, tours.count > 0 ? text->str : NULL);
}

static Conclusion end_published(const Ending *ending, const Area *area, const GString *outcome, Publishable days) {
    if (!succeed(ending, outcome))
        return JOB_WAS_LOST;
    publish_days(area, days);
    if (days.days.to + 1 >= area->published_end)
        keep_lookahead(area, ending->roster);
    if (ending->job->is_nightly)
        nights_note_success(area->db, area->name);
    return commit(ending, true);
}

static bool has_changed_since(const Area *area, const Job *job) {
    return area->stored->data_version != job->data_version || overnight_needs_a_look(area) ||
           area_count_lapsed_since(area, job->drawn_at) > 0;
}

/* Returns JOB_MUST_RESTART if the area has moved on. */
static Conclusion publish_as_solved(const Ending *ending) {
    const NewRoster *roster = ending->roster;
    /* A look without the lock saves storing a large roster in vain. */
    const Area *area = area_open(ending->db, ending->job->area);
    if (area && has_changed_since(area, ending->job))
        return JOB_MUST_RESTART;
    db_begin(ending->db);
    roster_store(ending->db, roster->id, ending->job->area, roster->text);
    area = area_open_locked(ending->db, ending->job->area);
    if (!area)
        return JOB_WAS_LOST;
    Publishable days = publishable_days(area, ending->job, roster->id);
    if (has_changed_since(area, ending->job) || days.first != days.days.from) {
        db_rollback(ending->db);
        return JOB_MUST_RESTART;
    }
    g_autoptr(GString) outcome = outcome_new(ending, area, roster->input, roster->solution, true);
    return end_published(ending, area, outcome, days);
}

/* The mended roster takes the place of the solved one, under its id and with its account of the search. */
static Conclusion publish_caught_up(const Ending *ending, const Area *area, const CaughtUp *caught_up) {
    const NewRoster *solved = ending->roster;
    Input *input = caught_up->snapshot.input;
    input->options.threads = solved->input->options.threads;
    caught_up->solution->iterations = solved->solution->iterations;
    caught_up->solution->elapsed_s += solved->solution->elapsed_s;
    caught_up->solution->stopped_by = solved->solution->stopped_by;
    g_autoptr(RosterText) text = roster_write(input, caught_up->solution, solved->id);
    roster_store(area->db, solved->id, area->name, text);
    snapshot_store(&caught_up->snapshot, area, ending->claim->job_id, ending->claim->attempt);
    g_autoptr(GString) outcome = outcome_new(ending, area, input, caught_up->solution, true);
    put_boolean(outcome, "mended", true);
    DaySpan days = {input->problem->start_date, input->problem->start_date + input->problem->days - 1};
    return end_published(ending, area, outcome,
                         (Publishable){.roster_id = solved->id, .days = days, .first = days.from});
}

static Conclusion catch_up_and_publish(const Ending *ending) {
    Db *db = ending->db;
    const Problem *problem = ending->roster->input->problem;
    FinishedPlan finished = {
        .job = ending->job,
        .days = {problem->start_date, problem->start_date + problem->days - 1},
        .tours = plan_to_tours(db_arena(db), ending->roster->input, ending->roster->solution->plan,
                               (DaySpan){0, problem->days - 1}),
    };
    for (int fetches = 0; fetches <= MOST_ROAD_FETCHES; fetches++) {
        db_begin(db);
        const Area *area = overnight_mend(area_open_locked(db, ending->job->area));
        if (!area)
            return JOB_WAS_LOST;
        /* A job that starts again meets the same errors, and fails with them. */
        g_auto(Errors) ignored = {0};
        g_auto(CaughtUp) caught_up = catch_up(area, &finished, &ignored);
        if (caught_up.solution)
            return publish_caught_up(ending, area, &caught_up);
        db_rollback(db);
        if (!caught_up.unresolved || !mend_fetch_roads(db, caught_up.unresolved, CHORE_PATIENCE_S, control_now()))
            break;
    }
    return JOB_MUST_RESTART;
}

Conclusion job_conclude(Db *db, const Claim *claim, const NewRoster *roster, bool may_restart) {
    Ending ending = {db, claim, jobs_find(db, claim->job_id), roster};
    if (!ending.job)
        return JOB_WAS_LOST;
    if (!ending.job->publishes)
        return end_unpublished(&ending);
    Conclusion conclusion = publish_as_solved(&ending);
    if (conclusion == JOB_MUST_RESTART)
        conclusion = catch_up_and_publish(&ending);
    if (conclusion != JOB_MUST_RESTART || (may_restart && ending.job->restarts < MOST_RESTARTS))
        return conclusion;
    return ending.job->is_nightly ? JOB_CANNOT_PUBLISH : end_unpublished(&ending);
}
