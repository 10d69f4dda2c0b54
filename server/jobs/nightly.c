#include "server/jobs/nightly.h"

#include "api/text/dates.h"
#include "db/areas.h"
#include "server/areas/snapshot.h"
#include "server/clock.h"
#include "server/jobs/job_runner.h"
#include "server/log.h"

/* The job and the next due time are written in one transaction, so a night runs once or not yet. */
bool nightly_start_next(Db *db) {
    db_begin(db);
    g_autofree char *name = areas_take_due_night(db, clock_now());
    g_autoptr(Area) area = name ? area_open(db, name, false) : NULL;
    if (!area) {
        db_rollback(db);
        return false;
    }
    PlanRequest request = {.start_date = NO_DATE, .publishes = true};
    g_auto(Errors) errors = {0};
    g_auto(Snapshot) snapshot = snapshot_take(area, &request, &errors);
    g_autofree char *error =
        snapshot.input ? NULL : job_error_text("invalid_problem", "The area cannot be planned as it stands.", &errors);
    const Job *job = jobs_insert(
        db,
        &(NewJob){
            .area = name, .area_request = "{\"publish\":true}", .publishes = true, .is_nightly = true, .error = error});
    if (!job)
        return false;
    snapshot_store(&snapshot, area, job->id, 0);
    int at_s = (int)rows_integer(area->row, 0, AREA_NIGHTLY_AT_S);
    int night = area->today - (wall_clock_instant(area->zone, area->today, at_s) > clock_now());
    areas_record_night(db, name, date_text(night).text, job->id);
    areas_schedule_night(db, name, at_s, wall_clock_instant(area->zone, night + 1, at_s));
    if (!db_commit(db))
        return false;
    log_job(job->id, JOB_STATE_NAMES[job->state], "nightly");
    return true;
}
