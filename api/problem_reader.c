#include "api/problem_reader.h"

#include <stdlib.h>

#include "api/calendar_reader.h"
#include "api/dates.h"
#include "api/options_reader.h"
#include "api/previous_reader.h"
#include "api/travel_reader.h"

enum { LONGEST_SERVICE_S = 100000000, LONGEST_GAP_DAYS = 100000, DEFAULT_START_S = 8 * 3600 };

typedef struct {
    Input *input;
    Problem *problem;
    Horizon horizon;
    bool has_start_date;
    TravelReader travel;
    bool *closed_dates;
} Reader;

static void read_place(Reader *reader, Object *object, Node node, const char *position_key, GHashTable *by_id) {
    Place *place = &reader->problem->places[node];
    reader->input->place_source[node] = object->field.json;
    Field id = field_required(object_field(object, "id"), "a unique id");
    place->id = field_id(id, reader->input->ids);
    if (place->id && g_hash_table_contains(by_id, place->id))
        field_error(id, "repeats the id \"%s\"; give each its own", place->id);
    else if (place->id)
        g_hash_table_insert(by_id, (char *)place->id, place);
    place->position = position_read(&reader->travel, object_field(object, position_key));
}

static void read_stop_place(Reader *reader, Object *object, Node node) {
    read_place(reader, object, node, "position", reader->input->place_by_id);
    reader->problem->places[node].service_s = field_int(object_field(object, "service_s"), 0, LONGEST_SERVICE_S, 0);
    object_refuse(object, "hours");
}

static void read_sampler(Reader *reader, Field field, int index) {
    static const char *const unbuilt[] = {"latest_end", "break", "skills", "capacity", "laboratory"};
    Object object = object_open(field);
    read_place(reader, &object, problem_home(reader->problem, index), "depot", reader->input->sampler_by_id);
    Sampler *sampler = &reader->problem->samplers[index];
    sampler->tour_limit_s = field_integer(object_field(&object, "tour_limit_s"), 1, NO_TOUR_LIMIT, NO_TOUR_LIMIT);
    sampler->earliest_start_s = field_clock(object_field(&object, "earliest_start"), DEFAULT_START_S);
    sampler->away = days_off_read(&object, "absences", reader->horizon, reader->closed_dates);
    for (int i = 0; i < COUNT_OF(unbuilt); i++)
        object_refuse(&object, unbuilt[i]);
    object_close(&object);
}

static RevisitRule read_rule(const Reader *reader, Object *object) {
    RevisitRule rule = {.last_visit = -1};
    Field gap = field_required(object_field(object, "max_gap_days"), "the most days from one visit to the next");
    rule.max_gap_days = field_int(gap, 1, LONGEST_GAP_DAYS, 1);
    Field last_visit = object_field(object, "last_visit");
    int date = field_date(last_visit, NO_DATE);
    if (date == NO_DATE || !reader->has_start_date)
        return rule;
    rule.last_visit = date - reader->horizon.start_date;
    if (rule.last_visit >= 0)
        field_error(last_visit, "must be before start_date (%s); give an earlier visit, or start the plan after it",
                    date_text(reader->horizon.start_date).text);
    return rule;
}

static void read_location(Reader *reader, Field field, Node node) {
    static const char *const unbuilt[] = {
        "skills",      "samplers",          "demand",      "holding_s",    "min_gap_days",
        "visits_done", "visits_per_period", "period_days", "period_start", "patterns"};
    Object object = object_open(field);
    read_stop_place(reader, &object, node);
    Site *site = &reader->problem->sites[node];
    site->rule = read_rule(reader, &object);
    site->priority = field_int(object_field(&object, "priority"), 1, 100, 1);
    site->closed = days_off_read(&object, "closures", reader->horizon, NULL);
    for (int i = 0; i < COUNT_OF(unbuilt); i++)
        object_refuse(&object, unbuilt[i]);
    object_close(&object);
}

static void read_laboratory(Reader *reader, Field field, int index) {
    Object object = object_open(field);
    read_stop_place(reader, &object, problem_laboratory(reader->problem, index));
    object_close(&object);
}

