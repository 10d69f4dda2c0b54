#include "api/roster/changes_writer.h"

#include <stdlib.h>

#include "api/text/dates.h"

typedef struct Visit {
    const char *id, *sampler;
    Day day;
    bool is_new;
    struct Visit *partner; /* the same visit in the other roster */
} Visit;

static int compare_visits(const void *left, const void *right) {
    const Visit *a = left, *b = right;
    int by_id = strcmp(a->id, b->id);
    return by_id != 0 ? by_id : a->day != b->day ? a->day - b->day : a->is_new - b->is_new;
}

static GArray *list_visits(const Problem *problem, const Roster *roster) {
    GArray *visits = g_array_new(false, false, sizeof(Visit));
    for (int i = 0; i < problem->previous_count; i++) {
        const PreviousVisit *visit = &problem->previous[i];
        g_array_append_vals(visits, &(Visit){visit->site_id, visit->sampler_id, visit->day, false, NULL}, 1);
    }
    for (int i = 0; i < roster->tour_count; i++) {
        const TimedTour *tour = &roster->tours[i];
        const char *sampler = problem->places[problem_home(problem, tour->sampler)].id;
        for (int stop = tour->settled_count; stop < tour->stop_count; stop++)
            if (tour->stops[stop].kind < STOP_LABORATORY)
                g_array_append_vals(
                    visits, &(Visit){problem->places[tour->stops[stop].node].id, sampler, tour->day, true, NULL}, 1);
    }
    g_array_sort(visits, compare_visits);
    return visits;
}

/* 0 for the same visit, then less for a likelier pair. */
static int distance(const Visit *before, const Visit *after) {
    return 2 * abs(before->day - after->day) + (strcmp(before->sampler, after->sampler) != 0);
}

/* Pairs one site's visits: first those that stayed, then those that changed only sampler, then the nearest in time. */
static void pair_visits(Visit *visits, int count) {
    static const int reaches[] = {0, 1, 4 * MAX_DAYS};
    for (int pass = 0; pass < COUNT_OF(reaches); pass++)
        for (Visit *before = visits; before < visits + count; before++) {
            Visit *best = NULL;
            for (Visit *after = pass < 2 ? before : visits;
                 after < visits + count && !before->is_new && !before->partner; after++) {
                if (pass < 2 && after->day > before->day)
                    break;
                if (after->is_new && !after->partner &&
                    distance(before, after) <= (best ? distance(before, best) - 1 : reaches[pass]))
                    best = after;
            }
            if (best) {
                before->partner = best;
                best->partner = before;
            }
        }
}

static void put_slot(GString *out, const char *key, const Problem *problem, const Visit *visit) {
    if (!visit)
        return;
    put_open(out, key, '{');
    put_string(out, "date", date_text(problem->start_date + visit->day).text);
    put_string(out, "sampler", visit->sampler);
    put_close(out, '}');
}

static void put_change(GString *out, const Problem *problem, const Visit *before, const Visit *after) {
    put_open(out, NULL, '{');
    put_string(out, "kind",
               !before                     ? "added"
               : !after                    ? "dropped"
               : before->day == after->day ? "reassigned"
                                           : "moved");
    put_string(out, "id", (before ? before : after)->id);
    put_slot(out, "from", problem, before);
    put_slot(out, "to", problem, after);
    put_close(out, '}');
}

void put_changes(GString *out, const Problem *problem, const Roster *roster) {
    g_autoptr(GArray) list = list_visits(problem, roster);
    Visit *visits = (Visit *)list->data;
    for (guint first = 0, end; first < list->len; first = end) {
        for (end = first + 1; end < list->len && strcmp(visits[end].id, visits[first].id) == 0;)
            end++;
        pair_visits(visits + first, (int)(end - first));
    }
    put_open(out, "changes", '[');
    for (guint i = 0; i < list->len; i++) {
        const Visit *visit = &visits[i];
        if (visit->is_new && !visit->partner)
            put_change(out, problem, NULL, visit);
        else if (!visit->is_new && (!visit->partner || distance(visit, visit->partner) > 0))
            put_change(out, problem, visit, visit->partner);
    }
    put_close(out, ']');
}
