#include "server/jobs/replan.h"

#include "db/areas.h"
#include "db/jobs.h"
#include "server/areas/area.h"
#include "server/log.h"

/* The job draws its problem when it starts, and so takes in whatever else has changed by then. */
bool replan_start_next(Db *db) {
    db_begin(db);
    g_autofree char *name = areas_take_due_replan(db);
    g_autoptr(Area) area = name ? area_open(db, name, false) : NULL;
    g_autoptr(Rows) news = area ? news_unseen(db, name, area->today_text, NULL, 1) : NULL;
    NewJob wanted = {.area = name, .area_request = "{\"publish\":true}", .publishes = true, .is_automatic = true};
    const Job *job = rows_count(news) > 0 ? jobs_insert(db, &wanted) : NULL;
    if (!db_commit(db))
        return false;
    if (job)
        log_job(job->id, "queued", "its area changed");
    return area != NULL;
}
