#include "solver/construction/hull.h"

#include <stdlib.h>

#include "solver/model/travel.h"

typedef struct {
    double x, y;
    Node node;
} Corner;

static int compare_corners(const void *left, const void *right) {
    const Corner *a = left, *b = right;
    return a->x != b->x   ? (a->x > b->x) - (a->x < b->x)
           : a->y != b->y ? (a->y > b->y) - (a->y < b->y)
                          : b->node - a->node;
}

static bool turns_left(const Corner *a, const Corner *b, const Corner *c) {
    return (b->x - a->x) * (c->y - a->y) > (b->y - a->y) * (c->x - a->x);
}

/* Andrew's monotone chain. `hull` needs room for twice `count`. */
static int find_hull(Corner *points, int count, Corner *hull) {
    qsort(points, (size_t)count, sizeof *points, compare_corners);
    int size = 0;
    for (int side = 0; side < 2; side++) {
        for (int i = 0, base = size; i < count; i++) {
            const Corner *next = &points[side == 0 ? i : count - 1 - i];
            while (size >= base + 2 && !turns_left(&hull[size - 2], &hull[size - 1], next))
                size--;
            hull[size++] = *next;
        }
        size--;
    }
    return size;
}

int hull_order(const Problem *problem, Node home, Node *sites, int count) {
    Corner *points = NEW_ARRAY(Corner, count + 1), *hull = NEW_ARRAY(Corner, 2 * count + 2);
    for (int i = 0; i <= count; i++) {
        Node node = i < count ? sites[i] : home;
        points[i] = (Corner){problem->places[node].position.x, problem->places[node].position.y, node};
    }
    int size = find_hull(points, count + 1, hull), first = 0, kept = 0;
    Cost least = COST_NEVER;
    for (int i = 0; i < size; i++) {
        Node before = hull[(i + size - 1) % size].node, after = hull[i].node;
        Cost added = after == home ? -COST_NEVER
                                   : (Cost)travel_seconds(problem, before, home) +
                                         travel_seconds(problem, home, after) - travel_seconds(problem, before, after);
        first = added < least ? i : first;
        least = LESSER(least, added);
    }
    for (int i = 0; i < size; i++)
        if (hull[(first + i) % size].node != home)
            sites[kept++] = hull[(first + i) % size].node;
    free(points);
    free(hull);
    return kept;
}
