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

Input *area_job_refresh(Db *db, const Claim *claim, const Rows *job, Errors *errors) {
    if (!rows_boolean(job, 0, JOB_PUBLISHES) && !rows_boolean(job, 0, JOB_IS_WHAT_IF))
        return NULL;
    g_autoptr(json_t) body = json_loads(rows_text(job, 0, JOB_AREA_REQUEST), 0, NULL);
    PlanRequest request = plan_request_read(field_root(body, errors));
    db_begin(db);
    g_autoptr(Area) area = area_open(db, rows_text(job, 0, JOB_AREA), true);
    if (area && rows_boolean(job, 0, JOB_IS_AUTOMATIC))
        request.reach = has_only_small_news(area) ? PLAN_MENDS_QUICKLY : PLAN_MENDS_WELL;
    g_auto(Snapshot) snapshot = area ? snapshot_take(area, &request, errors) : (Snapshot){0};
    snapshot_store(&snapshot, area, claim->job_id, claim->attempt);
    Input *baseline = snapshot.input && request.what_if ? draw_baseline(area, request, snapshot.input->problem) : NULL;
    db_commit(db);
    return baseline;
}

static Conclusion conclude_in_area(const Area *area, const Rows *job, const Claim *claim, const NewRoster *roster,
                                   const char *progress, bool may_restart) {
    const char *roster_id = roster->id;
    bool publishes = rows_boolean(job, 0, JOB_PUBLISHES);
    Publishable days = publishes ? publishable_days(area, job, roster_id) : (Publishable){0};
    bool is_current = rows_integer(area->row, 0, AREA_DATA_VERSION) == rows_integer(job, 0, JOB_DATA_VERSION);
    if (publishes && (!is_current || days.first != days.days.from) && may_restart &&
        rows_integer(job, 0, JOB_RESTARTS) < MOST_RESTARTS)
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
    if (is_published && rows_boolean(job, 0, JOB_IS_NIGHTLY))
        areas_record_good_night(area->db, area->name);
    return JOB_ENDED;
}

/* The job's row is locked after the roster is stored, so that its heartbeat does not wait for a large one. */
Conclusion job_conclude(Db *db, const Claim *claim, const NewRoster *roster, const char *progress, bool may_restart) {
    g_autoptr(Rows) job = jobs_find(db, claim->job_id);
    const char *name = rows_text(job, 0, JOB_AREA);
    roster_store(db, roster->id, name, roster->text);
    g_autoptr(Area) area = name ? area_open(db, name, rows_boolean(job, 0, JOB_PUBLISHES)) : NULL;
    if (area)
        return conclude_in_area(area, job, claim, roster, progress, may_restart);
    return queue_succeed(db, claim, roster->id, progress) ? JOB_ENDED : JOB_WAS_LOST;
}
