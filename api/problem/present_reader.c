#include "api/problem/present_reader.h"

#include "api/json/tree.h"

#define LATEST_TIME_S ((int64_t)1 << 44)
#define LATEST_PRESENT_S (1 << 30)

Cost time_read(Object *object, const char *key) {
    return field_integer(field_required(object_field(object, key), "it in seconds"), -LATEST_TIME_S, LATEST_TIME_S, 0);
}

Stop stop_read(const Input *input, Field field, GStringChunk *ids, int *strays) {
    static const char *const outcomes[] = {"missed", NULL};
    Object object = object_open(field), home = object_open(object_field(&object, "from_home"));
    Stop stop = {.node = NO_NODE,
                 .start_s = time_read(&object, "start_s"),
                 .end_s = time_read(&object, "end_s"),
                 .is_missed = field_choice(object_field(&object, "outcome"), outcomes, -1) == 0,
                 .is_from_home = home.field.json != NULL,
                 .home_s = time_read(&home, "return_s"),
                 .left_home_s = time_read(&home, "depart_s")};
    stop.kind =
        (StopKind)field_choice(field_required(object_field(&object, "kind"), "the stop's kind"), STOP_KIND_NAMES, 0);
    if (stop.kind == STOP_BREAK)
        return stop;
    stop.node = input_find_place(input, field_id(field_required(object_field(&object, "id"), "the place's id"), ids));
    if (stop.node != NO_NODE && stop_kind_of(input->problem, stop.node) != stop.kind)
        stop.node = NO_NODE;
    stop.duties = input_duties(input, stop.node, object_field(&object, "duties").json, strays);
    Field missed = object_field(&object, "missed_duties");
    if (stop.is_missed || (missed.json && stop.kind == STOP_LOCATION && stop.node != NO_NODE &&
                           input->problem->sites[stop.node].duty_count > 0))
        stop.missed = stop.is_missed ? stop.duties : input_duties(input, stop.node, missed.json, &(int){0});
    return stop;
}

typedef struct {
    Input *input;
    Present *present;
    PlaceReader *places;
} Reader;

static void read_stops(Reader *reader, Field stops, Outing *outing) {
    outing->stop_count = field_length(stops, 2 * MAX_SITES);
    outing->stops = NEW_ARRAY(Stop, outing->stop_count);
    for (int i = 0; i < outing->stop_count; i++) {
        Stop stop = outing->stops[i] = stop_read(reader->input, field_item(&stops, i), reader->input->ids, &(int){0});
        Cost ready_s = i > 0 ? outing->stops[i - 1].end_s : outing->depart_s;
        if (stop.start_s < ready_s || stop.end_s < stop.start_s || stop.end_s > LATEST_PRESENT_S)
            field_error(field_item(&stops, i),
                        "is out of order; each stop starts after the one before it, and then ends");
        outing->here = stop.kind != STOP_BREAK ? stop.node : outing->here;
        for (DutySet left = stop.duties; left && stop.node != NO_NODE && stop.kind < STOP_LABORATORY;) {
            int duty = duty_set_take(&left), is_missed = stop.missed >> duty & 1;
            reader->present->is_done[stop.node + duty] |= !is_missed;
            reader->present->misses[stop.node + duty] += is_missed;
        }
    }
}

static void read_whereabouts(Reader *reader, Object *tour, Outing *outing, Node home) {
    Field position = object_field(tour, "position"), home_s = object_field(tour, "home_s");
    if (position.json)
        outing->here = waypoint_read(reader->places, position, home);
    outing->home_s = field_integer(home_s, 0, LATEST_PRESENT_S, NO_TIME);
    if (home_s.json && (outing->stop_count == 0 || outing->home_s < outing->stops[outing->stop_count - 1].end_s))
        field_error(home_s, "must come after the tour's stops; leave it out if they have not ended");
    if (home_s.json)
        outing->here = reader->input->problem->samplers[home - problem_home(reader->input->problem, 0)].end;
    if (outing->here == NO_NODE)
        field_error(position, "is missing, and the last stop is no place of this problem; give where the sampler is");
}

static void read_tour(Reader *reader, Field field) {
    Input *input = reader->input;
    Object tour = object_open(field);
    Field name = field_required(object_field(&tour, "sampler"), "a sampler's id"), stops = object_field(&tour, "stops");
    const char *id = field_id(name, input->ids);
    int sampler = input_find_sampler(input, id);
    if (sampler < 0 || input->outing_source[sampler]) {
        if (id)
            field_error(name, "names \"%s\", who is not in samplers or has another tour; give each one tour", id);
        return;
    }
    input->outing_source[sampler] = field.json;
    Outing *outing = &reader->present->outings[sampler];
    Field depart = object_field(&tour, "depart_s");
    outing->depart_s =
        field_integer(json_array_size(stops.json) > 0 ? field_required(depart, "when the tour left") : depart, 0,
                      LATEST_PRESENT_S, 0);
    outing->planned_return_s = field_integer(object_field(&tour, "return_s"), 0, LATEST_TIME_S, NO_TIME);
    read_stops(reader, stops, outing);
    read_whereabouts(reader, &tour, outing, problem_home(input->problem, sampler));
    object_close(&tour);
}

/* An item is an id, or {id, duty}. Ids that the problem lacks are no error: things change between plans. */
static void read_outcomes(Reader *reader, Field list, bool is_done) {
    Input *input = reader->input;
    for (int i = 0, count = field_length(list, G_MAXINT); i < count; i++) {
        Field item = field_item(&list, i);
        Object pair = object_open(json_is_object(item.json) ? item : (Field){.parent = &list, .errors = list.errors});
        Node leader = input_find_place(
            input, field_id(pair.field.json ? field_required(object_field(&pair, "id"), "the location's id") : item,
                            input->ids));
        const char *duty = field_id(object_field(&pair, "duty"), input->ids);
        object_close(&pair);
        for (Node site = leader;
             leader != NO_NODE && site < input->problem->site_count && input->problem->sites[site].leader == leader;
             site++) {
            if (duty && input->problem->sites[site].duty_id && !g_str_equal(duty, input->problem->sites[site].duty_id))
                continue;
            reader->present->is_done[site] |= is_done;
            reader->present->misses[site] = MAX(reader->present->misses[site], !is_done);
        }
    }
}

void present_read(PlaceReader *places, Field field) {
    Input *input = places->input;
    Object object = object_open(field);
    if (!object.field.json)
        return;
    Problem *problem = input->problem;
    Present *present = problem->present = NEW_ARRAY(Present, 1);
    *present = (Present){
        field_integer(field_required(object_field(&object, "time_s"), "the seconds since the first day's midnight"), 0,
                      LATEST_PRESENT_S, 0),
        NEW_ARRAY(Outing, problem->sampler_count), NEW_ARRAY(bool, problem->site_count),
        NEW_ARRAY(int, problem->site_count)};
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        present->outings[sampler] =
            (Outing){.planned_return_s = NO_TIME, .home_s = NO_TIME, .here = problem_home(problem, sampler)};
    Reader reader = {input, present, places};
    Field tours = object_field(&object, "tours"), done = object_field(&object, "done"),
          missed = object_field(&object, "missed");
    for (int i = 0, count = field_length(tours, MAX_SAMPLERS); i < count; i++)
        read_tour(&reader, field_item(&tours, i));
    read_outcomes(&reader, done, true);
    read_outcomes(&reader, missed, false);
    object_close(&object);
}
