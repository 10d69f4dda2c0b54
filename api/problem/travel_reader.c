#include "api/problem/travel_reader.h"

#include "api/problem/sampler_reader.h"
#include <math.h>
#include <string.h>

#define FARTHEST_COORDINATE 1e12

#define USUAL_SNAP_M 5000
static const char *const MODEL_POSITIONS[] = {"lat and lon", "x and y", "index", "lat and lon", "lat and lon"};

/* Each parameter belongs to one model, and so can stand for it. */
static Field model_parameter(TravelReader *reader, Object *object, const char *key, TravelModel owner) {
    Field field = object_field(object, key);
    if (!field.json || reader->is_unknown)
        return field;
    if (!reader->is_settled)
        reader->travel->model = owner;
    reader->is_settled = true;
    if (reader->travel->model != owner)
        field_error(field, "belongs to travel model %s, not %s; change the model or leave %s out",
                    TRAVEL_MODEL_NAMES[owner], TRAVEL_MODEL_NAMES[reader->travel->model], key);
    return field;
}

static int32_t *take_matrix(Field field, Matrix *matrix) {
    if (field.json && !json_is_array(field.json))
        field_error(field, "must be an array of rows, each an array of numbers");
    else if (json_array_size(field.json) > 0)
        field_error(field, "could not be read; write its key once, without escapes");
    return g_steal_pointer(&matrix->cells);
}

static void read_road_parameters(TravelReader *reader, Object *object) {
    Field profile = model_parameter(reader, object, "profile", TRAVEL_OSRM);
    TravelModel owner = reader->travel->model == TRAVEL_OSRM ? TRAVEL_OSRM : TRAVEL_ROADS;
    reader->choice.profile = field_string(
        owner == TRAVEL_OSRM ? field_required(profile, "the name under which the operator configured a server")
                             : profile);
    reader->choice.factor = field_number(model_parameter(reader, object, "factor", owner), 0.1, MOST_TRAVEL_FACTOR, 1);
    reader->choice.max_snap_m =
        field_number(model_parameter(reader, object, "max_snap_m", owner), 0, 1e8, USUAL_SNAP_M);
    reader->choice.is_named = reader->is_settled;
}

TravelReader travel_read(Field field, Document *document, Travel *travel) {
    TravelReader reader = {.travel = travel, .low = {INFINITY, INFINITY}, .high = {-INFINITY, -INFINITY}};
    Object object = object_open(field);
    Field model_field = object_field(&object, "model");
    int model = field_choice(model_field, TRAVEL_MODEL_NAMES, -1);
    reader.is_settled = model >= 0;
    reader.is_unknown = model < 0 && model_field.json;
    travel->model = (TravelModel)MAX(model, 0);
    travel->detour = field_number(model_parameter(&reader, &object, "detour", TRAVEL_GEODESIC), 0.01, 100, 1.3);
    travel->speed_kmh = field_number(model_parameter(&reader, &object, "speed_kmh", TRAVEL_GEODESIC), 0.01, 10000, 50);
    travel->scale = field_number(model_parameter(&reader, &object, "scale", TRAVEL_PLANAR), 1e-9, 1e9, 1);
    Field durations = model_parameter(&reader, &object, "durations_s", TRAVEL_MATRIX);
    Field distances = model_parameter(&reader, &object, "distances_m", TRAVEL_MATRIX);
    if (travel->model == TRAVEL_MATRIX)
        field_required(durations, "a square matrix of seconds");
    travel->side = document->durations.side;
    travel->durations_s = take_matrix(durations, &document->durations);
    travel->distances_m = take_matrix(distances, &document->distances);
    if (travel->durations_s && travel->distances_m && document->distances.side != travel->side)
        field_error(distances, "has %d rows, but durations_s has %d; make them the same size", document->distances.side,
                    travel->side);
    read_road_parameters(&reader, &object);
    object_close(&object);
    return reader;
}

static void check_kind(TravelReader *reader, Field field, TravelModel kind) {
    if (reader->is_unknown)
        return;
    if (!reader->is_settled && kind == TRAVEL_MATRIX) {
        field_error(field, "has an index, but there is no matrix; give travel.model \"matrix\" and travel.durations_s");
        reader->is_unknown = true;
        return;
    }
    if (!reader->is_settled)
        reader->travel->model = kind;
    reader->is_settled = true;
    TravelModel model = reader->travel->model;
    if (kind != (travel_awaits_roads(reader->travel) ? TRAVEL_GEODESIC : model))
        field_error(field, "has %s, but travel is %s; give every position %s", MODEL_POSITIONS[kind],
                    TRAVEL_MODEL_NAMES[model], MODEL_POSITIONS[model]);
}

Position position_read(TravelReader *reader, Field field) {
    Position position = {0};
    Object object = object_open(field_required(field, "a position, such as {\"lat\": 54.6, \"lon\": -5.9}"));
    Field lat = object_field(&object, "lat"), lon = object_field(&object, "lon");
    Field x = object_field(&object, "x"), y = object_field(&object, "y"), index = object_field(&object, "index");
    bool on_globe = lat.json || lon.json, on_plane = x.json || y.json;
    if (on_globe) {
        position.y = field_number(field_required(lat, "the latitude in degrees"), -90, 90, 0);
        position.x = field_number(field_required(lon, "the longitude in degrees"), -180, 180, 0);
    } else if (on_plane) {
        position.x = field_number(field_required(x, "both x and y"), -FARTHEST_COORDINATE, FARTHEST_COORDINATE, 0);
        position.y = field_number(field_required(y, "both x and y"), -FARTHEST_COORDINATE, FARTHEST_COORDINATE, 0);
        reader->low[0] = fmin(reader->low[0], position.x);
        reader->high[0] = fmax(reader->high[0], position.x);
        reader->low[1] = fmin(reader->low[1], position.y);
        reader->high[1] = fmax(reader->high[1], position.y);
    }
    position.has_coordinates = on_globe || on_plane;
    position.index = field_int(index, 0, (reader->travel->side > 0 ? reader->travel->side : MAX_MATRIX_SIDE) - 1, 0);
    if (on_plane && (on_globe || index.json))
        field_error(field, "mixes kinds of position; give lat and lon, or x and y, or index");
    else if (position.has_coordinates || index.json)
        check_kind(reader, field, index.json ? TRAVEL_MATRIX : on_plane ? TRAVEL_PLANAR : TRAVEL_GEODESIC);
    else if (object.field.json)
        field_error(field, "is no position; give lat and lon, or x and y, or index");
    object_close(&object);
    return position;
}

void travel_check_extent(const TravelReader *reader, Field field) {
    if (reader->travel->model != TRAVEL_PLANAR || reader->low[0] > reader->high[0])
        return;
    double across = hypot(reader->high[0] - reader->low[0], reader->high[1] - reader->low[1]) * reader->travel->scale;
    if (across > MAX_LEG_S)
        field_error((Field){.parent = &field, .key = "scale", .errors = field.errors},
                    "puts the positions %.0f s apart, past the limit of %d s for a leg; give a smaller scale", across,
                    MAX_LEG_S);
}
