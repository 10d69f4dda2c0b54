#include "api/items/tour_reader.h"

#include "api/items/labels.h"
#include "api/items/position_field.h"
#include "api/json/tree.h"

enum { MOST_STOPS = 2 * MAX_SITES };

const char *const STOP_KIND_NAMES[] = {"location", "request", "laboratory", "break", NULL};

Names loose_names_read(Arena *arena, const json_t *list) {
    g_auto(Errors) ignored = {0};
    Names names;
    ARRAY_MAKE(arena, names, (int)json_array_size(list));
    for (int i = 0; i < names.count; i++)
        names.items[i] = field_borrow_id(field_root(json_array_get(list, (size_t)i), &ignored), arena);
    return names;
}

/* A roster's positions are only there to be shown, so a wrong one is no error. */
static PositionRecord read_loose_position(const json_t *owner, const char *key) {
    g_auto(Errors) errors = {0};
    PositionRecord position = position_record_read(field_root(tree_get(owner, key), &errors));
    return errors.count == 0 ? position : (PositionRecord){0};
}

static Cost read_time(Object *object, const char *key) {
    return field_integer(field_required(object_field(object, key), "it in seconds"), -LATEST_TIME_S, LATEST_TIME_S, 0);
}

static StopKind read_kind(Object *stop, StopKind fallback) {
    Field kind = field_required(object_field(stop, "kind"), "the stop's kind");
    return (StopKind)field_choice(kind, STOP_KIND_NAMES, (int)fallback);
}

static void read_visit(Arena *arena, Object *object, StopRecord *stop) {
    stop->id = field_borrow_id(field_required(object_field(object, "id"), "the place's id"), arena);
    stop->duties = loose_names_read(arena, json_object_get(object->field.json, "duties"));
}

static StopRecord read_timed_stop(Arena *arena, Field field) {
    static const char *const outcomes[] = {"missed", NULL};
    Object object = object_open(field), home = object_open(object_field(&object, "from_home"));
    StopRecord stop = {.is_from_home = home.field.json != NULL, .source = object.field.json};
    stop.start_s = read_time(&object, "start_s");
    stop.end_s = read_time(&object, "end_s");
    stop.is_missed = field_choice(object_field(&object, "outcome"), outcomes, NOT_GIVEN) != NOT_GIVEN;
    stop.home_s = read_time(&home, "return_s");
    stop.left_home_s = read_time(&home, "depart_s");
    stop.kind = read_kind(&object, STOP_LOCATION);
    if (stop.kind == STOP_BREAK)
        return stop;
    read_visit(arena, &object, &stop);
    stop.missed_duties = loose_names_read(arena, json_object_get(stop.source, "missed_duties"));
    stop.position = read_loose_position(stop.source, "position");
    return stop;
}

StopRecords stop_records_read(Arena *arena, Field list) {
    StopRecords stops;
    ARRAY_MAKE(arena, stops, field_length(list, MOST_STOPS));
    for (int i = 0; i < stops.count; i++)
        stops.items[i] = read_timed_stop(arena, field_item(&list, i));
    return stops;
}

static TourRecord read_heading(Arena *arena, Object *object) {
    TourRecord tour = {.source = object->field.json};
    tour.date = field_date(field_required(object_field(object, "date"), "the tour's date"), NO_DATE);
    tour.sampler = field_borrow_id(field_required(object_field(object, "sampler"), "a sampler's id"), arena);
    return tour;
}

static Field stops_of(Object *tour) {
    return field_required(object_field(tour, "stops"), "the list of stops");
}

TourRecord tour_record_read(Arena *arena, Field field) {
    arena_keep_json(arena, field.json);
    Object object = object_open(field);
    TourRecord tour = read_heading(arena, &object);
    tour.depart_s = read_time(&object, "depart_s");
    tour.return_s = read_time(&object, "return_s");
    tour.duration_s = read_time(&object, "duration_s");
    tour.stops = stop_records_read(arena, stops_of(&object));
    tour.depot = read_loose_position(tour.source, "depot");
    tour.end = read_loose_position(tour.source, "end");
    return tour;
}

static StopRecords read_planned_stops(Arena *arena, Field list) {
    int count = field_length(list, MOST_STOPS);
    StopRecords stops = {.items = arena_alloc(arena, count, sizeof(StopRecord))};
    for (int i = 0; i < count; i++) {
        Object object = object_open(field_item(&list, i));
        StopKind kind = read_kind(&object, STOP_BREAK);
        if (kind != STOP_LOCATION && kind != STOP_REQUEST)
            continue;
        StopRecord *stop = &stops.items[stops.count++];
        stop->kind = kind;
        stop->source = object.field.json;
        read_visit(arena, &object, stop);
    }
    return stops;
}

TourRecords planned_tours_read(Arena *arena, Field list) {
    arena_keep_json(arena, list.json);
    TourRecords tours;
    ARRAY_MAKE(arena, tours, field_length(list, MAX_DAYS * MAX_SAMPLERS));
    for (int i = 0; i < tours.count; i++) {
        Object object = object_open(field_item(&list, i));
        tours.items[i] = read_heading(arena, &object);
        tours.items[i].stops = read_planned_stops(arena, stops_of(&object));
    }
    return tours;
}
