#include "api/items/place_fields.h"

#include "api/items/field_types.h"
#include "api/items/hours_field.h"
#include "api/items/position_field.h"
#include "api/items/rule_fields.h"
#include "api/items/span_fields.h"
#include "api/text/dates.h"

enum { MOST_DEMAND = 1000000000 };

#define WHEN "When it can be visited"
#define NEEDS "What it needs"
#define SERVICE_HEADINGS "service servicetime serviceduration visittime visitduration timeonsite duration"

/* Every place has these. */
static const FieldRow OPENING_ROWS[] = {
    {"hours", &HOURS_FIELD, MEMBER(PlaceRecord, hours), FEATURE_OPENING_HOURS, .is_inherited = true,
     .label = "Opening hours, such as Mon-Thu 08:00-16:00; Fri 08:00-12:00",
     .headings = "hours openinghours openingtimes accesshours"},
    {"finish_in_hours", &FLAG_FIELD, MEMBER(PlaceRecord, finish_in_hours), FEATURE_BASIC, .is_inherited = true,
     .label = "Finish before it closes", .headings = "finishinhours finishwithinhours"},
};
static const FieldTable OPENING_FIELDS = {ROWS(OPENING_ROWS)};

/* A location and a request have these. */
static const FieldRow ACCESS_ROWS[] = {
    {"weekdays", &WEEKDAYS_FIELD, MEMBER(PlaceRecord, closed.weekdays), FEATURE_CLOSURES, .is_inherited = true,
     .label = "Open on", .section = WHEN, .headings = "weekdays workingdays workdays opendays accessdays"},
    {"closures", &LIST_FIELD, MEMBER(PlaceRecord, closed.spans), FEATURE_CLOSURES, .most = MOST_DATES,
     .table = &SPAN_FIELDS, .is_inherited = true, .label = "Closures", .section = WHEN, .noun = "closure"},
    {"samplers", &NAMES_FIELD, MEMBER(PlaceRecord, samplers), FEATURE_QUALIFICATIONS, .most = 2 * MAX_SAMPLERS,
     .if_empty = "list at least one sampler, or leave samplers out for any", .is_inherited = true,
     .label = "Only these samplers, by id", .section = NEEDS, .headings = "samplers allowedsamplers"},
};
static const FieldTable ACCESS_FIELDS = {ROWS(ACCESS_ROWS)};

/* A location, a duty and a request have these. */
static const FieldRow NEEDS_ROWS[] = {
    {"priority", &INTEGER_FIELD, MEMBER(NeedsRecord, priority), FEATURE_BASIC, .least = 1, .most = 100,
     .label = "Priority, 1 to 100", .section = NEEDS, .headings = "priority"},
    {"skills", &NAMES_FIELD, MEMBER(NeedsRecord, skills), FEATURE_QUALIFICATIONS, .most = MOST_SKILLS,
     .is_inherited = true, .label = "Skills needed, with commas between", .section = NEEDS,
     .headings = "skills skill requiredskills qualifications"},
    {"demand", &INTEGER_FIELD, MEMBER(NeedsRecord, demand), FEATURE_CAPACITIES, .most = MOST_DEMAND,
     .is_inherited = true, .label = "Bottles", .section = NEEDS, .headings = "demand bottles"},
    {"holding_s", &INTEGER_FIELD, MEMBER(NeedsRecord, holding_s), FEATURE_HOLDING_TIMES, .least = 1,
     .most = LONGEST_DURATION_S, .is_inherited = true, .label = "Hours to reach the laboratory", .section = NEEDS,
     .term = "holding time", .unit_s = HOUR_S, .headings = "holding holdingtime holdtime"},
};
static const FieldTable NEEDS_FIELDS = {ROWS(NEEDS_ROWS)};

static const FieldRow DUTY_ROWS[] = {
    {"id", &ID_FIELD, MEMBER(DutyRecord, identity.id), FEATURE_BASIC, .required = "an id, such as bacteria",
     .label = "Duty"},
    {"service_s", &INTEGER_FIELD, MEMBER(DutyRecord, service_s), FEATURE_BASIC, .most = LONGEST_DURATION_S,
     .label = "Extra minutes", .unit_s = MINUTE_S},
    {.table = &NEEDS_FIELDS, MEMBER(DutyRecord, needs)},
    {.table = &SEASONS_FIELDS, MEMBER(DutyRecord, rule)},
    {.table = &RULE_FIELDS, MEMBER(DutyRecord, rule), .is_dependent = true},
    {"next_rule", &OBJECT_FIELD, MEMBER(DutyRecord, next), FEATURE_NEXT_RULES, .table = &NEXT_RULE_FIELDS},
};

static void finish_duty(const Reading *reading, Object *object, void *record) {
    rule_record_read(reading, object, &((DutyRecord *)record)->rule);
}

const FieldTable DUTY_FIELDS = {ROWS(DUTY_ROWS), ITEM(DutyRecord), .finish = finish_duty};

