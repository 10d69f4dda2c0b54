#include "solver/construction/candidates.h"

#include <stdlib.h>

enum { NO_SLOT = -1, ONLY_A_BOUND = -1, PRIORITY_RANK = 1 << 21 };

/* The best of one site on one day. */
typedef struct {
    double score;
    int sampler; /* or ONLY_A_BOUND */
    int member;  /* where the site stands in the day's list */
} Cell;

typedef struct {
    Window window;
    double score; /* the least of its cells, or less */
    int rank;     /* higher comes first */
    int witness;  /* a slot in which it fits, or NO_SLOT */
    bool doubted; /* listed in Candidates.doubted */
} SiteState;

struct Candidates {
    const Draft *draft;
    const Method *method;
    const Options *options;
    int site_count, sampler_count;
    SiteState *sites;
    Cell *cells;   /* by day and then by site */
    Tour *members; /* by day: the sites whose window holds it and that are open */
    Node *tree;    /* a tournament over the sites; tree[1] is the winner */
    int leaves;
    Tour doubted; /* sites that may have no witness */
    double *bounds;
    Seconds *row_buffer;
};

static Cell *cell_of(const Candidates *candidates, Day day, Node site) {
    return &candidates->cells[(int64_t)day * candidates->site_count + site];
}

static Node winner(const Candidates *candidates, Node a, Node b) {
    if (b == NO_NODE || candidates->sites[b].score == SCORE_NEVER)
        return a;
    const SiteState *first = &candidates->sites[a], *second = &candidates->sites[b];
    if (first->rank != second->rank && first->score < SCORE_NEVER)
        return first->rank > second->rank ? a : b;
    return second->score < first->score ? b : a;
}

static void set_score(Candidates *candidates, Node site, double score) {
    candidates->sites[site].score = score;
    Node *tree = candidates->tree;
    for (int64_t at = (candidates->leaves + site) / 2; at > 0; at /= 2)
        tree[at] = winner(candidates, tree[2 * at], tree[2 * at + 1]);
}

/* A request's window is the days from its earliest date to its due date. */
static int window_rank(const Options *options, const RevisitRule *rule) {
    int days = rule->kind == REVISIT_ONCE ? rule->due - rule->first_allowed + 1 : rule->max_gap_days;
    return options->preference == PREFER_SMALL_WINDOW ? -days : options->preference == PREFER_LARGE_WINDOW ? days : 0;
}

Candidates *candidates_new(const Draft *draft, const Method *method, const Options *options) {
    const Problem *problem = draft->problem;
    Candidates *candidates = NEW_ARRAY(Candidates, 1);
    *candidates = (Candidates){
        .draft = draft,
        .method = method,
        .options = options,
        .site_count = problem->site_count,
        .sampler_count = problem->sampler_count,
        .sites = NEW_ARRAY(SiteState, problem->site_count),
        .cells = NEW_ARRAY(Cell, (int64_t)problem->days * problem->site_count),
        .members = NEW_ARRAY(Tour, problem->days),
        .leaves = 1,
        .bounds = NEW_ARRAY(double, problem->site_count),
        .row_buffer = NEW_ARRAY(Seconds, 4 * (int64_t)draft->place_count),
    };
    while (candidates->leaves < problem->site_count)
        candidates->leaves *= 2;
    candidates->tree = NEW_ARRAY(Node, 2 * (int64_t)candidates->leaves);
    for (Node site = 0; site < candidates->leaves; site++)
        candidates->tree[candidates->leaves + site] = site < problem->site_count ? site : NO_NODE;
    for (int64_t at = candidates->leaves - 1; at > 0; at--)
        candidates->tree[at] = candidates->tree[2 * at];
    for (Node site = 0; site < problem->site_count; site++)
        candidates->sites[site] = (SiteState){.window = {0, -1, true},
                                              .score = SCORE_NEVER,
                                              .rank = window_rank(options, &problem->sites[site].rule),
                                              .witness = NO_SLOT};
    return candidates;
}

void candidates_free(Candidates *candidates) {
    for (Day day = 0; day < candidates->draft->problem->days; day++)
        free(candidates->members[day].sites);
    free(candidates->members);
    free(candidates->sites);
    free(candidates->cells);
    free(candidates->tree);
    free(candidates->doubted.sites);
    free(candidates->bounds);
    free(candidates->row_buffer);
    free(candidates);
}

