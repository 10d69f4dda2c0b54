#include "server/jobs/nightly.h"

#include "api/text/dates.h"
#include "db/jobs.h"
#include "db/nights.h"
#include "server/areas/announcing.h"
#include "server/clock.h"
#include "server/jobs/area_chore.h"
#include "server/log.h"
#include "server/metrics.h"

enum { FIRST_PAUSE_S = 5, LONGEST_PAUSE_S = 3600 };

static int pause_after(int earlier_failures) {
    int pause_s = FIRST_PAUSE_S;
    for (int i = 0; i < earlier_failures && pause_s < LONGEST_PAUSE_S; i++)
        pause_s *= 2;
    return MIN(pause_s, LONGEST_PAUSE_S);
}

static void note_failure(const Area *area) {
    int pause_s = pause_after(area->stored->nightly.failures);
    nights_note_failure(area->db, area->name, clock_now(), pause_s);
    announce_failed_night(area);
    if (db_status(area->db) != DB_OK)
        return;
    metrics_count_failed_night();
    log_message("error", "nightly", "The night of area %s has not published. It is tried again in %d s.", area->name,
                pause_s);
}

static void note_failed_job(const Area *area) {
    if (nights_newly_failed(area->db, area->name).count > 0)
        note_failure(area);
}

/* The try and the next due time are written in one transaction, so a night starts once or not yet. */
static void note_try(const Area *area, const char *job_id) {
    Seconds at_s = area->stored->nightly.at_s;
    bool is_before_todays = wall_clock_instant(area->zone, area->today, at_s) > area->instant;
    int night = is_before_todays ? area->today - 1 : area->today;
    nights_note_try(area->db, area->name, night, job_id);
    nights_schedule(area->db, area->name, at_s, wall_clock_instant(area->zone, night + 1, at_s));
}

static bool is_due(const Area *area) {
    return nights_due(area->db, area->name, clock_now()).count > 0;
}

/* The job draws its problem when it starts, so that a slow area holds up no other here. */
static void start(const Area *area) {
    NewJob wanted = {.area = area->name, .area_request = "{\"publish\":true}", .publishes = true, .is_nightly = true};
    const Job *job = is_due(area) ? jobs_insert(area->db, &wanted) : NULL;
    if (!job)
        return;
    note_try(area, job->id);
    log_job(job->id, "queued", "nightly");
}

static void note_failed_start(const Area *area) {
    if (!is_due(area))
        return;
    note_try(area, NULL);
    note_failure(area);
}

void nightly_look_after(Db *db) {
    area_chore_do(db, nights_newly_failed(db, NULL), (AreaChore){.run = note_failed_job});
    area_chore_do(db, nights_due(db, NULL, clock_now()), (AreaChore){.run = start, .put_off = note_failed_start});
}
