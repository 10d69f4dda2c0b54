#include "server/jobs/replan.h"

#include "db/areas.h"
#include "db/jobs.h"
#include "db/stale_causes.h"
#include "server/jobs/area_chore.h"
#include "server/log.h"

enum { PAUSE_AFTER_FAILURE_S = 10 };

/* The job draws its problem when it starts, and so takes in whatever else has changed by then. */
static void start(const Area *area) {
    if (areas_due_replans(area->db, area->name).count == 0)
        return;
    areas_forget_replan(area->db, area->name);
    if (stale_causes_unseen(area->db, area->name, area->first_open_day, NO_DATE, 1).count == 0)
        return;
    NewJob wanted = {.area = area->name, .area_request = "{\"publish\":true}", .publishes = true, .is_automatic = true};
    const Job *job = jobs_insert(area->db, &wanted);
    if (job)
        log_job(job->id, "queued", "its area changed");
}

static void put_off(const Area *area) {
    areas_postpone_replan(area->db, area->name, PAUSE_AFTER_FAILURE_S);
}

void replan_look_after(Db *db) {
    area_chore_do(db, areas_due_replans(db, NULL), (AreaChore){.run = start, .put_off = put_off});
}