static void doubt(Candidates *candidates, Node site) {
    SiteState *state = &candidates->sites[site];
    state->witness = NO_SLOT;
    if (!state->doubted)
        tour_insert(&candidates->doubted, candidates->doubted.count, site);
    state->doubted = true;
}

Window candidates_window(const Candidates *candidates, Node site) {
    return candidates->sites[site].window;
}

void candidates_set_window(Candidates *candidates, Node site, Window window) {
    const Problem *problem = candidates->draft->problem;
    SiteState *state = &candidates->sites[site];
    for (Day day = state->window.first; day <= state->window.last; day++) {
        if (!problem_is_open(problem, site, day))
            continue;
        Tour *members = &candidates->members[day];
        int member = cell_of(candidates, day, site)->member;
        Node moved = members->sites[member] = members->sites[--members->count];
        cell_of(candidates, day, moved)->member = member;
    }
    state->window = window;
    for (Day day = window.first; day <= window.last; day++) {
        Tour *members = &candidates->members[day];
        bool open = problem_is_open(problem, site, day);
        *cell_of(candidates, day, site) = (Cell){open ? -SCORE_NEVER : SCORE_NEVER, ONLY_A_BOUND, members->count};
        if (open)
            tour_insert(members, members->count, site);
    }
    set_score(candidates, site, window.first <= window.last ? -SCORE_NEVER : SCORE_NEVER);
    doubt(candidates, site);
}

/* With one tour there is no other slot's score to keep, and most scores change at each step. */
static void take_bounds_as_scores(Candidates *candidates, const Tour *members) {
    for (int i = 0; i < members->count; i++) {
        Node site = members->sites[i];
        Cell *cell = cell_of(candidates, 0, site);
        cell->sampler = ONLY_A_BOUND;
        cell->score = candidates->sites[site].score = candidates->bounds[i];
        doubt(candidates, site);
    }
    for (int64_t at = candidates->leaves - 1; at > 0; at--)
        candidates->tree[at] = winner(candidates, candidates->tree[2 * at], candidates->tree[2 * at + 1]);
}

void candidates_slot_changed(Candidates *candidates, int slot, Node placed) {
    Day day = slot / candidates->sampler_count;
    int sampler = slot % candidates->sampler_count;
    const Tour *members = &candidates->members[day];
    candidates->method->bound(candidates->draft, candidates->options, slot, placed, members->sites, members->count,
                              candidates->bounds, candidates->row_buffer);
    if (candidates->draft->outlines) {
        take_bounds_as_scores(candidates, members);
        return;
    }
    for (int i = 0; i < members->count; i++) {
        Node site = members->sites[i];
        Cell *cell = cell_of(candidates, day, site);
        double bound = candidates->bounds[i];
        if (cell->sampler == sampler || bound <= cell->score) {
            cell->sampler = ONLY_A_BOUND;
            cell->score = LESSER(cell->score, bound);
            if (bound < candidates->sites[site].score)
                set_score(candidates, site, bound);
        }
        if (candidates->sites[site].witness == slot)
            doubt(candidates, site);
    }
}

void candidates_rank_by_priority(Candidates *candidates) {
    for (Node site = 0; site < candidates->site_count; site++) {
        candidates->sites[site].rank += candidates->draft->problem->sites[site].priority * PRIORITY_RANK;
        set_score(candidates, site, candidates->sites[site].score);
    }
}

static bool comes_before(const Candidate *a, const Candidate *b) {
    if (a->rank != b->rank && a->score < SCORE_NEVER && b->score < SCORE_NEVER)
        return a->rank > b->rank;
    if (a->score != b->score)
        return a->score < b->score;
    if (a->site != b->site)
        return a->site < b->site;
    return a->day != b->day ? a->day > b->day : a->sampler < b->sampler;
}

/* The best candidate of a site on one day. Fitting can be dear to test, so it is tested in order of score. */
static Candidate best_on_day(const Candidates *candidates, Node site, Day day, const Candidate *floor) {
    const Draft *draft = candidates->draft;
    double scores[MAX_SAMPLERS];
    int first_slot = day * candidates->sampler_count, rank = candidates->sites[site].rank;
    for (int sampler = 0; sampler < candidates->sampler_count; sampler++) {
        scores[sampler] = SCORE_NEVER;
        if (!problem_works(draft->problem, sampler, day))
            continue;
        Candidate candidate = {candidates->method->score(draft, candidates->options, first_slot + sampler, site), site,
                               day, sampler, rank};
        if (!floor || comes_before(floor, &candidate))
            scores[sampler] = candidate.score;
    }
    for (;;) {
        Candidate best = {SCORE_NEVER, site, day, 0, rank};
        for (int sampler = 0; sampler < candidates->sampler_count; sampler++)
            if (scores[sampler] < best.score)
                best = (Candidate){scores[sampler], site, day, sampler, rank};
        if (best.score == SCORE_NEVER || candidates->method->fits(draft, first_slot + best.sampler, site))
            return best;
        scores[best.sampler] = SCORE_NEVER;
    }
}

