#include "api/problem/place_reader.h"

#include "api/json/tree.h"
#include "api/problem/rule_reader.h"
#include "solver/rules/revisit.h"

enum { LONGEST_SERVICE_S = 100000000, MOST_DEMAND = 1000000000, MOST_SITES_WITH_DUTIES = 5 * MAX_SITES };

static int count_duties(const json_t *location) {
    size_t count = json_array_size(json_object_get(location, "duties"));
    return count <= MAX_DUTIES ? (int)count : 0;
}

int locations_count_sites(Field locations, int count) {
    int sites = 0;
    for (int i = 0; i < count; i++)
        sites += MAX(count_duties(field_item(&locations, i).json), 1);
    if (sites > MOST_SITES_WITH_DUTIES)
        field_error(locations, "has %d duties in all, past the limit of %d; split it", sites, MOST_SITES_WITH_DUTIES);
    return sites > MOST_SITES_WITH_DUTIES ? 0 : sites;
}

void place_read(PlaceReader *reader, Object *object, Node node, const char *position_key, GHashTable *by_id) {
    Place *place = &reader->problem->places[node];
    reader->input->place_source[node] = object->field.json;
    Field id = field_required(object_field(object, "id"), "a unique id");
    place->id = field_id(id, reader->input->ids);
    if (place->id && g_hash_table_contains(by_id, place->id))
        field_error(id, "repeats the id \"%s\"; give each its own", place->id);
    else if (place->id)
        g_hash_table_insert(by_id, (char *)place->id, place);
    reader->input->position_source[node] = object_field(object, position_key).json;
    place->position = position_read(&reader->travel, object_field(object, position_key));
}

Node waypoint_read(PlaceReader *reader, Field position, Node home) {
    Node node = problem_home(reader->problem, reader->problem->sampler_count) + reader->waypoints_read++;
    reader->input->position_source[node] = position.json;
    reader->problem->places[node] =
        (Place){.id = reader->problem->places[home].id, .position = position_read(&reader->travel, position)};
    return node;
}

static void read_stop_place(PlaceReader *reader, Object *object, Node node) {
    place_read(reader, object, node, "position", reader->input->place_by_id);
    reader->problem->places[node].service_s = field_int(object_field(object, "service_s"), 0, LONGEST_SERVICE_S, 0);
    hours_read(object, &reader->problem->places[node]);
}

static bool *bar_nobody(const PlaceReader *reader, bool *barred) {
    return barred ? barred : NEW_ARRAY(bool, reader->problem->sampler_count);
}

static bool *bar_unlisted(PlaceReader *reader, Field samplers) {
    int listed = field_length(samplers, 2 * MAX_SAMPLERS);
    if (json_is_array(samplers.json) && json_array_size(samplers.json) == 0)
        field_error(samplers, "is empty; list at least one sampler, or leave samplers out for any");
    if (listed == 0)
        return NULL;
    bool *barred = memset(bar_nobody(reader, NULL), true, (size_t)reader->problem->sampler_count);
    for (int i = 0; i < listed; i++) {
        const char *id = field_id(field_item(&samplers, i), reader->input->ids);
        int sampler = input_find_sampler(reader->input, id);
        if (sampler >= 0)
            barred[sampler] = false;
        else if (id)
            field_error(field_item(&samplers, i), "names \"%s\", which is not in samplers; correct or remove it", id);
    }
    return barred;
}

/* A skill that nobody has is no error: the location falls short, and says why. */
static bool *bar_unskilled(PlaceReader *reader, Field skills, bool *barred) {
    for (int i = 0, count = field_length(skills, MOST_SKILLS); i < count; i++) {
        const char *skill = field_id(field_item(&skills, i), reader->input->ids);
        const bool *holders = skill ? g_hash_table_lookup(reader->holders, skill) : NULL;
        barred = bar_nobody(reader, barred);
        for (int sampler = 0; sampler < reader->problem->sampler_count; sampler++)
            barred[sampler] |= !holders || !holders[sampler];
    }
    return barred;
}

/* What a location and a duty both have. The site holds what the location has given so far. */
static void read_needs(PlaceReader *reader, Object *object, Site *site) {
    site->priority = field_int(object_field(object, "priority"), 1, 100, site->priority);
    site->barred = bar_unskilled(reader, object_field(object, "skills"), site->barred);
    site->demand = field_int(object_field(object, "demand"), 0, MOST_DEMAND, 0);
    Field holding = object_field(object, "holding_s");
    Seconds holding_s = field_int(holding, 1, LONGEST_SERVICE_S, site->holding_s);
    site->holding_s = site->holding_s > 0 ? MIN(site->holding_s, holding_s) : holding_s;
    if (holding.json && reader->problem->laboratory_count == 0)
        field_error(holding, "is the time allowed to reach a laboratory, but there is none; add one to laboratories");
}

