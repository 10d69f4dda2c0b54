#include "server/jobs/job_runner.h"

#include <math.h>
#include <string.h>

#include "api/areas/like_for_like.h"
#include "api/roster/roster_writer.h"
#include "api/roster/shortfall_writer.h"
#include "db/jobs.h"
#include "db/problems.h"
#include "server/areas/problem_store.h"
#include "server/http/limits.h"
#include "server/jobs/area_jobs.h"
#include "server/log.h"
#include "server/metrics.h"
#include "server/roads/roads.h"

/* What a job has come to: a roster, an error, or neither if it was cancelled or is for another daemon. */
typedef struct {
    Input *input;
    Solution *solution;
    char *roster_id;
    RosterText *roster;
    DayFigures *baseline;
    char *error;
    bool is_restarted;
} JobResult;

static void job_result_clear(JobResult *result) {
    solution_free(result->solution);
    input_free(result->input);
    g_free(result->roster_id);
    roster_text_free(result->roster);
    g_free(result->baseline);
    g_free(result->error);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(JobResult, job_result_clear)

char *job_progress_text(const Control *control) {
    GString *out = g_string_new("{");
    int permille = (control->stage * 1000 + control->permille) / MAX(control->stages, 1);
    put_real(out, "fraction", permille / 1000.0);
    put_real(out, "elapsed_s", round((control_now() - control->started_at) * 10) / 10);
    put_integer(out, "iterations", control->iterations);
    if (control->best_total_s >= 0) {
        put_integer(out, "total_s", control->best_total_s);
        put_integer(out, "shortfall", GREATER(control->best_shortfall, 0));
    }
    return g_string_free(g_string_append_c(out, '}'), false);
}

char *job_error_text(const char *code, const char *message, const Errors *errors) {
    GString *out = g_string_new("{");
    put_string(out, "code", code);
    put_string(out, "message", message);
    put_errors(out, errors ? errors : &(Errors){0});
    return g_string_free(g_string_append_c(out, '}'), false);
}

/* After a unit of work: whether the database was away, and the work is to be tried again after a pause. */
static bool should_retry(Db *db, const Control *control) {
    if (db_status(db) != DB_UNAVAILABLE || control->cancel)
        return false;
    db_reset(db);
    g_usleep((gulong)g_random_int_range(250, 750) * 1000);
    return true;
}

/* Takes over the input. */
static JobResult solve_problem(Input *input, const Input *baseline, Control *control) {
    Solution *unchanged = NULL;
    Solution *solution = baseline ? like_for_like_solve(input, baseline, control, &unchanged)
                                  : solve(input->problem, &input->options, control);
    JobResult result = {.input = input, .solution = solution};
    if (solution && solution->verdict.violation_count > 0) {
        g_autofree char *message = g_strdup_printf("The checker refused the solver's roster (%s). This is a fault in "
                                                   "Roundsman; please report it with the problem.",
                                                   solution->verdict.violations[0].message);
        result.error = job_error_text("internal", message, NULL);
    } else if (solution) {
        metrics_count_solve(solution->elapsed_s, solution->verdict.summary.shortfall);
        result.roster_id = g_uuid_string_random();
        result.roster = roster_write(input, solution, result.roster_id);
        result.baseline = unchanged ? day_figures_new(baseline->problem, unchanged) : NULL;
    }
    solution_free(unchanged);
    return result;
}

/* A what-if that brings other travel times, or mends a place that has none, has nothing like it to compare with. */
static void resolve_baseline(Input **baseline, const Input *what_if, Db *db, const Control *control) {
    g_auto(Errors) ignored = {0};
    if (*baseline &&
        ((*baseline)->travel.model != what_if->travel.model || !roads_resolve(*baseline, db, control, &ignored)))
        g_clear_pointer(baseline, input_free);
}

/* `needs_map` is set as by roads_choose. */
static Input *find_problem(Db *db, const Claim *claim, const Job *job, Input **baseline, BoxText *needs_map,
                           Errors *errors) {
    if (job_draws_afresh(job)) {
        Snapshot snapshot = area_job_draw(db, claim, job, baseline, errors);
        *needs_map = snapshot.needs_map;
        /* The job now says which map it needs, so the queue gives it to a daemon that has that. */
        if (roads_are_elsewhere(snapshot.input, db))
            snapshot_clear(&snapshot);
        return snapshot.input;
    }
    g_autofree char *text = problem_load(db, claim->job_id);
    Input *input = text ? input_parse_text(text, errors) : NULL;
    *needs_map = roads_choose(input, NULL, job->area != NULL, errors);
    return input;
}

/* Returns NULL after errors, or if the database has failed, the claim is lost or the job is for another daemon. */
static Input *prepare(Db *db, const Claim *claim, const Control *control, Input **baseline, Errors *errors,
                      const char **error_code) {
    errors_clear(errors);
    g_clear_pointer(baseline, input_free);
    const Job *job = jobs_find(db, claim->job_id);
    if (!job)
        return NULL;
    BoxText needs_map;
    g_autoptr(Input) input = find_problem(db, claim, job, baseline, &needs_map, errors);
    limits_check_job(input, errors);
    *error_code = input && (errors->count == 0 || roads_were_not_given(errors)) ? "road_times" : "invalid_problem";
    if (!input || errors->count > 0 || !roads_resolve(input, db, control, errors))
        return NULL;
    resolve_baseline(baseline, input, db, control);
    problems_set_map(db, claim->job_id, claim->attempt, input->travel.map ? needs_map.text : NULL, input->travel.map);
    Shortfalls foreseen = shortfalls_foresee(input->problem);
    g_autoptr(GString) unservable = g_string_new("");
    put_shortfalls(unservable, NULL, input, &foreseen);
    free(foreseen.items);
    return queue_set_unservable(db, claim, unservable->str) ? g_steal_pointer(&input) : NULL;
}

static JobResult work_out(Db *db, const Claim *claim, Control *control, int cores) {
    g_auto(Errors) errors = {0};
    g_autoptr(Input) input = NULL, baseline = NULL;
    const char *code = "invalid_problem";
    do
        input = prepare(db, claim, control, &baseline, &errors, &code);
    while (should_retry(db, control));
    if (db_status(db) == DB_BROKEN)
        return (JobResult){0};
    db_reset(db);
    if (errors.count > 0 && !control->cancel) {
        g_autofree char *message =
            g_strconcat(errors_at(&errors, 0)->pointer, " ", errors_at(&errors, 0)->message, NULL);
        return (JobResult){.error = job_error_text(code, message, &errors)};
    }
    if (!input)
        return (JobResult){0};
    /* Waiting for road times is not the solver's time. */
    if (input->travel.times)
        input->options.time_limit_s += input->options.time_limit_s > 0 ? control_now() - control->started_at : 0;
    control->allowed_s = limits.time_limit_s;
    options_settle_threads(&input->options, cores);
    if (baseline)
        baseline->options = input->options;
    return solve_problem(g_steal_pointer(&input), baseline, control);
}

/* Returns false if the claim was lost. */
static bool record(Db *db, const Claim *claim, JobResult *result, const Control *control) {
    if (result->error)
        return queue_fail(db, claim, result->error);
    if (!result->roster)
        return queue_release(db, claim);
    g_autofree char *progress = job_progress_text(control);
    NewRoster roster = {result->roster_id, result->input, result->solution, result->roster, result->baseline, progress};
    Conclusion conclusion = job_conclude(db, claim, &roster, !control->stop);
    if (db_status(db) != DB_OK)
        return false;
    result->is_restarted = conclusion == JOB_MUST_RESTART;
    if (result->is_restarted)
        return queue_restart(db, claim);
    if (conclusion != JOB_CANNOT_PUBLISH)
        return conclusion == JOB_ENDED;
    result->error = job_error_text(
        "not_published",
        "The area changed while its night was being planned, and the plan could not be mended to suit.", NULL);
    return queue_fail(db, claim, result->error);
}

static void log_result(const Claim *claim, const JobResult *result) {
    if (result->error) {
        metrics_count_failed_job();
        log_job(claim->job_id, "failed", result->error);
    } else if (result->roster && !result->is_restarted) {
        log_job(claim->job_id, "succeeded", result->roster_id);
    } else {
        log_job(claim->job_id, "queued", result->is_restarted ? "its area changed" : NULL);
    }
}

void job_run(Db *db, const Claim *claim, Control *control, int cores) {
    g_auto(JobResult) result = work_out(db, claim, control, cores);
    bool is_recorded;
    do
        is_recorded = record(db, claim, &result, control);
    while (should_retry(db, control));
    if (db_status(db) != DB_OK)
        log_message("error", "database", "%s", db_error(db));
    if (db_status(db) == DB_BROKEN && !result.error) {
        db_reset(db);
        result.error =
            job_error_text("internal", "The database refused a statement. The daemon's log has the cause.", NULL);
        is_recorded = record(db, claim, &result, control);
    }
    db_reset(db);
    if (is_recorded)
        log_result(claim, &result);
}
