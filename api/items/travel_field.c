#include "api/items/travel_field.h"

#include "api/items/field_types.h"
#include "api/items/labels.h"

const char *const TRAVEL_MODEL_NAMES[] = {"geodesic", "planar", "matrix", "osrm", "roads", NULL};

static const TravelRecord USUAL = {.detour = 1.3, .speed_kmh = 50, .scale = 1, .factor = 1, .max_snap_m = 5000};

/* Each parameter belongs to one model, and so can stand for it. */
static Field model_parameter(TravelRecord *travel, Object *object, const char *key, TravelModel owner) {
    Field field = object_field(object, key);
    if (!field.json || travel->is_unknown)
        return field;
    if (!travel->is_named)
        travel->model = owner;
    travel->is_named = true;
    if (travel->model != owner)
        field_error(field, "belongs to travel model %s, not %s; change the model or leave %s out",
                    TRAVEL_MODEL_NAMES[owner], TRAVEL_MODEL_NAMES[travel->model], key);
    return field;
}

static int32_t *take_matrix(Arena *arena, Field field, Matrix *matrix) {
    if (field.json && !json_is_array(field.json))
        field_error(field, "must be an array of rows, each an array of numbers");
    else if (json_array_size(field.json) > 0)
        field_error(field, "could not be read; write its key once, without escapes");
    return arena_adopt(arena, g_steal_pointer(&matrix->cells), free);
}

static void read_matrices(const Reading *reading, Object *object, TravelRecord *travel) {
    Document *document = reading->document;
    Field durations = model_parameter(travel, object, "durations_s", TRAVEL_MATRIX);
    Field distances = model_parameter(travel, object, "distances_m", TRAVEL_MATRIX);
    if (travel->model == TRAVEL_MATRIX)
        field_required(durations, "a square matrix of seconds");
    travel->has_matrix = durations.json != NULL;
    travel->side = document->durations.side;
    travel->durations_s = take_matrix(reading->arena, durations, &document->durations);
    travel->distances_m = take_matrix(reading->arena, distances, &document->distances);
    if (travel->durations_s && travel->distances_m && document->distances.side != travel->side)
        field_error(distances, "has %d rows, but durations_s has %d; make them the same size", document->distances.side,
                    travel->side);
}

static void read_road_parameters(Object *object, TravelRecord *travel) {
    Field profile = model_parameter(travel, object, "profile", TRAVEL_OSRM);
    TravelModel owner = travel->model == TRAVEL_OSRM ? TRAVEL_OSRM : TRAVEL_ROADS;
    if (owner == TRAVEL_OSRM)
        field_required(profile, "the name under which the operator configured a server");
    travel->profile = field_string(profile);
    travel->factor =
        field_number(model_parameter(travel, object, "factor", owner), 0.1, MOST_TRAVEL_FACTOR, USUAL.factor);
    Field max_snap = model_parameter(travel, object, "max_snap_m", owner);
    travel->has_max_snap = max_snap.json != NULL;
    travel->max_snap_m = field_number(max_snap, 0, 1e8, USUAL.max_snap_m);
}

static void read_travel(const Reading *reading, const FieldRow *row G_GNUC_UNUSED, Field field, void *member) {
    g_assert(reading->document);
    TravelRecord *travel = member;
    Object object = object_open(field);
    Field named = object_field(&object, "model");
    int model = field_choice(named, TRAVEL_MODEL_NAMES, NOT_GIVEN);
    *travel = (TravelRecord){.is_named = model != NOT_GIVEN,
                             .is_unknown = model == NOT_GIVEN && named.json,
                             .model = model != NOT_GIVEN ? (TravelModel)model : TRAVEL_GEODESIC,
                             .source = object.field.json};
    travel->detour = field_number(model_parameter(travel, &object, "detour", TRAVEL_GEODESIC), 0.01, 100, USUAL.detour);
    travel->speed_kmh =
        field_number(model_parameter(travel, &object, "speed_kmh", TRAVEL_GEODESIC), 0.01, 10000, USUAL.speed_kmh);
    travel->scale = field_number(model_parameter(travel, &object, "scale", TRAVEL_PLANAR), 1e-9, 1e9, USUAL.scale);
    read_matrices(reading, &object, travel);
    read_road_parameters(&object, travel);
    object_close(&object);
}

static bool travel_is_set(const FieldRow *row G_GNUC_UNUSED, const void *member) {
    const TravelRecord *travel = member;
    return travel->is_named || travel->source;
}

static void put_unusual(GString *out, const char *key, double value, double usual) {
    if (value != usual)
        put_real(out, key, value);
}

static void write_travel(GString *out, const FieldRow *row, const void *member) {
    const TravelRecord *travel = member;
    put_open(out, row->key, '{');
    if (travel->is_named)
        put_string(out, "model", TRAVEL_MODEL_NAMES[travel->model]);
    put_unusual(out, "detour", travel->detour, USUAL.detour);
    put_unusual(out, "speed_kmh", travel->speed_kmh, USUAL.speed_kmh);
    put_unusual(out, "scale", travel->scale, USUAL.scale);
    if (travel->durations_s)
        put_cells(out, "durations_s", &(Matrix){travel->durations_s, travel->side});
    if (travel->distances_m)
        put_cells(out, "distances_m", &(Matrix){travel->distances_m, travel->side});
    if (travel->profile)
        put_string(out, "profile", travel->profile);
    put_unusual(out, "factor", travel->factor, USUAL.factor);
    if (travel->has_max_snap)
        put_real(out, "max_snap_m", travel->max_snap_m);
    put_source_labels(out, travel->source);
    put_close(out, '}');
}

const FieldType TRAVEL_FIELD = {"travel", sizeof(TravelRecord), read_travel, travel_is_set, write_travel};
