#include "server/jobs/comparison.h"

#include "api/text/dates.h"
#include "db/published_tours.h"

typedef struct {
    int64_t values[FIGURE_COUNT];
} Figures;

DayFigures *day_figures_new(const Problem *problem, const Solution *solution) {
    DayFigures *figures = g_new0(DayFigures, 1);
    figures->start_date = problem->start_date;
    figures->days = problem->days;
    figures->shortfall = solution->verdict.summary.shortfall;
    for (int i = 0; i < solution->roster.tour_count; i++) {
        const TimedTour *tour = &solution->roster.tours[i];
        int64_t *day = figures->by_day[tour->day];
        day[0] += tour->duration_s;
        day[1]++;
        for (int stop = 0; stop < tour->stop_count; stop++)
            day[2] += tour->stops[stop].kind < STOP_LABORATORY && !tour->stops[stop].is_missed;
    }
    return figures;
}

static Figures sum_over(const DayFigures *figures, DaySpan dates) {
    Figures sum = {.values[FIGURE_COUNT - 1] = figures->shortfall};
    for (Day day = dates.from - figures->start_date; day <= dates.to - figures->start_date; day++)
        for (int i = 0; i < FIGURE_COUNT - 1; i++)
            sum.values[i] += figures->by_day[day][i];
    return sum;
}

static void put_figures(GString *out, const char *key, Figures figures, Figures less) {
    static const char *const names[FIGURE_COUNT] = {"total_s", "tours", "visits", "shortfall"};
    put_open(out, key, '{');
    for (int i = 0; i < FIGURE_COUNT; i++)
        put_integer(out, names[i], figures.values[i] - less.values[i]);
    put_close(out, '}');
}

void put_comparison(GString *out, const Area *area, const DayFigures *planned, const DayFigures *baseline) {
    DaySpan dates = {planned->start_date, planned->start_date + planned->days - 1};
    PublishedFigures stored =
        published_tours_figures(area->db, area->name, (DaySpan){MAX(dates.from, area->today), dates.to});
    bool is_published = stored.days.from != NO_DATE;
    if (!is_published && !baseline)
        return;
    int64_t shortfall = is_published ? rosters_shortfall(area->db, area->roster_id) : 0;
    Figures none = {{0}}, published = {{stored.total_s, stored.tours, stored.visits, shortfall}};
    put_open(out, "comparison", '{');
    if (is_published) {
        dates = stored.days;
        put_string(out, "published_roster_id", area->roster_id);
        put_figures(out, "published", published, none);
    }
    put_string(out, "from", date_text(dates.from).text);
    put_string(out, "to", date_text(dates.to).text);
    if (baseline)
        put_figures(out, "baseline", sum_over(baseline, dates), none);
    put_figures(out, "planned", sum_over(planned, dates), none);
    put_figures(out, "difference", sum_over(planned, dates), baseline ? sum_over(baseline, dates) : published);
    put_close(out, '}');
}