/* Makes the site's least cell exact, or else raises its score. Returns whether `best` is then its true best. */
static bool refine(Candidates *candidates, Node site, Candidate *best) {
    const SiteState *state = &candidates->sites[site];
    for (;;) {
        *best = (Candidate){SCORE_NEVER, site, 0, ONLY_A_BOUND, state->rank};
        for (Day day = state->window.last; day >= state->window.first; day--) {
            const Cell *cell = cell_of(candidates, day, site);
            if (cell->score < best->score)
                *best = (Candidate){cell->score, site, day, cell->sampler, state->rank};
        }
        if (best->score > state->score) {
            set_score(candidates, site, best->score);
            return false;
        }
        if (best->sampler != ONLY_A_BOUND)
            return true;
        Candidate exact = best_on_day(candidates, site, best->day, NULL);
        Cell *cell = cell_of(candidates, best->day, site);
        cell->score = exact.score;
        cell->sampler = exact.sampler;
    }
}

static bool best_of_all(Candidates *candidates, Candidate *best) {
    for (;;) {
        Node site = candidates->tree[1];
        if (site == NO_NODE || candidates->sites[site].score == SCORE_NEVER)
            return false;
        if (refine(candidates, site, best))
            return true;
    }
}

bool candidates_best(Candidates *candidates, const Candidate *floor, Candidate *best) {
    if (!floor)
        return best_of_all(candidates, best);
    /* Sites whose best is not past the floor are priced in full and set aside, until one is. */
    Tour set_aside = {0};
    Candidate next;
    *best = (Candidate){.score = SCORE_NEVER};
    while (best_of_all(candidates, &next)) {
        if (comes_before(floor, &next)) {
            *best = comes_before(&next, best) ? next : *best;
            break;
        }
        Window window = candidates->sites[next.site].window;
        for (Day day = window.first; day <= window.last; day++) {
            if (!problem_is_open(candidates->draft->problem, next.site, day))
                continue;
            Candidate other = best_on_day(candidates, next.site, day, floor);
            *best = comes_before(&other, best) ? other : *best;
        }
        tour_insert(&set_aside, set_aside.count, next.site);
        set_score(candidates, next.site, SCORE_NEVER);
    }
    for (int i = 0; i < set_aside.count; i++)
        set_score(candidates, set_aside.sites[i], -SCORE_NEVER);
    free(set_aside.sites);
    return best->score < SCORE_NEVER;
}

static int find_room(const Candidates *candidates, Node site, Day day, bool in_empty_tour) {
    const Draft *draft = candidates->draft;
    if (!problem_is_open(draft->problem, site, day))
        return NO_SLOT;
    for (int turn = 0; turn < candidates->sampler_count; turn++) {
        /* Sites start at different samplers, so that one change of a slot does not cost them all their witness. */
        int sampler = (site + turn) % candidates->sampler_count, slot = day * candidates->sampler_count + sampler;
        if ((draft->plan->tours[slot].count == 0) != in_empty_tour || !problem_works(draft->problem, sampler, day))
            continue;
        if (in_empty_tour ? draft_fits_alone(draft, slot, site) : candidates->method->fits(draft, slot, site))
            return slot;
    }
    return NO_SLOT;
}

int candidates_slot_with_room(const Candidates *candidates, Node site, Day day) {
    int slot = find_room(candidates, site, day, true);
    return slot != NO_SLOT ? slot : find_room(candidates, site, day, false);
}

Node candidates_stuck_site(Candidates *candidates) {
    Tour *doubted = &candidates->doubted;
    for (; doubted->count > 0; doubted->count--) {
        Node site = doubted->sites[doubted->count - 1];
        SiteState *state = &candidates->sites[site];
        if (!state->window.optional) {
            for (int pass = 0; pass < 2; pass++)
                for (Day day = state->window.last; day >= state->window.first && state->witness == NO_SLOT; day--)
                    state->witness = find_room(candidates, site, day, pass == 0);
            if (state->witness == NO_SLOT)
                return site;
        }
        state->doubted = false;
    }
    return NO_NODE;
}
