#include "api/problem/problem_reader.h"

#include <stdlib.h>

#include "api/problem/calendar_reader.h"
#include "api/problem/method_limits.h"
#include "api/problem/options_reader.h"
#include "api/problem/present_reader.h"
#include "api/problem/previous_reader.h"
#include "api/problem/rule_reader.h"
#include "api/problem/sampler_reader.h"
#include "api/problem/travel_reader.h"
#include "api/text/dates.h"
#include "solver/rules/today.h"

enum { LONGEST_SERVICE_S = 100000000, MOST_DEMAND = 1000000000, MOST_SKILLS = 1000 };

typedef struct {
    Input *input;
    Problem *problem;
    Horizon horizon;
    TravelReader travel;
    bool *closed_dates;
    GHashTable *holders; /* by skill: whether each sampler has it */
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
    hours_read(object_field(object, "hours"), &reader->problem->places[node]);
}

static void read_sampler(Reader *reader, Field field, int index) {
    Object object = object_open(field);
    read_place(reader, &object, problem_home(reader->problem, index), "depot", reader->input->sampler_by_id);
    reader->problem->samplers[index] = sampler_read(&object, reader->horizon, reader->closed_dates);
    Field skills = object_field(&object, "skills");
    for (int i = 0, count = field_length(skills, MOST_SKILLS); i < count; i++) {
        const char *skill = field_id(field_item(&skills, i), reader->input->ids);
        if (skill && !g_hash_table_contains(reader->holders, skill))
            g_hash_table_insert(reader->holders, (char *)skill, g_new0(bool, MAX_SAMPLERS));
        if (skill)
            ((bool *)g_hash_table_lookup(reader->holders, skill))[index] = true;
    }
    object_field(&object, "laboratory"); /* read once the laboratories are known */
    object_close(&object);
}

static void read_own_laboratory(Reader *reader, Field field, int index) {
    Object object = {.field = field};
    Field laboratory = object_field(&object, "laboratory");
    const char *id = field_id(laboratory, reader->input->ids);
    Node node = reader->problem->samplers[index].laboratory = input_find_place(reader->input, id);
    if (id && node < reader->problem->site_count)
        field_error(laboratory, "names \"%s\", which is not in laboratories; add it there, or leave this out", id);
}

/* A skill that nobody has is no error: the location falls short, and says why. */
static bool *read_barred(Reader *reader, Object *object) {
    Field skills = object_field(object, "skills"), samplers = object_field(object, "samplers");
    int skill_count = field_length(skills, MOST_SKILLS), listed = field_length(samplers, 2 * MAX_SAMPLERS);
    if (json_is_array(samplers.json) && json_array_size(samplers.json) == 0)
        field_error(samplers, "is empty; list at least one sampler, or leave samplers out for any");
    if (skill_count == 0 && listed == 0)
        return NULL;
    bool *barred = NEW_ARRAY(bool, reader->problem->sampler_count);
    memset(barred, listed > 0, (size_t)reader->problem->sampler_count);
    for (int i = 0; i < listed; i++) {
        const char *id = field_id(field_item(&samplers, i), reader->input->ids);
        int sampler = input_find_sampler(reader->input, id);
        if (sampler >= 0)
            barred[sampler] = false;
        else if (id)
            field_error(field_item(&samplers, i), "names \"%s\", which is not in samplers; correct or remove it", id);
    }
    for (int i = 0; i < skill_count; i++) {
        const char *skill = field_id(field_item(&skills, i), reader->input->ids);
        const bool *holders = skill ? g_hash_table_lookup(reader->holders, skill) : NULL;
        for (int sampler = 0; sampler < reader->problem->sampler_count; sampler++)
            barred[sampler] |= !holders || !holders[sampler];
    }
    return barred;
}

