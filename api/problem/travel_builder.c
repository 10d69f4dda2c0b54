#include "api/problem/travel_builder.h"

#include <math.h>

#include "api/items/position_field.h"

static const char *const MODEL_POSITIONS[] = {"lat and lon", "x and y", "index", "lat and lon", "lat and lon"};

void travel_start(Builder *builder) {
    const TravelRecord *record = &builder->records->travel;
    builder->problem->travel = (Travel){.model = record->model,
                                        .detour = record->detour,
                                        .speed_kmh = record->speed_kmh,
                                        .scale = record->scale,
                                        .side = record->side,
                                        .durations_s = record->durations_s,
                                        .distances_m = record->distances_m,
                                        .is_borrowed = true};
    builder->is_model_settled = record->is_named;
    builder->is_model_unknown = record->is_unknown;
    for (int axis = 0; axis < 2; axis++) {
        builder->low[axis] = INFINITY;
        builder->high[axis] = -INFINITY;
    }
}

static TravelModel model_suited_by(const PositionRecord *record) {
    if (record->has_index)
        return TRAVEL_MATRIX;
    return record->is_on_plane ? TRAVEL_PLANAR : TRAVEL_GEODESIC;
}

static void check_model(Builder *builder, Field field, TravelModel suited) {
    Travel *travel = &builder->problem->travel;
    if (builder->is_model_unknown)
        return;
    if (!builder->is_model_settled && suited == TRAVEL_MATRIX) {
        field_error(field, "has an index, but there is no matrix; give travel.model \"matrix\" and travel.durations_s");
        builder->is_model_unknown = true;
        return;
    }
    if (!builder->is_model_settled)
        travel->model = suited;
    builder->is_model_settled = true;
    if (suited != (travel_awaits_roads(travel) ? TRAVEL_GEODESIC : travel->model))
        field_error(field, "has %s, but travel is %s; give every position %s", MODEL_POSITIONS[suited],
                    TRAVEL_MODEL_NAMES[travel->model], MODEL_POSITIONS[travel->model]);
}

static int matrix_row(const Builder *builder, const PositionRecord *record, Field field) {
    int side = builder->problem->travel.side > 0 ? builder->problem->travel.side : MAX_MATRIX_SIDE;
    if (!record->has_index)
        return 0;
    if (record->index >= 0 && record->index < side)
        return record->index;
    /* The error quotes what was given. */
    g_autoptr(json_t) number = json_integer(record->index);
    field.json = record->source;
    Field index = field_member(&field, "index");
    if (record->index != NOT_GIVEN || !index.json)
        index.json = number;
    return field_int(index, 0, side - 1, 0);
}

void position_build(Builder *builder, const PositionRecord *record, Field field, Node node) {
    bool has_coordinates = record->is_on_globe || record->is_on_plane;
    builder->input->positions[node] = *record;
    builder->problem->places[node].position = (Position){.x = record->x,
                                                         .y = record->y,
                                                         .has_coordinates = has_coordinates,
                                                         .index = matrix_row(builder, record, field)};
    if (record->is_on_plane && !record->is_on_globe) {
        double point[] = {record->x, record->y};
        for (int axis = 0; axis < 2; axis++) {
            builder->low[axis] = fmin(builder->low[axis], point[axis]);
            builder->high[axis] = fmax(builder->high[axis], point[axis]);
        }
    }
    if (record->is_given && (has_coordinates || record->has_index))
        check_model(builder, field, model_suited_by(record));
    else if (record->is_given)
        field_error(field, NO_POSITION);
    else if (!builder->had_errors)
        field_error(field, "is missing; give " POSITION_WANTED);
}

Node waypoint_build(Builder *builder, const PositionRecord *record, Field field, Node home) {
    Problem *problem = builder->problem;
    g_assert(builder->waypoints_built < problem->waypoint_count);
    Node node = problem_home(problem, problem->sampler_count) + builder->waypoints_built++;
    problem->places[node].id = problem->places[home].id;
    position_build(builder, record, field, node);
    return node;
}

void travel_finish(Builder *builder) {
    const TravelRecord *record = &builder->records->travel;
    const Travel *travel = &builder->problem->travel;
    builder->input->travel = (TravelChoice){.model = travel->model,
                                            .is_named = record->is_named,
                                            .profile = record->profile,
                                            .factor = record->factor,
                                            .max_snap_m = record->max_snap_m};
    if (travel->model != TRAVEL_PLANAR || builder->low[0] > builder->high[0])
        return;
    double across_s = hypot(builder->high[0] - builder->low[0], builder->high[1] - builder->low[1]) * travel->scale;
    Field field = field_member(&builder->root, "travel");
    if (across_s > MAX_LEG_S)
        field_error(field_member(&field, "scale"),
                    "puts the positions %.0f s apart, past the limit of %d s for a leg; give a smaller scale", across_s,
                    MAX_LEG_S);
}
