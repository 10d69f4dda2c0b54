#include "api/problem/problem_reader.h"

#include <stdlib.h>

#include "api/json/tree.h"
#include "api/problem/calendar_reader.h"
#include "api/problem/method_limits.h"
#include "api/problem/options_reader.h"
#include "api/problem/pin_reader.h"
#include "api/problem/place_reader.h"
#include "api/problem/present_reader.h"
#include "api/problem/previous_reader.h"
#include "api/problem/sampler_reader.h"
#include "api/problem/travel_reader.h"
#include "api/text/dates.h"
#include "solver/rules/loads.h"
#include "solver/rules/today.h"

static void read_sampler(PlaceReader *reader, Field field, int index, const bool *closed_dates) {
    Object object = object_open(field);
    place_read(reader, &object, problem_home(reader->problem, index), "depot", reader->input->sampler_by_id);
    reader->problem->samplers[index] = sampler_read(&object, reader->horizon, closed_dates);
    Field end = object_field(&object, "end"), skills = object_field(&object, "skills");
    Node home = problem_home(reader->problem, index);
    reader->problem->samplers[index].end = end.json ? waypoint_read(reader, end, home) : home;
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

static void read_own_laboratory(PlaceReader *reader, Field field, int index) {
    Object object = {.field = field};
    Field laboratory = object_field(&object, "laboratory");
    const char *id = field_id(laboratory, reader->input->ids);
    Node node = reader->problem->samplers[index].laboratory = input_find_place(reader->input, id);
    if (id && node < reader->problem->site_count)
        field_error(laboratory, "names \"%s\", which is not in laboratories; add it there, or leave this out", id);
}

static void read_horizon(PlaceReader *reader, Object *object) {
    Problem *problem = reader->problem;
    int date = field_date(field_required(object_field(object, "start_date"), "the first date to plan"), NO_DATE);
    problem->start_date = date != NO_DATE ? date : 0;
    problem->days =
        field_int(field_required(object_field(object, "days"), "the number of days to plan"), 1, MAX_DAYS, 1);
    problem->lookahead_days = MIN(reader->input->options.lookahead_days, MAX_DAYS - problem->days);
    reader->horizon = (Horizon){problem->start_date, problem->days + problem->lookahead_days, date != NO_DATE};

    Field zone = object_field(object, "time_zone");
    const char *name = field_string(zone);
    reader->input->zone = time_zone_open(name ? name : "UTC");
    if (!reader->input->zone)
        field_error(zone, "is not a known time zone; give an IANA name such as Europe/London");
}

static int count_with(const json_t *list, const char *key) {
    int count = 0;
    for (size_t i = 0; i < MIN(json_array_size(list), MAX_SAMPLERS); i++)
        count += tree_get(json_array_get(list, i), key) != NULL;
    return count;
}

Input *input_read_object(Document *document, Object *object) {
    Field samplers = field_required(object_field(object, "samplers"), "at least one sampler");
    Field locations = object_field(object, "locations"), requests = object_field(object, "requests");
    Field laboratories = object_field(object, "laboratories");
    if (json_is_array(samplers.json) && json_array_size(samplers.json) == 0)
        field_error(samplers, "is empty; give at least one sampler");
    int sampler_count = field_length(samplers, MAX_SAMPLERS), location_count = field_length(locations, MAX_SITES);
    int location_sites = locations_count_sites(locations, location_count),
        site_count = location_sites + field_length(requests, MAX_SITES);
    Field present = object_field(object, "present");
    Problem *problem =
        problem_new(site_count, field_length(laboratories, MAX_LABORATORIES), sampler_count,
                    count_with(samplers.json, "end") + count_with(json_object_get(present.json, "tours"), "position"));
    g_autoptr(Input) input = input_new(object->field.json, problem);
    g_autoptr(GHashTable) holders = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    PlaceReader reader = {.input = input, .problem = problem, .holders = holders};
    input->options = options_read(object_field(object, "options"));
    read_horizon(&reader, object);
    bool *closed_dates = dates_read(object_field(object, "closed_dates"), reader.horizon);
    Field travel = object_field(object, "travel");
    reader.travel = travel_read(travel, document, &problem->travel);
    for (int i = 0; i < sampler_count; i++)
        read_sampler(&reader, field_item(&samplers, i), i, closed_dates);
    for (int i = 0, node = 0; node < location_sites; i++)
        node += site_read(&reader, field_item(&locations, i), node, false);
    for (Node node = location_sites; node < site_count; node++)
        site_read(&reader, field_item(&requests, node - location_sites), node, true);
    for (int i = 0; i < problem->laboratory_count; i++)
        laboratory_read(&reader, field_item(&laboratories, i), i);
    for (int i = 0; i < sampler_count; i++)
        read_own_laboratory(&reader, field_item(&samplers, i), i);
    present_read(&reader, present);
    pins_read(input, object_field(object, "pins"));
    problem->balance_within = input->options.balance ? input->options.balance_within : -1;
    travel_check_extent(&reader.travel, travel);
    previous_read(input, object_field(object, "previous"));
    object_close(object);
    free(closed_dates);
    if (object->field.errors->count > 0)
        return NULL;
    problem_prepare(problem);
    if (problem->present)
        today_prepare(problem);
    input->travel = reader.travel.choice;
    input->travel.model = problem->travel.model;
    if (!travel_awaits_roads(&problem->travel))
        loads_prepare(problem);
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
