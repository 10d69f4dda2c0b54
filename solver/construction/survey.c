#include "solver/construction/survey.h"

#include <math.h>
#include <stdlib.h>

#include "solver/rules/timing.h"

enum { KNOWN_GAPS = 3, LONG_TOUR = 200 };

/* A gap is named by the node before it. */
typedef struct {
    Cost nearest, farthest, sum;
    Cost added[KNOWN_GAPS]; /* rising; COST_NEVER where unused */
    Node before[KNOWN_GAPS];
    Cost floor;   /* no other gap is cheaper */
    int64_t step; /* that it is up to date with */
} Outline;

struct Outlines {
    Outline *sites;
    int64_t step;
    Seconds *rows; /* two */
    const Seconds *from_last, *to_first;
};

Outlines *outlines_new(const Draft *draft) {
    Outlines *outlines = NEW_ARRAY(Outlines, 1);
    *outlines = (Outlines){.sites = NEW_ARRAY(Outline, draft->problem->site_count),
                           .step = 1,
                           .rows = NEW_ARRAY(Seconds, 4 * (int64_t)draft->place_count)};
    return outlines;
}

void outlines_free(Outlines *outlines) {
    if (!outlines)
        return;
    free(outlines->sites);
    free(outlines->rows);
    free(outlines);
}

static inline void note_gap(Outline *outline, Node before, Cost added) {
    Cost dropped = GREATER(added, outline->added[KNOWN_GAPS - 1]);
    outline->floor = LESSER(outline->floor, dropped);
    if (added == dropped)
        return;
    int at = KNOWN_GAPS - 1;
    for (; at > 0 && outline->added[at - 1] > added; at--) {
        outline->added[at] = outline->added[at - 1];
        outline->before[at] = outline->before[at - 1];
    }
    outline->added[at] = added;
    outline->before[at] = before;
}

static inline void note_edge(Outline *outline, Cost edge) {
    outline->nearest = LESSER(outline->nearest, edge);
    outline->farthest = GREATER(outline->farthest, edge);
    outline->sum += edge;
}

static inline Cost added_by(Cost in, Cost out, Cost replaced, Cost service) {
    return in == NO_ROAD || out == NO_ROAD ? COST_NEVER : in + out - replaced + service;
}

/* Of the angle at the site. A degree of longitude is shorter than one of latitude. */
static double cosine_at(const Problem *problem, Node site, Node one, Node other) {
    const Position *at = &problem->places[site].position, *a = &problem->places[one].position,
                   *b = &problem->places[other].position;
    double squeeze = problem->travel.model == TRAVEL_PLANAR ? 1 : cos(at->y * (M_PI / 180));
    double ax = (a->x - at->x) * squeeze, ay = a->y - at->y, bx = (b->x - at->x) * squeeze, by = b->y - at->y;
    double lengths = sqrt((ax * ax + ay * ay) * (bx * bx + by * by));
    return lengths > 0 ? (ax * bx + ay * by) / lengths : -1;
}

static Cost added_by_timing(const Draft *draft, int slot, Node site, int position) {
    Tour trial = {0};
    tour_assign(&trial, draft->plan->tours[slot].sites, draft->plan->tours[slot].count);
    tour_insert(&trial, position, site);
    Cost duration = tour_time(draft->problem, slot, trial.sites, trial.count, NULL);
    free(trial.sites);
    return duration < COST_NEVER ? duration - draft->totals[slot].duration_s : COST_NEVER;
}

/* One position of a tour. */
typedef struct {
    int position;
    Node before, after; /* the home stands for the end */
    Cost in, out, replaced, added;
} Gap;

static void weigh_gap(const Problem *problem, Node site, const Gap *gap, Placement placement, Survey *survey) {
    if (gap->added < survey->cheapest) {
        survey->second = survey->cheapest;
        survey->second_edges = survey->cheapest_edges;
        survey->cheapest = gap->added;
        survey->cheapest_edges = gap->in + gap->out;
        if (placement == PLACE_CHEAPEST)
            survey->insertion = (Insertion){gap->added, gap->position};
    } else if (gap->added < survey->second) {
        survey->second = gap->added;
        survey->second_edges = gap->in + gap->out;
    }
    if (placement < PLACE_LEAST_RATIO || gap->added == COST_NEVER)
        return;
    /* A gap of no length has the worst ratio that a gap can have. */
    double measure = placement == PLACE_WIDEST_ANGLE ? cosine_at(problem, site, gap->before, gap->after)
                     : gap->replaced > 0             ? (double)(gap->in + gap->out) / (double)gap->replaced
                                                     : NO_ROAD;
    if (measure < survey->measure) {
        survey->measure = measure;
        survey->insertion = (Insertion){gap->added, gap->position};
    }
}

typedef struct {
    const Draft *draft;
    int slot;
    Node site, home;
    const Seconds *to, *from; /* the site's rows; NULL for a short tour */
    Seconds closing;
} Surveyor;

static inline Gap gap_at(const Surveyor *surveyor, int position) {
    const Draft *draft = surveyor->draft;
    const Tour *tour = &draft->plan->tours[surveyor->slot];
    Node site = surveyor->site;
    Gap gap = {.position = position,
               .before = position > 0 ? tour->sites[position - 1] : surveyor->home,
               .after = position < tour->count ? tour->sites[position] : surveyor->home};
    gap.in = surveyor->to ? surveyor->to[gap.before] : draft_leg_into(draft, gap.before, site);
    gap.out = position == tour->count ? surveyor->closing
              : surveyor->from        ? surveyor->from[gap.after]
                                      : draft_leg(draft, site, gap.after);
    gap.replaced = tour->count > 0 ? draft->legs[surveyor->slot].seconds[position] : 0;
    gap.added = draft->has_tour_rules ? added_by_timing(draft, surveyor->slot, site, position)
                                      : added_by(gap.in, gap.out, gap.replaced, draft->problem->places[site].service_s);
    return gap;
}

