#include "solver/model/travel.h"

#include <math.h>
#include <stdlib.h>

#define EARTH_RADIUS_M 6371008.8
/* Up to this half chord (1,275 km) the arcsine series below is good to 1e-12 of its value. */
#define SERIES_REACH 0.1

static double seconds_per_metre(const Travel *travel) {
    return travel->detour / (travel->speed_kmh / 3.6);
}

static Seconds rounded_leg(double seconds) {
    double rounded = floor(seconds + 0.5);
    return rounded <= MAX_LEG_S ? (Seconds)rounded : NO_ROAD;
}

double travel_great_circle_m(const Position *a, const Position *b) {
    double latitude_a = a->y * (M_PI / 180), latitude_b = b->y * (M_PI / 180);
    double north = sin((latitude_b - latitude_a) / 2), east = sin((b->x - a->x) * (M_PI / 180) / 2);
    double haversine = north * north + cos(latitude_a) * cos(latitude_b) * (east * east);
    return 2 * EARTH_RADIUS_M * asin(fmin(1, sqrt(haversine)));
}

Seconds travel_by_definition(const Problem *problem, Node from, Node to) {
    const Travel *travel = &problem->travel;
    const Position *a = &problem->places[from].position, *b = &problem->places[to].position;
    if (travel->model == TRAVEL_MATRIX)
        return travel->durations_s[(int64_t)a->index * travel->side + b->index];
    if (travel->model == TRAVEL_PLANAR)
        return rounded_leg(hypot(a->x - b->x, a->y - b->y) * travel->scale);
    return rounded_leg(travel_great_circle_m(a, b) * seconds_per_metre(travel));
}

/* One formula for both coordinate models: seconds = factor * chord * (1 + a series in chord^2 * curvature). */
typedef struct {
    double factor, curvature;
} ChordScale;

static ChordScale chord_scale(const Travel *travel) {
    if (travel->model == TRAVEL_PLANAR)
        return (ChordScale){travel->scale, 0};
    return (ChordScale){EARTH_RADIUS_M * seconds_per_metre(travel), 0.25};
}

/* Returns -1 wherever its rounding could differ from the definition's. Free of branches, so that loops vectorise. */
static inline Seconds chord_seconds(ChordScale scale, double dx, double dy, double dz) {
    double square = dx * dx + dy * dy + dz * dz, h = square * scale.curvature;
    double series = 1 + h * (1.0 / 6 + h * (3.0 / 40 + h * (15.0 / 336 + h * (105.0 / 3456))));
    double shifted = sqrt(square) * scale.factor * series + 0.5;
    shifted = shifted < MAX_LEG_S ? shifted : MAX_LEG_S;
    shifted = h < SERIES_REACH * SERIES_REACH ? shifted : 1;
    double doubt = 1e-6 + shifted * 1e-10;
    Seconds low = (Seconds)(shifted - doubt), high = (Seconds)(shifted + doubt);
    return low == high ? low : -1;
}

Seconds travel_seconds(const Problem *problem, Node from, Node to) {
    if (problem->travel.model == TRAVEL_MATRIX)
        return travel_by_definition(problem, from, to);
    const double *a = problem->places[from].position.vector, *b = problem->places[to].position.vector;
    Seconds seconds = chord_seconds(chord_scale(&problem->travel), a[0] - b[0], a[1] - b[1], a[2] - b[2]);
    return seconds >= 0 ? seconds : travel_by_definition(problem, from, to);
}

void travel_batch_fill(TravelBatch *batch, const Problem *problem, const Node *nodes, int count) {
    if (count > batch->capacity) {
        travel_batch_release(batch);
        batch->capacity = count;
        batch->nodes = NEW_ARRAY(Node, count);
        batch->indices = NEW_ARRAY(int, count);
        for (int axis = 0; axis < 3; axis++)
            batch->vectors[axis] = NEW_ARRAY(double, count);
    }
    batch->problem = problem;
    batch->count = count;
    for (int i = 0; i < count; i++) {
        batch->nodes[i] = nodes ? nodes[i] : i;
        const Position *position = &problem->places[batch->nodes[i]].position;
        batch->indices[i] = position->index;
        for (int axis = 0; axis < 3; axis++)
            batch->vectors[axis][i] = position->vector[axis];
    }
}

void travel_batch_from(const TravelBatch *batch, Node from, Seconds *restrict seconds) {
    const Problem *problem = batch->problem;
    const Position *origin = &problem->places[from].position;
    int count = batch->count;
    if (problem->travel.model == TRAVEL_MATRIX) {
        const Seconds *row = problem->travel.durations_s + (int64_t)origin->index * problem->travel.side;
        for (int i = 0; i < count; i++)
            seconds[i] = row[batch->indices[i]];
        return;
    }
    ChordScale scale = chord_scale(&problem->travel);
    const double *xs = batch->vectors[0], *ys = batch->vectors[1], *zs = batch->vectors[2];
    double x = origin->vector[0], y = origin->vector[1], z = origin->vector[2];
    for (int i = 0; i < count; i++)
        seconds[i] = chord_seconds(scale, x - xs[i], y - ys[i], z - zs[i]);
    for (int i = 0; i < count; i++)
        if (seconds[i] < 0)
            seconds[i] = travel_by_definition(problem, from, batch->nodes[i]);
}

void travel_batch_to(const TravelBatch *batch, Node to, Seconds *seconds) {
    const Travel *travel = &batch->problem->travel;
    if (!travel->asymmetric) {
        travel_batch_from(batch, to, seconds);
        return;
    }
    const Seconds *column = travel->durations_s + batch->problem->places[to].position.index;
    for (int i = 0; i < batch->count; i++)
        seconds[i] = column[(int64_t)batch->indices[i] * travel->side];
}

void travel_batch_release(TravelBatch *batch) {
    free(batch->nodes);
    free(batch->indices);
    for (int axis = 0; axis < 3; axis++)
        free(batch->vectors[axis]);
    *batch = (TravelBatch){0};
}
