#include "solver/roads/path.h"

#include "solver/roads/climb.h"

typedef struct {
    RoadCost cost;
    int32_t lower;  /* the place in the climb that it was reached from, or -1 for a seed */
    int32_t middle; /* of that arc; or the seed's direction */
} Step;

typedef struct {
    Seeds seeds;
    Climb climb;
    LIST_OF(Step) steps;
} Side;

struct PathFinder {
    const RoadMap *map;
    Side sides[2];
    Indices ranks; /* of the way */
};

PathFinder *path_finder_new(const RoadMap *map) {
    PathFinder *finder = NEW_ARRAY(PathFinder, 1);
    finder->map = map;
    return finder;
}

void path_finder_free(PathFinder *finder) {
    for (Side *side = finder->sides; side < finder->sides + 2; side++) {
        free(side->seeds.items);
        free(side->steps.items);
        climb_release(&side->climb);
    }
    free(finder->ranks.items);
    free(finder);
}

static inline void offer(Side *side, int32_t rank, Step step) {
    Step *known = &side->steps.items[climb_index(&side->climb, rank)];
    *known = step.cost < known->cost ? step : *known;
}

VECTORISED static void climb_side(const RoadMap *map, Side *side, const Snap *place, int way) {
    seeds_find(map, place, 1, way, &side->seeds);
    climb_from(&side->climb, map, &side->seeds, way);
    for (side->steps.count = 0; side->steps.count < side->climb.ranks.count;)
        LIST_ADD(side->steps, (Step){ROAD_NEVER, -1, 0});
    for (int64_t i = 0; i < side->seeds.count; i++)
        offer(side, side->seeds.items[i].rank, (Step){side->seeds.items[i].cost, -1, side->seeds.items[i].direction});
    for (int32_t i = 0; i < side->steps.count; i++) {
        const int32_t *starts = &map->arc_starts[way].items[side->climb.ranks.items[i]];
        for (int32_t at = starts[0]; at < starts[1]; at++) {
            const RoadArc *arc = &map->arcs[way].items[at];
            offer(side, arc->higher, (Step){side->steps.items[i].cost + arc->cost, i, arc->middle});
        }
    }
}

static int32_t middle_of(const RoadMap *map, int32_t lower, int32_t higher, int way) {
    const RoadArc *arc = &map->arcs[way].items[map->arc_starts[way].items[lower]];
    while (arc->higher != higher)
        arc++;
    return arc->middle;
}

/* Appends the ranks after `from`, up to `to`. */
static void unpack(PathFinder *finder, int32_t from, int32_t to, int32_t middle) {
    if (middle < 0) {
        LIST_ADD(finder->ranks, to);
        return;
    }
    unpack(finder, from, middle, middle_of(finder->map, middle, from, DOWNWARD));
    unpack(finder, middle, to, middle_of(finder->map, middle, to, UPWARD));
}

/* Returns the direction in which the way leaves its place. */
static int unpack_up_to(PathFinder *finder, int32_t index) {
    const Side *side = &finder->sides[UPWARD];
    const Step *step = &side->steps.items[index];
    if (step->lower < 0) {
        LIST_ADD(finder->ranks, side->climb.ranks.items[index]);
        return step->middle;
    }
    int direction = unpack_up_to(finder, step->lower);
    unpack(finder, side->climb.ranks.items[step->lower], side->climb.ranks.items[index], step->middle);
    return direction;
}

/* How many of the vertex's points lie behind the snap. */
static int points_behind(const RoadMap *map, const Snap *snap, int direction) {
    return direction ? link_point_count(&map->links.items[snap->link]) - 1 - snap->segment : snap->segment + 1;
}

/* From and to the snaps, or where either is NULL its junction. */
static void add_points(const RoadMap *map, int32_t vertex, const Snap *from, const Snap *to, RoadPoints *line) {
    int end = to ? points_behind(map, to, vertex % 2) : link_point_count(&map->links.items[vertex / 2]);
    if (from)
        LIST_ADD(*line, from->point);
    for (int i = from ? points_behind(map, from, vertex % 2) : 1; i < end; i++)
        LIST_ADD(*line, road_map_point(map, vertex, i));
    if (to)
        LIST_ADD(*line, to->point);
}

RoadCost path_find(PathFinder *finder, const Snap *from, const Snap *to, RoadPoints *line) {
    const RoadMap *map = finder->map;
    Side *up = &finder->sides[UPWARD], *down = &finder->sides[DOWNWARD];
    climb_side(map, up, from, UPWARD);
    climb_side(map, down, to, DOWNWARD);
    RoadCost least = snaps_direct_cost(map, from, to);
    int32_t top = -1;
    for (int32_t i = 0; i < up->steps.count; i++) {
        int32_t rank = up->climb.ranks.items[i];
        RoadCost cost =
            climb_has(&down->climb, rank)
                ? road_cost_add(up->steps.items[i].cost, down->steps.items[climb_index(&down->climb, rank)].cost)
                : ROAD_NEVER;
        top = cost < least ? rank : top;
        least = LESSER(least, cost);
    }
    if (top < 0 && least < ROAD_NEVER)
        add_points(map, 2 * from->link + (to->share < from->share), from, to, line);
    if (top < 0)
        return least;
    finder->ranks.count = 0;
    add_points(map, 2 * from->link + unpack_up_to(finder, climb_index(&up->climb, top)), from, NULL, line);
    for (int32_t i = climb_index(&down->climb, top); down->steps.items[i].lower >= 0; i = down->steps.items[i].lower)
        unpack(finder, down->climb.ranks.items[i], down->climb.ranks.items[down->steps.items[i].lower],
               down->steps.items[i].middle);
    for (int64_t i = 0; i < finder->ranks.count; i++)
        add_points(map, road_map_original(map, map->vertex_at.items[finder->ranks.items[i]]), NULL,
                   i + 1 == finder->ranks.count ? to : NULL, line);
    return least;
}

/* The point between the two that lies farthest from the straight line, if that is past the tolerance; or -1. */
static int64_t farthest_between(const RoadPoint *points, int64_t first, int64_t last, double tolerance_m) {
    double squeeze = road_point_squeeze(points[first]), most = pow(tolerance_m / METRES_A_MICRODEGREE, 2);
    double east = (points[last].lon - points[first].lon) * squeeze, north = points[last].lat - points[first].lat;
    int64_t farthest = -1;
    for (int64_t i = first + 1; i < last; i++) {
        double to_east = (points[i].lon - points[first].lon) * squeeze, to_north = points[i].lat - points[first].lat;
        double along = fmin(fmax((east * to_east + north * to_north) / fmax(east * east + north * north, 1e-9), 0), 1);
        double square = pow(to_east - east * along, 2) + pow(to_north - north * along, 2);
        farthest = square > most ? i : farthest;
        most = fmax(most, square);
    }
    return farthest;
}

void path_simplify(RoadPoints *line, int64_t first, double tolerance_m) {
    if (line->count - first < 3)
        return;
    Indices ends = {0};
    LIST_ADD(ends, (int32_t)line->count - 1);
    for (line->count = first + 1; ends.count > 0;) {
        int64_t farthest = farthest_between(line->items, first, ends.items[ends.count - 1], tolerance_m);
        if (farthest >= 0)
            LIST_ADD(ends, (int32_t)farthest);
        else
            line->items[line->count++] = line->items[first = ends.items[--ends.count]];
    }
    free(ends.items);
}
