#include "server/areas/overnight.h"

#include "db/publications.h"
#include "db/stale_causes.h"
#include "server/areas/mending.h"
#include "server/log.h"

bool overnight_needs_a_look(const Area *area) {
    int night = area->first_open_day;
    return area_night_is_under_way(area) && stale_causes_unseen(area->db, area->name, night, night, 1).count > 0;
}

/* The later days are solved too, as they decide which visits cannot wait. */
static void publish_night(const Area *area, const Snapshot *snapshot) {
    Solution *solution = mend_solve(snapshot->input, NO_NODE);
    if (solution->verdict.violation_count > 0) {
        log_message("error", "checker", "%s", solution->verdict.violations[0].message);
    } else {
        Publishable night = mend_store(area, snapshot, solution);
        night.days.to = night.days.from;
        publish_days(area, night);
    }
    solution_free(solution);
}

const Area *overnight_mend(const Area *area) {
    if (!area || !overnight_needs_a_look(area))
        return area;
    PlanRequest request = plan_request_new(PLAN_MENDS_AT_ONCE, area->first_open_day);
    request.starts_overnight = true;
    g_auto(Errors) ignored = {0};
    g_autoptr(Input) unresolved = NULL;
    g_auto(Snapshot) snapshot = mend_draw(area, &request, &unresolved, &ignored);
    if (!snapshot.input || !snapshot.problem.present)
        return area;
    if (snapshot_day_holds(&snapshot, area))
        publications_confirm_day(area->db, area->name, area->first_open_day, area->stored->latest_cause, area->instant);
    else
        publish_night(area, &snapshot);
    return area_open(area->db, area->name);
}
