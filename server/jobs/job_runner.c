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

/* How a job ended: with a roster, with an error, or with neither if it was cancelled. */
typedef struct {
    NewRoster roster;
    char *error;
    bool is_restarted;
} Outcome;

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

static Outcome solve_problem(const Input *input, const Input *baseline, Control *control) {
    Outcome outcome = {0};
    Solution *unchanged = NULL;
    Solution *solution = baseline ? like_for_like_solve(input, baseline, control, &unchanged)
                                  : solve(input->problem, &input->options, control);
    if (solution && solution->verdict.violation_count > 0) {
        g_autofree char *message = g_strdup_printf("The checker refused the solver's roster (%s). This is a fault in "
                                                   "Roundsman; please report it with the problem.",
                                                   solution->verdict.violations[0].message);
        outcome.error = job_error_text("internal", message, NULL);
    } else if (solution) {
        metrics_count_solve(solution->elapsed_s, solution->verdict.summary.shortfall);
        outcome.roster.lookahead = lookahead_write(input, solution);
        outcome.roster.id = g_uuid_string_random();
        outcome.roster.text = roster_write(input, solution, outcome.roster.id);
        outcome.roster.figures = day_figures_new(input->problem, solution);
        outcome.roster.baseline = unchanged ? day_figures_new(baseline->problem, unchanged) : NULL;
    }
    solution_free(unchanged);
    solution_free(solution);
    return outcome;
}

/* A what-if that brings other travel times, or mends a place that has none, has nothing like it to compare with. */
static void resolve_baseline(Input **baseline, const Input *what_if, Db *db, const Control *control) {
    g_auto(Errors) ignored = {0};
    if (*baseline &&
        ((*baseline)->travel.model != what_if->travel.model || !roads_resolve(*baseline, db, control, &ignored)))
        g_clear_pointer(baseline, input_free);
}

/* Returns NULL after errors, or if the database has failed or the claim is lost. */
static Input *prepare(Db *db, const Claim *claim, const Control *control, Input **baseline, Errors *errors,
                      const char **error_code) {
    errors_clear(errors);
    const Job *job = jobs_find(db, claim->job_id);
    if (!job)
        return NULL;
    input_free(*baseline);
    *baseline = area_job_refresh(db, claim, job, errors);
    g_autofree char *text = problem_load(db, claim->job_id);
    g_autoptr(Input) input = text && errors->count == 0 ? input_parse_text(text, errors) : NULL;
    g_clear_pointer(&text, g_free);
    BoxText needs_map = roads_choose(input, NULL, job->area != NULL, errors);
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

static Outcome work_out(Db *db, const Claim *claim, Control *control, int cores) {
    g_auto(Errors) errors = {0};
    g_autoptr(Input) input = NULL, baseline = NULL;
    const char *code = "invalid_problem";
    do
        input = prepare(db, claim, control, &baseline, &errors, &code);
    while (should_retry(db, control));
    if (db_status(db) == DB_BROKEN)
        return (Outcome){0};
    db_reset(db);
    if (errors.count > 0 && !control->cancel) {
        g_autofree char *message =
            g_strconcat(errors_at(&errors, 0)->pointer, " ", errors_at(&errors, 0)->message, NULL);
        return (Outcome){.error = job_error_text(code, message, &errors)};
    }
    if (!input)
        return (Outcome){0};
    /* Waiting for road times is not the solver's time. */
    if (input->travel.times)
        input->options.time_limit_s += input->options.time_limit_s > 0 ? control_now() - control->started_at : 0;
    control->allowed_s = limits.time_limit_s;
    options_settle_threads(&input->options, cores);
    if (baseline)
        baseline->options = input->options;
    return solve_problem(input, baseline, control);
}

/* Returns false if the claim was lost. */
static bool record(Db *db, const Claim *claim, Outcome *outcome, const Control *control) {
    if (outcome->error)
        return queue_fail(db, claim, outcome->error);
    if (!outcome->roster.text)
        return queue_release(db, claim);
    db_begin(db);
    g_autofree char *progress = job_progress_text(control);
    Conclusion conclusion = job_conclude(db, claim, &outcome->roster, progress, !control->stop);
    outcome->is_restarted = conclusion == JOB_IS_OUTDATED;
    if (outcome->is_restarted) {
        db_rollback(db);
        return queue_restart(db, claim);
    }
    return conclusion == JOB_ENDED && db_commit(db);
}

void job_run(Db *db, const Claim *claim, Control *control, int cores) {
    Outcome outcome = work_out(db, claim, control, cores);
    bool recorded;
    do
        recorded = record(db, claim, &outcome, control);
    while (should_retry(db, control));
    if (db_status(db) != DB_OK)
        log_message("error", "database", "%s", db_error(db));
    if (db_status(db) == DB_BROKEN && !outcome.error) {
        db_reset(db);
        outcome.error =
            job_error_text("internal", "The database refused a statement. The daemon's log has the cause.", NULL);
        recorded = record(db, claim, &outcome, control);
    }
    db_reset(db);
    if (recorded && outcome.error) {
        metrics_count_failed_job();
        log_job(claim->job_id, "failed", outcome.error);
    } else if (recorded && outcome.roster.text && !outcome.is_restarted) {
        log_job(claim->job_id, "succeeded", outcome.roster.id);
    } else if (recorded) {
        log_job(claim->job_id, "queued", outcome.is_restarted ? "its area changed" : NULL);
    }
    g_free(outcome.roster.id);
    roster_text_free(outcome.roster.text);
    g_free(outcome.roster.lookahead);
    g_free(outcome.roster.figures);
    g_free(outcome.roster.baseline);
    g_free(outcome.error);
}