static Insertion cheaper_of(const Surveyor *surveyor, int one, int other) {
    Gap first = gap_at(surveyor, LESSER(one, other)), second = gap_at(surveyor, GREATER(one, other));
    return second.added < first.added ? (Insertion){second.added, second.position}
                                      : (Insertion){first.added, first.position};
}

Survey survey_take(const Draft *draft, int slot, Node site, Placement placement) {
    int sampler = draft_sampler(draft, slot), count = draft->plan->tours[slot].count, nearest_vertex = 0;
    Surveyor surveyor = {
        draft, slot, site, problem_home(draft->problem, sampler), NULL, NULL, draft_closings(draft, sampler)[site]};
    if (draft->outlines && count > LONG_TOUR) {
        surveyor.to = surveyor.from = draft_row_to(draft, site, draft->outlines->rows);
        if (draft->problem->travel.asymmetric)
            surveyor.from = draft_row_from(draft, site, draft->outlines->rows + draft->place_count);
    }
    Outline outline = {.nearest = COST_NEVER, .added = {COST_NEVER, COST_NEVER, COST_NEVER}, .floor = COST_NEVER};
    Survey survey = {.cheapest = COST_NEVER, .second = COST_NEVER, .measure = INFINITY, .insertion = {COST_NEVER, 0}};
    for (int position = 0; position <= count; position++) {
        Gap gap = gap_at(&surveyor, position);
        nearest_vertex = gap.in < outline.nearest ? position : nearest_vertex;
        note_edge(&outline, gap.in);
        note_gap(&outline, gap.before, gap.added);
        weigh_gap(draft->problem, site, &gap, placement, &survey);
        survey.to_first = position == 0 ? gap.out : survey.to_first;
        survey.from_last = gap.in;
    }
    survey.nearest = outline.nearest;
    survey.farthest = outline.farthest;
    survey.sum = outline.sum;
    survey.cheapest_at_most = survey.cheapest;
    int end = placement == PLACE_NEARER_END && survey.to_first <= survey.from_last ? 0 : count;
    if (placement == PLACE_LAST || placement == PLACE_NEARER_END)
        survey.insertion = cheaper_of(&surveyor, end, end);
    else if (placement == PLACE_BESIDE_NEAREST)
        survey.insertion = cheaper_of(&surveyor, nearest_vertex, nearest_vertex > 0 ? nearest_vertex - 1 : count);
    if (draft->outlines) {
        outline.step = draft->outlines->step;
        draft->outlines->sites[site] = outline;
    }
    return survey;
}

static inline void forget_gap(Outline *outline, Node before) {
    for (int at = 0; at < KNOWN_GAPS; at++) {
        if (outline->before[at] != before)
            continue;
        for (; at + 1 < KNOWN_GAPS; at++) {
            outline->added[at] = outline->added[at + 1];
            outline->before[at] = outline->before[at + 1];
        }
        outline->added[at] = COST_NEVER;
        outline->before[at] = NO_NODE;
    }
}

void outlines_follow(const Draft *draft, Node placed, const Node *sites, int count, Seconds *buffer) {
    Outlines *outlines = draft->outlines;
    const Tour *tour = &draft->plan->tours[0];
    const Seconds *closings = draft_closings(draft, 0);
    Node home = problem_home(draft->problem, 0);
    int64_t width = draft->place_count;
    outlines->step++;
    outlines->from_last =
        draft_row_from(draft, tour->count > 0 ? tour->sites[tour->count - 1] : home, outlines->rows + 2 * width);
    outlines->to_first = tour->count > 0 ? draft_row_to(draft, tour->sites[0], outlines->rows + 3 * width) : closings;
    if (placed == NO_NODE)
        return;
    int position = 0;
    while (tour->sites[position] != placed)
        position++;
    Node before = position > 0 ? tour->sites[position - 1] : home;
    const Seconds *from_before = draft_row_from(draft, before, buffer),
                  *to_placed = draft_row_to(draft, placed, buffer + width);
    const Seconds *from_placed =
        draft->problem->travel.asymmetric ? draft_row_from(draft, placed, buffer + 2 * width) : to_placed;
    const Seconds *to_after =
        position + 1 < tour->count ? draft_row_to(draft, tour->sites[position + 1], buffer + 3 * width) : closings;
    const Seconds *legs = draft->legs[0].seconds + position;
    for (int i = 0; i < count; i++) {
        Node site = sites[i];
        Outline *outline = &outlines->sites[site];
        if (outline->step != outlines->step - 1)
            continue;
        Cost service = draft->problem->places[site].service_s;
        outline->step++;
        note_edge(outline, from_placed[site]);
        forget_gap(outline, before);
        note_gap(outline, before, added_by(from_before[site], to_placed[site], legs[0], service));
        note_gap(outline, placed, added_by(from_placed[site], to_after[site], legs[1], service));
    }
}

Survey outlines_survey(const Draft *draft, Node site) {
    const Outlines *outlines = draft->outlines;
    const Outline *outline = &outlines->sites[site];
    if (outline->step != outlines->step || !outlines->from_last)
        return survey_take(draft, 0, site, PLACE_CHEAPEST);
    return (Survey){.nearest = outline->nearest,
                    .farthest = outline->farthest,
                    .sum = outline->sum,
                    .from_last = outlines->from_last[site],
                    .to_first = outlines->to_first[site],
                    .cheapest = LESSER(outline->added[0], outline->floor),
                    .cheapest_at_most = outline->added[0],
                    .second = outline->added[1]};
}
