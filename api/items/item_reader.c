#include "api/items/item_reader.h"

#include "api/items/field_types.h"
#include "api/items/labels.h"
#include "api/items/place_fields.h"
#include "api/items/sampler_fields.h"
#include "api/json/tree.h"

static void read_item(Arena *arena, Field field, const FieldTable *table, void *record) {
    arena_keep_json(arena, field.json);
    Object object = object_open(field);
    record_read(&(Reading){.arena = arena}, table, &object, record);
}

SamplerRecord sampler_record_read(Arena *arena, Field field) {
    SamplerRecord sampler;
    read_item(arena, field, &SAMPLER_FIELDS, &sampler);
    return sampler;
}

LocationRecord location_record_read(Arena *arena, Field field) {
    LocationRecord location;
    read_item(arena, field, &LOCATION_FIELDS, &location);
    return location;
}

LaboratoryRecord laboratory_record_read(Arena *arena, Field field) {
    LaboratoryRecord laboratory;
    read_item(arena, field, &LABORATORY_FIELDS, &laboratory);
    return laboratory;
}

RequestRecord request_record_read(Arena *arena, Field field) {
    RequestRecord request;
    read_item(arena, field, &REQUEST_FIELDS, &request);
    return request;
}

static Names read_distinct_duties(Arena *arena, Field list) {
    int count = field_length(list, MAX_DUTIES);
    Names duties = {.items = arena_alloc(arena, count, sizeof(char *))};
    for (int i = 0; i < count; i++) {
        const char *id = field_borrow_id(field_item(&list, i), arena);
        if (id && !names_hold(duties, id))
            duties.items[duties.count++] = id;
    }
    return duties;
}

RequestRecord area_request_read(Arena *arena, Field field) {
    arena_keep_json(arena, field.json);
    Object object = object_open(field);
    bool has_location = object_field(&object, "location").json != NULL;
    Names duties = has_location ? read_distinct_duties(arena, object_field(&object, "duties")) : (Names){0};
    RequestRecord request;
    record_read(&(Reading){.arena = arena, .may_lack_position = has_location}, &REQUEST_FIELDS, &object, &request);
    request.location = has_location ? arena_text(arena, tree_id(field.json, "location").text) : NULL;
    request.duties = duties;
    return request;
}

/* A sum is held to what the field allows, so that the request can be written and read again. */
static int sum_within(const char *key, int first, int second) {
    return (int)MIN((int64_t)first + second, field_find(&REQUEST_FIELDS, key).row->most);
}

static void add_duty(Arena *arena, PlaceRecord *place, const DutyRecord *duty) {
    NeedsRecord *needs = &place->needs;
    place->service_s = sum_within("service_s", place->service_s, duty->service_s);
    needs->demand = sum_within("demand", needs->demand, duty->needs.demand);
    if (duty->needs.holding_s > 0 && (needs->holding_s == 0 || duty->needs.holding_s < needs->holding_s))
        needs->holding_s = duty->needs.holding_s;
    needs->skills.capacity = 0;
    ARRAY_EACH (skill, duty->needs.skills)
        if (!names_hold(needs->skills, *skill))
            ARRAY_ADD(arena, needs->skills, *skill);
    needs->skills.capacity = 0;
}

/* It tells the sampler where the request is, and what for. */
static json_t *labels_at(const RequestRecord *request, const LocationRecord *location) {
    json_t *given_id = tree_get(location->identity.source, "id");
    json_t *id = given_id ? json_incref(given_id) : json_string(location->identity.id);
    json_t *meta = json_pack("{soss*}", "location", id, "location_name", location->identity.name);
    json_t *given_duties = tree_get(request->identity.source, "duties");
    if (given_duties && json_array_size(given_duties) == (size_t)request->duties.count)
        json_object_set(meta, "duties", given_duties);
    else
        ARRAY_EACH (duty, request->duties)
            json_array_append_new(tree_list(meta, "duties"), json_string(*duty));
    return json_pack("{so}", "meta", meta);
}

RequestRecord request_at_location(Arena *arena, const RequestRecord *request, const LocationRecord *location) {
    RequestRecord offered = {.place = location->place}, placed = *request;
    ARRAY_EACH (id, request->duties) {
        const DutyRecord *duty = location_duty(location, *id);
        if (duty)
            add_duty(arena, &offered.place, duty);
    }
    for (FieldWalk walk = {.table = &REQUEST_FIELDS}; field_walk_next(&walk);) {
        /* Only the source shows that a default, such as a service_s of 0, was given on purpose. */
        bool is_own = field_is_set(&walk, request) || tree_get(request->identity.source, walk.row->key);
        if (walk.row->is_inherited && !is_own)
            memcpy((char *)&placed + walk.offset, (const char *)&offered + walk.offset, walk.row->size);
    }
    if (!placed.identity.name)
        placed.identity.name = location->identity.name;
    if (!identity_meta(&placed.identity)) {
        g_autoptr(json_t) labels = labels_at(request, location);
        identity_take_labels(arena, &placed.identity, labels);
    }
    return placed;
}

SamplerRecord sampler_of_tour(Arena *arena, const TourRecord *tour) {
    g_auto(Errors) ignored = {0};
    SamplerRecord sampler = sampler_record_read(arena, field_root(NULL, &ignored));
    g_autoptr(json_t) labels = json_pack("{sO*sO*}", "name", tree_get(tour->source, "sampler_name"), "meta",
                                         tree_get(tour->source, "sampler_meta"));
    identity_take_labels(arena, &sampler.identity, labels);
    sampler.identity.id = tour->sampler;
    sampler.depot = tour->depot;
    sampler.end = tour->end;
    return sampler;
}