static void read_site(Reader *reader, Field field, Node node, bool is_request) {
    Object object = object_open(field);
    read_stop_place(reader, &object, node);
    Site *site = &reader->problem->sites[node];
    site->rule = (is_request ? request_rule_read : location_rule_read)(&object, reader->horizon);
    site->rule.cut = reader->problem->lookahead_days > 0 ? reader->problem->days : 0;
    site->priority = field_int(object_field(&object, "priority"), 1, 100, 1);
    site->closed = days_off_read(&object, "closures", reader->horizon, NULL);
    site->closures =
        spans_read(json_object_get(field.json, "closures"), reader->horizon.start_date, &site->closure_count);
    site->barred = read_barred(reader, &object);
    site->demand = field_int(object_field(&object, "demand"), 0, MOST_DEMAND, 0);
    Field holding = object_field(&object, "holding_s");
    site->holding_s = field_int(holding, 1, LONGEST_SERVICE_S, 0);
    if (holding.json && reader->problem->laboratory_count == 0)
        field_error(holding, "is the time allowed to reach a laboratory, but there is none; add one to laboratories");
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
    problem->start_date = date != NO_DATE ? date : 0;
    problem->days =
        field_int(field_required(object_field(object, "days"), "the number of days to plan"), 1, MAX_DAYS, 1);
    problem->lookahead_days = MIN(reader->input->options.lookahead_days, MAX_DAYS - problem->days);
    reader->horizon = (Horizon){problem->start_date, problem->days + problem->lookahead_days, date != NO_DATE};
    reader->closed_dates = dates_read(object_field(object, "closed_dates"), reader->horizon);
    Field zone = object_field(object, "time_zone");
    const char *name = field_string(zone);
    reader->input->zone = time_zone_open(name ? name : "UTC");
    if (!reader->input->zone)
        field_error(zone, "is not a known time zone; give an IANA name such as Europe/London");
}

Input *input_read_object(Document *document, Object *object) {
    Field samplers = field_required(object_field(object, "samplers"), "at least one sampler");
    Field locations = object_field(object, "locations"), requests = object_field(object, "requests");
    Field laboratories = object_field(object, "laboratories");
    if (json_is_array(samplers.json) && json_array_size(samplers.json) == 0)
        field_error(samplers, "is empty; give at least one sampler");
    int sampler_count = field_length(samplers, MAX_SAMPLERS), location_count = field_length(locations, MAX_SITES);
    int site_count = location_count + field_length(requests, MAX_SITES);
    Field present = object_field(object, "present");
    Problem *problem = problem_new(site_count, field_length(laboratories, MAX_LABORATORIES), sampler_count,
                                   present_count_waypoints(present));
    g_autoptr(Input) input = input_new(object->field.json, problem);
    g_autoptr(GHashTable) holders = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    Reader reader = {.input = input, .problem = problem, .holders = holders};
    input->options = options_read(object_field(object, "options"));
    read_horizon(&reader, object);
    Field travel = object_field(object, "travel");
    reader.travel = travel_read(travel, document, &problem->travel);
    for (int i = 0; i < sampler_count; i++)
        read_sampler(&reader, field_item(&samplers, i), i);
    for (int i = 0; i < site_count; i++)
        read_site(&reader, i < location_count ? field_item(&locations, i) : field_item(&requests, i - location_count),
                  i, i >= location_count);
    for (int i = 0; i < problem->laboratory_count; i++)
        read_laboratory(&reader, field_item(&laboratories, i), i);
    for (int i = 0; i < sampler_count; i++)
        read_own_laboratory(&reader, field_item(&samplers, i), i);
    present_read(input, present, &reader.travel);
    travel_check_extent(&reader.travel, travel);
    previous_read(input, object_field(object, "previous"));
    object_close(object);
    free(reader.closed_dates);
    if (object->field.errors->count > 0)
        return NULL;
    problem_prepare(problem);
    if (problem->present)
        today_prepare(problem);
    method_check_problem(input, object);
    return object->field.errors->count == 0 ? g_steal_pointer(&input) : NULL;
}

Input *input_read(Document *document, Field field) {
    Object object = object_open(field_required(field, "a problem"));
    return input_read_object(document, &object);
}

Input *input_parse(GBytes *bytes, Errors *errors) {
    g_auto(Document) document = {0};
    if (!document_parse(&document, bytes, errors))
        return NULL;
    return input_read(&document, field_root(document.root, errors));
}

Input *input_parse_text(const char *text, Errors *errors) {
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    return input_parse(bytes, errors);
}
