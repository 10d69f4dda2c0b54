#include "solver/search/nearness.h"

#include "solver/base/ranked.h"
#include "solver/model/travel.h"

/* Adds `sign` times each one's time from the pole to its key, and returns the farthest. */
static Node measure_from(const Problem *problem, Node pole, Ranked *sites, int count, int sign) {
    Node farthest = pole;
    Seconds most = 0;
    for (Ranked *site = sites; site < sites + count; site++) {
        Seconds time = travel_seconds(problem, pole, site->item);
        site->key += sign * (Cost)time;
        if (time > most) {
            most = time;
            farthest = site->item;
        }
    }
    return farthest;
}

/* A matrix has no coordinates, so the axis runs between two sites that lie far apart. */
static void sort_along_an_axis(const Problem *problem, Ranked *sites, int count) {
    for (int i = 0; i < count; i++)
        sites[i].key = 0;
    Node one_end = measure_from(problem, sites[0].item, sites, count, 0);
    Node other_end = measure_from(problem, one_end, sites, count, 1);
    measure_from(problem, other_end, sites, count, -1);
    ranked_sort(sites, count);
}

void nearness_sort(const Problem *problem, Node *sites, int count, int run) {
    Ranked *order = NEW_ARRAY(Ranked, count);
    for (int i = 0; i < count; i++)
        order[i].item = sites[i];
    int span = run;
    while (span < count)
        span *= 2;
    for (; span > run; span /= 2)
        for (int first = 0; first + span / 2 < count; first += span)
            sort_along_an_axis(problem, order + first, LESSER(span, count - first));
    for (int i = 0; i < count; i++)
        sites[i] = order[i].item;
    free(order);
}
