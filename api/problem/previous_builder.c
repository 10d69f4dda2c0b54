#include "api/problem/previous_builder.h"

typedef LIST_OF(PreviousVisit) Visits;

/* The visits so far, each by its day, sampler and place. Only those with an id that the problem lacks need text. */
typedef struct {
    GHashTable *by_number, *by_text;
} Seen;

/* Returns whether it is new. */
static bool see(Seen *seen, const Problem *problem, const PreviousVisit *visit) {
    if (visit->sampler < 0 || visit->site == NO_NODE)
        return g_hash_table_add(seen->by_text, g_strdup_printf("%d %zu %s%s", visit->day, strlen(visit->sampler_id),
                                                               visit->sampler_id, visit->site_id));
    gsize slot = (gsize)problem_slot(problem, visit->day, visit->sampler);
    return g_hash_table_add(seen->by_number, GSIZE_TO_POINTER(slot * (gsize)problem->site_count + (gsize)visit->site));
}

/* A stop that names none of its location's duties stands for them all. */
static DutySet duties_to_do(const Input *input, Day day, Node site, Names ids) {
    if (site == NO_NODE)
        return 1;
    DutySet duties = input_duties(input, site, ids, &(int){0});
    if (duties == 0)
        duties = site_all_duties(&input->problem->sites[site]);
    for (DutySet left = duties; left && day == 0;) {
        int duty = duty_set_take(&left);
        if (problem_is_done_today(input->problem, site + duty))
            duties &= ~((DutySet)1 << duty);
    }
    return duties;
}

static void add_tour(const Input *input, const TourRecord *tour, Seen *seen, Visits *visits) {
    const Problem *problem = input->problem;
    int64_t first = visits->count;
    PreviousVisit visit = {.day = tour->date - problem->start_date,
                           .sampler = input_find_sampler(input, tour->sampler),
                           .sampler_id = tour->sampler};
    ARRAY_EACH (stop, tour->stops) {
        if (stop->kind != STOP_LOCATION && stop->kind != STOP_REQUEST)
            continue;
        Node node = input_find_place(input, stop->id);
        visit.site = node < problem->site_count ? node : NO_NODE;
        visit.site_id = stop->id;
        visit.duties = duties_to_do(input, visit.day, visit.site, stop->duties);
        if (visit.duties == 0)
            continue;
        if (see(seen, problem, &visit)) {
            LIST_ADD(*visits, visit);
            continue;
        }
        /* A second stop at one location joins the first. */
        for (int64_t i = first; i < visits->count && visit.site != NO_NODE; i++)
            if (visits->items[i].site == visit.site)
                visits->items[i].duties |= visit.duties;
    }
}

static Visits visits_within(const Input *input, TourRecords tours, int days, Seen *seen) {
    int start_date = input->problem->start_date;
    Visits visits = {0};
    ARRAY_EACH (tour, tours)
        if (tour->date >= start_date && tour->date < start_date + days)
            add_tour(input, tour, seen, &visits);
    return visits;
}

void previous_build(Input *input) {
    if (!input->records.has_previous)
        return;
    Problem *problem = input->problem;
    g_autoptr(GHashTable) by_number = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) by_text = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Seen seen = {by_number, by_text};
    Visits previous = visits_within(input, input->records.previous, problem->days, &seen);
    Visits sketch = visits_within(input, input->records.lookahead, problem->days + problem->lookahead_days, &seen);
    problem->previous = previous.items;
    problem->previous_count = (int)previous.count;
    problem->sketch = sketch.items;
    problem->sketch_count = (int)sketch.count;
}