static void finish_site(const PlaceReader *reader, const json_t *source, Site *site) {
    site->closures = spans_read(json_object_get(source, "closures"), reader->horizon.start_date, &site->closure_count);
    revisit_prepare(&site->rule, reader->problem->days, reader->problem->lookahead_days);
}

typedef struct {
    Site site;
    Seconds service_s;
} Duty;

static Duty read_duty(PlaceReader *reader, Field field, Object *location, const Site *shared) {
    Object object = object_open(field);
    Duty duty = {*shared, field_int(object_field(&object, "service_s"), 0, LONGEST_SERVICE_S, 0)};
    duty.site.duty_id =
        field_id(field_required(object_field(&object, "id"), "an id, such as bacteria"), reader->input->ids);
    duty.site.duty_position = field.index;
    if (shared->barred)
        duty.site.barred = memcpy(bar_nobody(reader, NULL), shared->barred, (size_t)reader->problem->sampler_count);
    read_needs(reader, &object, &duty.site);
    g_auto(Errors) said_already = {0};
    Field own = object_field(&object, "seasons");
    duty.site.rule = location_rule_read(
        &object, reader->horizon, own.json ? own : field_root(object_field(location, "seasons").json, &said_already));
    finish_site(reader, location->field.json, &duty.site);
    object_close(&object);
    return duty;
}

static int by_falling_frequency(const void *left, const void *right) {
    const Site *a = &((const Duty *)left)->site, *b = &((const Duty *)right)->site;
    int more = revisit_usual_visits(&b->rule, MAX_DAYS) - revisit_usual_visits(&a->rule, MAX_DAYS);
    return more != 0 ? more : a->duty_position - b->duty_position;
}

static void refuse_own_rule(Object *location) {
    static const char *const keys[] = {"max_gap_days",      "min_gap_days", "last_visit",
                                       "visits_per_period", "visits_done",  "period",
                                       "period_days",       "period_start", "patterns"};
    for (int i = 0; i < COUNT_OF(keys); i++)
        if (object_field(location, keys[i]).json)
            field_error(object_field(location, keys[i]),
                        "cannot go with duties, which each have their own rule; move it into a duty");
    free(seasons_read(object_field(location, "seasons")));
}

static void read_duties(PlaceReader *reader, Object *location, Node leader, int count) {
    Problem *problem = reader->problem;
    Field list = object_field(location, "duties");
    Site shared = problem->sites[leader];
    Place place = problem->places[leader];
    shared.duty_count = count;
    shared.on_site_s = place.service_s;
    shared.stop_demand = shared.demand;
    refuse_own_rule(location);
    Duty duties[MAX_DUTIES];
    for (int i = 0; i < count; i++) {
        duties[i] = read_duty(reader, field_item(&list, i), location, &shared);
        for (int other = 0; other < i && duties[i].site.duty_id; other++)
            if (g_strcmp0(duties[other].site.duty_id, duties[i].site.duty_id) == 0)
                field_error(object_field(&(Object){.field = field_item(&list, i)}, "id"),
                            "repeats the id \"%s\"; give each of a location's duties its own", duties[i].site.duty_id);
    }
    free(shared.barred);
    qsort(duties, (size_t)count, sizeof *duties, by_falling_frequency);
    for (int i = 0; i < count; i++) {
        problem->sites[leader + i] = duties[i].site;
        problem->places[leader + i] = place;
        problem->places[leader + i].service_s = duties[i].service_s;
        reader->input->place_source[leader + i] = location->field.json;
        reader->input->position_source[leader + i] = reader->input->position_source[leader];
    }
}

int site_read(PlaceReader *reader, Field field, Node node, bool is_request) {
    Object object = object_open(field);
    read_stop_place(reader, &object, node);
    Horizon wider = {reader->horizon.start_date - 1, reader->horizon.days + 2, reader->horizon.is_known};
    reader->problem->places[node].shut = days_off_read(&object, "closures", wider, NULL);
    Site *site = &reader->problem->sites[node];
    site->priority = 1;
    site->barred = bar_unlisted(reader, object_field(&object, "samplers"));
    read_needs(reader, &object, site);
    Field duties = is_request ? (Field){0} : object_field(&object, "duties");
    int count = is_request ? 0 : field_length(duties, MAX_DUTIES);
    if (json_is_array(duties.json) && json_array_size(duties.json) == 0)
        field_error(duties, "is empty; list at least one duty, or leave duties out and give the location a rule");
    if (count > 0) {
        read_duties(reader, &object, node, count);
    } else if (!duties.json) {
        site->rule = is_request ? request_rule_read(&object, reader->horizon)
                                : location_rule_read(&object, reader->horizon, object_field(&object, "seasons"));
        finish_site(reader, field.json, site);
    }
    object_close(&object);
    return MAX(count, 1);
}

void laboratory_read(PlaceReader *reader, Field field, int index) {
    Object object = object_open(field);
    read_stop_place(reader, &object, problem_laboratory(reader->problem, index));
    object_close(&object);
}