static const FieldRow LOCATION_ROWS[] = {
    {"id", &ID_FIELD, MEMBER(LocationRecord, identity.id), FEATURE_BASIC, .required = "a unique id",
     .headings = "id " SITE_ID_HEADINGS " assetid code ref reference " SITE_HEADINGS},
    {"position", &POSITION_FIELD, MEMBER(LocationRecord, place.position), FEATURE_BASIC, .required = POSITION_WANTED},
    {"service_s", &INTEGER_FIELD, MEMBER(LocationRecord, place.service_s), FEATURE_BASIC, .most = LONGEST_DURATION_S,
     .label = "Minutes on site", .term = "time on site", .unit_s = MINUTE_S, .headings = SERVICE_HEADINGS},
    {.table = &OPENING_FIELDS, MEMBER(LocationRecord, place), .section = WHEN},
    {.table = &ACCESS_FIELDS, MEMBER(LocationRecord, place)},
    {.table = &NEEDS_FIELDS, MEMBER(LocationRecord, place.needs)},
    {"duties", &LIST_FIELD, MEMBER(LocationRecord, duties), FEATURE_DUTIES, .most = MAX_DUTIES, .table = &DUTY_FIELDS,
     .if_empty = "list at least one duty, or leave duties out and give the location a rule",
     .label = "Or duties, each with its own rule", .noun = "duty"},
    {.table = &SEASONS_FIELDS, MEMBER(LocationRecord, rule)},
    {.table = &RULE_FIELDS, MEMBER(LocationRecord, rule), .is_dependent = true},
    {"next_rule", &OBJECT_FIELD, MEMBER(LocationRecord, next), FEATURE_NEXT_RULES, .table = &NEXT_RULE_FIELDS},
};

static void refuse_repeated_duties(Field list, const LocationRecord *location) {
    for (int i = 0; i < location->duties.count; i++) {
        const DutyRecord *duty = &location->duties.items[i];
        Field item = field_item(&list, i);
        if (duty->identity.id && location_duty(location, duty->identity.id) != duty)
            field_error(field_member(&item, "id"), "repeats the id \"%s\"; give each of a location's duties its own",
                        duty->identity.id);
    }
}

static void finish_location(const Reading *reading, Object *object, void *record) {
    LocationRecord *location = record;
    Field duties = object_field(object, "duties");
    if (!duties.json)
        rule_record_read(reading, object, &location->rule);
    if (location->duties.count == 0)
        return;
    for (FieldWalk walk = {.table = &RULE_FIELDS}; field_walk_next(&walk);) {
        Field own = object_field(object, walk.row->key);
        if (own.json)
            field_error(own, "cannot go with duties, which each have their own rule; move it into a duty");
    }
    if (location->next.is_given)
        field_error(object_field(object, "next_rule"), "cannot go with duties; move it into a duty");
    refuse_repeated_duties(duties, location);
}

const FieldTable LOCATION_FIELDS = {ROWS(LOCATION_ROWS), ITEM(LocationRecord), .finish = finish_location};

static const FieldRow REQUEST_ROWS[] = {
    {"id", &ID_FIELD, MEMBER(RequestRecord, identity.id), FEATURE_BASIC, .required = "a unique id"},
    {"position", &POSITION_FIELD, MEMBER(RequestRecord, place.position), FEATURE_BASIC, .is_inherited = true},
    {"service_s", &INTEGER_FIELD, MEMBER(RequestRecord, place.service_s), FEATURE_BASIC, .most = LONGEST_DURATION_S,
     .is_inherited = true},
    {.table = &OPENING_FIELDS, MEMBER(RequestRecord, place)},
    {.table = &ACCESS_FIELDS, MEMBER(RequestRecord, place)},
    {.table = &NEEDS_FIELDS, MEMBER(RequestRecord, place.needs)},
    {"earliest", &DATE_FIELD, MEMBER(RequestRecord, earliest), FEATURE_BASIC},
    {"due", &DATE_FIELD, MEMBER(RequestRecord, due), FEATURE_BASIC},
};

static void finish_request(const Reading *reading, Object *object, void *record) {
    const RequestRecord *request = record;
    if (!reading->may_lack_position)
        field_required(object_field(object, "position"), POSITION_WANTED);
    if (request->due != NO_DATE && request->due < request->earliest)
        field_error(object_field(object, "due"), "is before earliest (%s); swap them",
                    date_text(request->earliest).text);
}

const FieldTable REQUEST_FIELDS = {ROWS(REQUEST_ROWS), ITEM(RequestRecord), .finish = finish_request};

static const FieldRow LABORATORY_ROWS[] = {
    {"id", &ID_FIELD, MEMBER(LaboratoryRecord, identity.id), FEATURE_BASIC, .required = "a unique id",
     .headings = "id laboratoryid labid code ref laboratory lab"},
    {"position", &POSITION_FIELD, MEMBER(LaboratoryRecord, place.position), FEATURE_BASIC, .required = POSITION_WANTED},
    {"service_s", &INTEGER_FIELD, MEMBER(LaboratoryRecord, place.service_s), FEATURE_BASIC, .most = LONGEST_DURATION_S,
     .label = "Minutes to hand over", .unit_s = MINUTE_S, .headings = SERVICE_HEADINGS},
    {.table = &OPENING_FIELDS, MEMBER(LaboratoryRecord, place)},
};

const FieldTable LABORATORY_FIELDS = {ROWS(LABORATORY_ROWS), ITEM(LaboratoryRecord)};
