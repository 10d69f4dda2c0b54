#include "api/items/position_field.h"

#include "api/items/labels.h"
#include "api/json/tree.h"

#define FARTHEST_COORDINATE 1e12

static int index_in(const json_t *source) {
    return tree_int(source, "index", NOT_GIVEN);
}

PositionRecord position_record_read(Field field) {
    if (!field.json)
        return (PositionRecord){0};
    Object object = object_open(field);
    Field lat = object_field(&object, "lat"), lon = object_field(&object, "lon");
    Field x = object_field(&object, "x"), y = object_field(&object, "y"), index = object_field(&object, "index");
    PositionRecord position = {.has_index = index.json != NULL,
                               .is_on_globe = lat.json || lon.json,
                               .is_on_plane = x.json || y.json,
                               .index = index.json ? index_in(field.json) : 0,
                               .source = object.field.json};
    if (position.is_on_globe) {
        position.y = field_number(field_required(lat, "the latitude in degrees"), -90, 90, 0);
        position.x = field_number(field_required(lon, "the longitude in degrees"), -180, 180, 0);
    } else if (position.is_on_plane) {
        position.x = field_number(field_required(x, "both x and y"), -FARTHEST_COORDINATE, FARTHEST_COORDINATE, 0);
        position.y = field_number(field_required(y, "both x and y"), -FARTHEST_COORDINATE, FARTHEST_COORDINATE, 0);
    }
    if (position.is_on_plane && (position.is_on_globe || position.has_index))
        field_error(field, "mixes kinds of position; give lat and lon, or x and y, or index");
    else if (position.is_on_globe || position.is_on_plane || position.has_index)
        position.is_given = true;
    else if (object.field.json)
        field_error(field, NO_POSITION);
    object_close(&object);
    return position;
}

static void put_coordinate(GString *out, const char *key, const json_t *given, double value) {
    if (json_is_number(given) && json_number_value(given) == value)
        put_tree(out, key, given);
    else
        put_real(out, key, value);
}

static void put_member(GString *out, const char *key, const json_t *given, const PositionRecord *position) {
    bool is_index = g_str_equal(key, "index");
    if (is_index && position->has_index && position->index != index_in(position->source))
        put_integer(out, key, position->index);
    else if (is_index && !position->has_index && !json_is_null(given))
        return;
    else if (json_is_number(given) && (g_str_equal(key, "lat") || g_str_equal(key, "y")))
        put_coordinate(out, key, given, position->y);
    else if (json_is_number(given) && (g_str_equal(key, "lon") || g_str_equal(key, "x")))
        put_coordinate(out, key, given, position->x);
    else
        put_tree(out, key, given);
}

void put_position(GString *out, const char *key, const PositionRecord *position) {
    if (!position->is_given)
        return;
    put_open(out, key, '{');
    if (position->source) {
        const char *member;
        json_t *given;
        json_object_foreach(position->source, member, given) put_member(out, member, given, position);
    } else if (position->is_on_globe) {
        put_real(out, "lat", position->y);
        put_real(out, "lon", position->x);
    } else if (position->is_on_plane) {
        put_real(out, "x", position->x);
        put_real(out, "y", position->y);
    }
    if (position->has_index && !json_object_get(position->source, "index"))
        put_integer(out, "index", position->index);
    put_close(out, '}');
}

static void read_position(const Reading *reading G_GNUC_UNUSED, const FieldRow *row G_GNUC_UNUSED, Field field,
                          void *member) {
    *(PositionRecord *)member = position_record_read(field);
}

static bool position_is_set(const FieldRow *row G_GNUC_UNUSED, const void *member) {
    return ((const PositionRecord *)member)->is_given;
}

static void write_position(GString *out, const FieldRow *row, const void *member) {
    put_position(out, row->key, member);
}

const FieldType POSITION_FIELD = {"position", sizeof(PositionRecord), read_position, position_is_set, write_position};