static void read_horizon(Reader *reader, Object *object) {
    Problem *problem = reader->problem;
    int date = field_date(field_required(object_field(object, "start_date"), "the first date to plan"), NO_DATE);
    reader->has_start_date = date != NO_DATE;
    problem->start_date = reader->has_start_date ? date : 0;
    problem->days =
        field_int(field_required(object_field(object, "days"), "the number of days to plan"), 1, MAX_DAYS, 1);
    reader->horizon = (Horizon){problem->start_date, problem->days};
    reader->closed_dates = dates_read(object_field(object, "closed_dates"), reader->horizon);
    Field zone = object_field(object, "time_zone");
    const char *name = field_string(zone);
    reader->input->zone = time_zone_open(name ? name : "UTC");
    if (!reader->input->zone)
        field_error(zone, "is not a known time zone; give an IANA name such as Europe/London");
}

static Input *input_new(json_t *source, Problem *problem) {
    Input *input = g_new0(Input, 1);
    input->problem = problem;
    input->source = json_incref(source);
    input->place_source = NEW_ARRAY(json_t *, problem_place_count(problem));
    input->ids = g_string_chunk_new(4096);
    input->place_by_id = g_hash_table_new(g_str_hash, g_str_equal);
    input->sampler_by_id = g_hash_table_new(g_str_hash, g_str_equal);
    return input;
}

Input *input_read(Document *document, Field field) {
    Object object = object_open(field_required(field, "a problem"));
    Field samplers = field_required(object_field(&object, "samplers"), "at least one sampler");
    Field locations = object_field(&object, "locations"), laboratories = object_field(&object, "laboratories");
    if (json_is_array(samplers.json) && json_array_size(samplers.json) == 0)
        field_error(samplers, "is empty; give at least one sampler");
    int sampler_count = field_length(samplers, MAX_SAMPLERS), location_count = field_length(locations, MAX_SITES);
    Problem *problem = problem_new(location_count, field_length(laboratories, MAX_LABORATORIES), sampler_count);
    g_autoptr(Input) input = input_new(field.json, problem);
    Reader reader = {.input = input, .problem = problem};
    input->options = options_read(object_field(&object, "options"));
    read_horizon(&reader, &object);
    Field travel = object_field(&object, "travel");
    reader.travel = travel_read(travel, document, &problem->travel);
    for (int i = 0; i < sampler_count; i++)
        read_sampler(&reader, field_item(&samplers, i), i);
    for (int i = 0; i < location_count; i++)
        read_location(&reader, field_item(&locations, i), i);
    for (int i = 0; i < problem->laboratory_count; i++)
        read_laboratory(&reader, field_item(&laboratories, i), i);
    travel_check_extent(&reader.travel, travel);
    object_refuse(&object, "requests");
    previous_read(input, object_field(&object, "previous"));
    object_close(&object);
    free(reader.closed_dates);
    if (field.errors->count > 0)
        return NULL;
    problem_prepare(problem);
    return g_steal_pointer(&input);
}

Input *input_parse(GBytes *bytes, Errors *errors) {
    g_auto(Document) document = {0};
    if (!document_parse(&document, bytes, errors))
        return NULL;
    return input_read(&document, field_root(document.root, errors));
}

void input_free(Input *input) {
    if (!input)
        return;
    problem_free(input->problem);
    if (input->zone)
        g_time_zone_unref(input->zone);
    json_decref(input->source);
    free(input->place_source);
    g_string_chunk_free(input->ids);
    g_hash_table_unref(input->place_by_id);
    g_hash_table_unref(input->sampler_by_id);
    g_free(input);
}

Node input_find_place(const Input *input, const char *id) {
    const Place *place = id ? g_hash_table_lookup(input->place_by_id, id) : NULL;
    return place ? (Node)(place - input->problem->places) : NO_NODE;
}

int input_find_sampler(const Input *input, const char *id) {
    const Place *home = id ? g_hash_table_lookup(input->sampler_by_id, id) : NULL;
    return home ? (int)(home - input->problem->places) - problem_home(input->problem, 0) : -1;
}
