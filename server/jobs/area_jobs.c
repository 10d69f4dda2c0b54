#include "server/jobs/area_jobs.h"

#include "api/json/json_text.h"
#include "api/text/dates.h"
#include "db/areas.h"
#include "server/areas/publishing.h"
#include "server/areas/roster_store.h"
#include "server/areas/snapshot.h"

enum { MOST_RESTARTS = 5 };

/* A new list or definition deserves the area's usual time. */
static bool has_only_small_news(const Area *area) {
    g_autoptr(Rows) news = news_unseen(area->db, area->name, area->today_text, NULL, G_MAXINT);
    for (int row = 0; row < rows_count(news); row++)
        if (g_strv_contains((const char *[]){"area", "import", NULL}, rows_text(news, row, NEWS_KIND)))
            return false;
    return true;
}

/* NULL if the area cannot be planned without the what-if. */
static Input *draw_baseline(const Area *area, PlanRequest request, const Problem *what_if) {
    g_auto(Errors) ignored = {0};
    request.what_if = NULL;
    request.start_date = what_if->start_date;
    request.days = what_if->days;
    g_auto(Snapshot) snapshot = snapshot_take(area, &request, &ignored);
    return g_steal_pointer(&snapshot.input);
}

Input *area_job_refresh(Db *db, const Claim *claim, const Job *job, Errors *errors) {
    if (!job->publishes && !job->is_what_if)
        return NULL;
    g_autoptr(json_t) body = json_loads(job->area_request, 0, NULL);
    PlanRequest request = plan_request_read(field_root(body, errors));
    db_begin(db);
    g_autoptr(Area) area = area_open(db, job->area, true);
    if (area && job->is_automatic)
        request.reach = has_only_small_news(area) ? PLAN_MENDS_QUICKLY : PLAN_MENDS_WELL;
    g_auto(Snapshot) snapshot = area ? snapshot_take(area, &request, errors) : (Snapshot){0};
    snapshot_store(&snapshot, area, claim->job_id, claim->attempt);
    Input *baseline = snapshot.input && request.what_if ? draw_baseline(area, request, snapshot.input->problem) : NULL;
    db_commit(db);
    return baseline;
}

static Conclusion conclude_in_area(const Area *area, const Job *job, const Claim *claim, const NewRoster *roster,
                                   const char *progress, bool may_restart) {
    const char *roster_id = roster->id;
    bool publishes = job->publishes;
    Publishable days = publishes ? publishable_days(area, job, roster_id) : (Publishable){0};
    bool is_current = rows_integer(area->row, 0, AREA_DATA_VERSION) == job->data_version;
    if (publishes && (!is_current || days.first != days.days.from) && may_restart && job->restarts < MOST_RESTARTS)
        return JOB_IS_OUTDATED;
    bool is_published = publishes && is_current && days.first <= days.days.to;
    g_autoptr(GString) outcome = g_string_new("");
    put_boolean(outcome, "published", is_published);
    if (publishes && !is_published)
        put_string(outcome, "not_published_because",
                   "The area changed while this roster was being planned. Plan again.");
    put_comparison(outcome, area, roster->figures, roster->baseline);
    jobs_set_outcome(area->db, claim->job_id, outcome->str);
    if (!queue_succeed(area->db, claim, roster_id, progress))
        return JOB_WAS_LOST;
    if (is_published)
        publish_days(area, roster_id, days);
    if (is_published && days.days.to + 1 >= area->published_end)
        areas_keep_lookahead(area->db, area->name, roster->lookahead);
    if (is_published && job->is_nightly)
        areas_record_good_night(area->db, area->name);
    return JOB_ENDED;
}

/* The job's row is locked after the roster is stored, so that its heartbeat does not wait for a large one. */
Conclusion job_conclude(Db *db, const Claim *claim, const NewRoster *roster, const char *progress, bool may_restart) {
    const Job *job = jobs_find(db, claim->job_id);
    if (!job)
        return JOB_WAS_LOST;
    const char *name = job->area;
    roster_store(db, roster->id, name, roster->text);
    g_autoptr(Area) area = name ? area_open(db, name, job->publishes) : NULL;
    if (area)
        return conclude_in_area(area, job, claim, roster, progress, may_restart);
    return queue_succeed(db, claim, roster->id, progress) ? JOB_ENDED : JOB_WAS_LOST;
}
