#include "api/items/problem_fields.h"

#include "api/items/field_types.h"
#include "api/items/labels.h"
#include "api/items/options.h"
#include "api/items/place_fields.h"
#include "api/items/present_fields.h"
#include "api/items/sampler_fields.h"
#include "api/items/tour_reader.h"
#include "api/items/tour_writer.h"
#include "api/items/travel_field.h"

const FieldTable *const ITEM_FIELDS[] = {[ITEM_SAMPLER] = &SAMPLER_FIELDS,
                                         [ITEM_LOCATION] = &LOCATION_FIELDS,
                                         [ITEM_LABORATORY] = &LABORATORY_FIELDS,
                                         [ITEM_REQUEST] = &REQUEST_FIELDS};

static const FieldRow PIN_ROWS[] = {
    {"id", &ID_FIELD, MEMBER(PinRecord, place), FEATURE_BASIC, .required = "the id of a location or request"},
    {"sampler", &ID_FIELD, MEMBER(PinRecord, sampler), FEATURE_BASIC},
    {"duty", &ID_FIELD, MEMBER(PinRecord, duty), FEATURE_BASIC},
    {"date", &DATE_FIELD, MEMBER(PinRecord, date), FEATURE_BASIC, .required = "the date of the visit"},
    {"instead_of", &DATE_FIELD, MEMBER(PinRecord, instead_of), FEATURE_BASIC, .term = "the visit to move"},
};
static const FieldTable PIN_FIELDS = {ROWS(PIN_ROWS), RECORD(PinRecord)};

static void read_options(const Reading *reading G_GNUC_UNUSED, const FieldRow *row G_GNUC_UNUSED, Field field,
                         void *member) {
    OptionsRecord *options = member;
    *options = options_record_read(field);
    options->source = json_is_object(field.json) ? field.json : NULL;
}

static bool options_are_set(const FieldRow *row G_GNUC_UNUSED, const void *member) {
    const OptionsRecord *options = member;
    for (int i = 0; i < OPTION_SPEC_COUNT; i++)
        if (options_has(options, OPTION_SPECS[i].key))
            return true;
    return options->source != NULL;
}

static void write_options(GString *out, const FieldRow *row, const void *member) {
    const OptionsRecord *options = member;
    put_open(out, row->key, '{');
    put_option_members(out, options);
    put_source_labels(out, options->source);
    put_close(out, '}');
}

static const FieldType OPTIONS_FIELD = {"options", sizeof(OptionsRecord), read_options, options_are_set, write_options};

/* The object is not closed: a whole roster may be given, and most of it is not read. */
static void read_previous(const Reading *reading, const FieldRow *row G_GNUC_UNUSED, Field field, void *record) {
    ProblemRecord *problem = record;
    Object object = object_open(field);
    Field tours = field_required(object_field(&object, "tours"), "the tours of the roster being re-planned");
    problem->has_previous = object.field.json != NULL;
    problem->previous = planned_tours_read(reading->arena, tours);
    problem->lookahead = planned_tours_read(reading->arena, object_field(&object, "lookahead"));
}

static bool previous_is_set(const FieldRow *row G_GNUC_UNUSED, const void *record) {
    return ((const ProblemRecord *)record)->has_previous;
}

static void write_previous(GString *out, const FieldRow *row, const void *record) {
    const ProblemRecord *problem = record;
    put_open(out, row->key, '{');
    put_planned_tours(out, "tours", problem->previous);
    if (problem->lookahead.count > 0)
        put_planned_tours(out, "lookahead", problem->lookahead);
    put_close(out, '}');
}

/* It fills several members, so its row stands for the whole record. */
static const FieldType PREVIOUS_FIELD = {"previous", 0, read_previous, previous_is_set, write_previous};

static const FieldRow PROBLEM_ROWS[] = {
    {"samplers", &LIST_FIELD, MEMBER(ProblemRecord, samplers), FEATURE_BASIC, .most = MAX_SAMPLERS,
     .table = &SAMPLER_FIELDS, .if_empty = "give " SAMPLERS_WANTED},
    {"locations", &LIST_FIELD, MEMBER(ProblemRecord, locations), FEATURE_BASIC, .most = MAX_SITES,
     .table = &LOCATION_FIELDS},
    {"requests", &LIST_FIELD, MEMBER(ProblemRecord, requests), FEATURE_BASIC, .most = MAX_SITES,
     .table = &REQUEST_FIELDS},
    {"laboratories", &LIST_FIELD, MEMBER(ProblemRecord, laboratories), FEATURE_BASIC, .most = MAX_LABORATORIES,
     .table = &LABORATORY_FIELDS},
    {"present", &PRESENT_FIELD, MEMBER(ProblemRecord, present), FEATURE_PRESENT, .table = &PRESENT_FIELDS},
    {"options", &OPTIONS_FIELD, MEMBER(ProblemRecord, options), FEATURE_BASIC},
    {"start_date", &DATE_FIELD, MEMBER(ProblemRecord, start_date), FEATURE_BASIC},
    {"days", &INTEGER_FIELD, MEMBER(ProblemRecord, days), FEATURE_BASIC, .least = 1, .most = MAX_DAYS},
    {"time_zone", &TEXT_FIELD, MEMBER(ProblemRecord, time_zone), FEATURE_BASIC},
    {"closed_dates", &DATES_FIELD, MEMBER(ProblemRecord, closed_dates), FEATURE_BASIC, .most = MOST_DATES,
     .term = "holidays"},
    {"travel", &TRAVEL_FIELD, MEMBER(ProblemRecord, travel), FEATURE_BASIC},
    {"pins", &LIST_FIELD, MEMBER(ProblemRecord, pins), FEATURE_PINS, .most = MAX_SITES, .table = &PIN_FIELDS},
    {"previous", &PREVIOUS_FIELD, .feature = FEATURE_PRICED_CHANGES},
};

const FieldTable PROBLEM_FIELDS = {ROWS(PROBLEM_ROWS), ITEM(ProblemRecord)};
