#include "server/job_runner.h"

#include <math.h>
#include <string.h>

#include "api/roster_writer.h"
#include "db/jobs.h"
#include "server/log.h"
#include "server/request.h"
#include "server/roster_store.h"

/* How a job ended: with a roster, with an error, or with neither if it was cancelled. */
typedef struct {
    char *roster_id;
    RosterText *roster;
    char *error;
} Outcome;

char *job_progress_text(const Control *control) {
    GString *out = g_string_new("{");
    put_real(out, "fraction", control->permille / 1000.0);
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

static Outcome solve_problem(const Input *input, Control *control) {
    Outcome outcome = {0};
    Solution *solution = solve(input->problem, &input->options, control);
    if (solution && solution->verdict.violation_count > 0) {
        g_autofree char *message = g_strdup_printf("The checker refused the solver's roster (%s). This is a fault in "
                                                   "Roundsman; please report it with the problem.",
                                                   solution->verdict.violations[0].message);
        outcome.error = job_error_text("internal", message, NULL);
    } else if (solution) {
        outcome.roster_id = g_uuid_string_random();
        outcome.roster = roster_write(input, solution, outcome.roster_id);
    }
    solution_free(solution);
    return outcome;
}

static Outcome work_out(Db *db, const Claim *claim, Control *control, int cores) {
    char *text;
    do
        text = jobs_problem(db, claim->job_id);
    while (should_retry(db, control));
    db_reset(db);
    if (!text)
        return (Outcome){0};
    g_auto(Errors) errors = {0};
    GBytes *bytes = g_bytes_new_take(text, strlen(text));
    g_autoptr(Input) input = input_parse(bytes, &errors);
    g_bytes_unref(bytes);
    if (!input)
        return (Outcome){.error = job_error_text("invalid_problem", "The worker could not read the problem.", &errors)};
    options_settle_threads(&input->options, cores);
    return solve_problem(input, control);
}

/* Returns false if the claim was lost. */
static bool record(Db *db, const Claim *claim, const Outcome *outcome, const Control *control) {
    if (outcome->error)
        return queue_fail(db, claim, outcome->error);
    if (!outcome->roster)
        return queue_release(db, claim);
    db_begin(db);
    /* The job's row is locked last, so that its heartbeat does not wait for a large roster. */
    roster_store(db, outcome->roster_id, outcome->roster);
    g_autofree char *progress = job_progress_text(control);
    return queue_succeed(db, claim, outcome->roster_id, progress) && db_commit(db);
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
            job_error_text("internal", "The database refused the roster. The daemon's log has the cause.", NULL);
        recorded = record(db, claim, &outcome, control);
    }
    db_reset(db);
    if (recorded)
        log_job(claim->job_id,
                outcome.error    ? "failed"
                : outcome.roster ? "succeeded"
                                 : "queued",
                outcome.error ? outcome.error : outcome.roster_id);
    g_free(outcome.roster_id);
    roster_text_free(outcome.roster);
    g_free(outcome.error);
}
