#include "server/jobs/area_jobs.h"

#include "db/areas.h"
#include "db/publications.h"
#include "server/areas/snapshot.h"

enum { MOST_RESTARTS = 5 };

void area_job_refresh(Db *db, const Claim *claim, const Rows *job, Errors *errors) {
    if (!rows_boolean(job, 0, JOB_PUBLISHES))
        return;
    g_autoptr(json_t) body = json_loads(rows_text(job, 0, JOB_AREA_REQUEST), 0, NULL);
    PlanRequest request = plan_request_read(field_root(body, errors));
    db_begin(db);
    g_autoptr(Area) area = area_open(db, rows_text(job, 0, JOB_AREA), true);
    g_auto(Snapshot) snapshot = area ? snapshot_take(area, &request, false, errors) : (Snapshot){0};
    if (snapshot.problem)
        queue_set_problem(db, claim, snapshot.problem, rows_text(area->row, 0, AREA_DATA_VERSION), snapshot.assumed);
    db_commit(db);
}

static void put_side(GString *out, const char *key, const Rows *sides, int row, int less_row) {
    static const struct {
        const char *key;
        int column;
    } figures[] = {
        {"total_s", SIDE_TOTAL_S}, {"tours", SIDE_TOURS}, {"visits", SIDE_VISITS}, {"shortfall", SIDE_SHORTFALL}};
    put_open(out, key, '{');
    for (int i = 0; i < COUNT_OF(figures); i++)
        put_integer(out, figures[i].key,
                    rows_integer(sides, row, figures[i].column) -
                        (less_row < 0 ? 0 : rows_integer(sides, less_row, figures[i].column)));
    put_close(out, '}');
}

static void put_comparison(GString *out, const Area *area, const char *roster_id) {
    g_autoptr(Rows) sides = publications_compare(area->db, area->name, roster_id);
    if (rows_count(sides) < 2)
        return;
    put_open(out, "comparison", '{');
    put_string(out, "published_roster_id", rows_text(sides, 0, SIDE_ROSTER_ID));
    put_string(out, "from", rows_text(sides, 0, SIDE_FROM));
    put_string(out, "to", rows_text(sides, 0, SIDE_TO));
    put_side(out, "published", sides, 0, -1);
    put_side(out, "planned", sides, 1, -1);
    put_side(out, "difference", sides, 1, 0);
    put_close(out, '}');
}

bool area_job_conclude(Db *db, const Claim *claim, const char *roster_id, bool may_restart) {
    g_autoptr(Rows) job = jobs_find(db, claim->job_id);
    const char *name = rows_text(job, 0, JOB_AREA);
    bool publishes = rows_boolean(job, 0, JOB_PUBLISHES);
    g_autoptr(Area) area = name ? area_open(db, name, publishes) : NULL;
    if (!area)
        return true;
    bool is_current = rows_integer(area->row, 0, AREA_DATA_VERSION) == rows_integer(job, 0, JOB_DATA_VERSION);
    if (publishes && !is_current && may_restart && rows_integer(job, 0, JOB_RESTARTS) < MOST_RESTARTS)
        return false;
    g_autoptr(GString) outcome = g_string_new("");
    put_boolean(outcome, "published", publishes && is_current);
    if (publishes && !is_current)
        put_string(outcome, "not_published_because",
                   "The area changed while this roster was being planned. Plan again.");
    put_comparison(outcome, area, roster_id);
    if (publishes && is_current) {
        publications_add(db, name, roster_id);
        if (rows_boolean(job, 0, JOB_IS_NIGHTLY))
            areas_record_good_night(db, name);
    }
    jobs_set_outcome(db, claim->job_id, outcome->str);
    return true;
}
