#include "solver/check/weeks.h"

#include <assert.h>
#include <inttypes.h>

enum { MOST_WEEKS = MAX_DAYS / 7 + 2 };

struct Week {
    Cost working_s;
    bool is_planned; /* some tour of it is; see TourFindings */
    bool is_reported;
};

Week *check_weeks_new(const Problem *problem) {
    return NEW_ARRAY(Week, (int64_t)problem->sampler_count * MOST_WEEKS);
}

/* On a day under way somebody may go home and out again, and the time between is no work. */
static Cost working_s(const Problem *problem, const TimedTour *tour) {
    Cost working = tour->return_s - tour->depart_s;
    if (problem->present && tour->day == 0)
        for (int i = 0; i < tour->stop_count; i++)
            working -= tour->stops[i].left_home_s - tour->stops[i].home_s;
    return working;
}

void check_week(const Problem *problem, Week *weeks, const TimedTour *tour, int index, bool is_planned,
                Verdict *verdict) {
    assert(tour->sampler >= 0 && tour->day >= 0 && tour->day < problem->days);
    const Sampler *sampler = &problem->samplers[tour->sampler];
    Day first_monday = -calendar_weekday(problem->start_date);
    int number = (tour->day - first_monday) / 7;
    Week *week = &weeks[tour->sampler * MOST_WEEKS + number];
    week->working_s += working_s(problem, tour);
    week->is_planned |= is_planned;
    Cost total_s = number == 0 ? week->working_s + sampler->week_done_s : week->working_s;
    if (!week->is_planned || week->is_reported || total_s <= sampler->week_limit_s)
        return;
    verdict_add(verdict, "week_limit", index, -1,
                "the sampler works %" PRId64 " s or more in this week, over the week_limit_s of %" PRId64, total_s,
                sampler->week_limit_s);
    week->is_reported = true;
}
