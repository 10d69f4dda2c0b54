#include "api/items/present_fields.h"

#include "api/items/field_types.h"
#include "api/items/position_field.h"
#include "api/items/tour_reader.h"
#include "api/items/tour_writer.h"

static void read_stops(const Reading *reading, const FieldRow *row G_GNUC_UNUSED, Field field, void *member) {
    *(StopRecords *)member = stop_records_read(reading->arena, field);
}

static void write_stops(GString *out, const FieldRow *row, const void *member) {
    put_open(out, row->key, '[');
    ARRAY_EACH (stop, *(const StopRecords *)member)
        put_settled_stop(out, stop);
    put_close(out, ']');
}

static const FieldType STOPS_FIELD = {"stops", sizeof(StopRecords), read_stops, list_is_set, write_stops};

static const FieldRow OUTING_ROWS[] = {
    {"sampler", &ID_FIELD, MEMBER(OutingRecord, sampler), FEATURE_BASIC, .required = "a sampler's id"},
    {"stops", &STOPS_FIELD, MEMBER(OutingRecord, stops), FEATURE_BASIC},
    {"depart_s", &INTEGER_FIELD, MEMBER(OutingRecord, depart_s), FEATURE_BASIC, .most = LATEST_PRESENT_S,
     .fallback = NO_TIME},
    {"return_s", &INTEGER_FIELD, MEMBER(OutingRecord, return_s), FEATURE_BASIC, .most = LATEST_TIME_S,
     .fallback = NO_TIME},
    {"position", &POSITION_FIELD, MEMBER(OutingRecord, position), FEATURE_BASIC},
    {"home_s", &INTEGER_FIELD, MEMBER(OutingRecord, home_s), FEATURE_BASIC, .most = LATEST_PRESENT_S,
     .fallback = NO_TIME},
};

static void finish_outing(const Reading *reading G_GNUC_UNUSED, Object *object, void *record) {
    if (((const OutingRecord *)record)->stops.count > 0)
        field_required(object_field(object, "depart_s"), "when the tour left");
}

static const FieldTable OUTING_FIELDS = {ROWS(OUTING_ROWS), RECORD(OutingRecord), .finish = finish_outing};

static const FieldRow VISIT_NAME_ROWS[] = {
    {"id", &ID_FIELD, MEMBER(VisitName, id), FEATURE_BASIC, .required = "the location's id"},
    {"duty", &ID_FIELD, MEMBER(VisitName, duty), FEATURE_BASIC},
};
static const FieldTable VISIT_NAME_FIELDS = {ROWS(VISIT_NAME_ROWS), RECORD(VisitName)};

/* An item is an id, or {id, duty}. */
static void read_visit_names(const Reading *reading, const FieldRow *row, Field field, void *member) {
    VisitNames *names = member;
    list_start(reading, row, field, sizeof *names->items, names);
    for (int i = 0; i < names->count; i++) {
        Field item = field_item(&field, i);
        if (json_is_object(item.json)) {
            Object object = object_open(item);
            record_read(reading, &VISIT_NAME_FIELDS, &object, &names->items[i]);
        } else {
            names->items[i].id = field_borrow_id(item, reading->arena);
        }
    }
}

static void write_visit_names(GString *out, const FieldRow *row, const void *member) {
    put_open(out, row->key, '[');
    ARRAY_EACH (name, *(const VisitNames *)member) {
        if (name->duty || name->source)
            put_record(out, NULL, &VISIT_NAME_FIELDS, name);
        else
            put_string(out, NULL, name->id);
    }
    put_close(out, ']');
}

static const FieldType VISIT_NAMES_FIELD = {"visits", sizeof(VisitNames), read_visit_names, list_is_set,
                                            write_visit_names};

static const FieldRow PRESENT_ROWS[] = {
    {"time_s", &INTEGER_FIELD, MEMBER(PresentRecord, time_s), FEATURE_BASIC, .most = LATEST_PRESENT_S,
     .required = "the seconds since the first day's midnight"},
    {"tours", &LIST_FIELD, MEMBER(PresentRecord, tours), FEATURE_BASIC, .most = MAX_SAMPLERS, .table = &OUTING_FIELDS},
    {"done", &VISIT_NAMES_FIELD, MEMBER(PresentRecord, done), FEATURE_BASIC, .most = G_MAXINT},
    {"missed", &VISIT_NAMES_FIELD, MEMBER(PresentRecord, missed), FEATURE_BASIC, .most = G_MAXINT},
};
const FieldTable PRESENT_FIELDS = {ROWS(PRESENT_ROWS), RECORD(PresentRecord)};

static void read_present(const Reading *reading, const FieldRow *row G_GNUC_UNUSED, Field field, void *member) {
    PresentRecord **present = member;
    Object object = object_open(field);
    *present = object.field.json ? ARENA_NEW(reading->arena, PresentRecord) : NULL;
    if (*present)
        record_read(reading, &PRESENT_FIELDS, &object, *present);
}

static bool present_is_set(const FieldRow *row G_GNUC_UNUSED, const void *member) {
    return *(PresentRecord *const *)member != NULL;
}

static void write_present(GString *out, const FieldRow *row, const void *member) {
    put_record(out, row->key, &PRESENT_FIELDS, *(PresentRecord *const *)member);
}

const FieldType PRESENT_FIELD = {"present", sizeof(PresentRecord *), read_present, present_is_set, write_present};
