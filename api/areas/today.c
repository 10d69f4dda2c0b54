#include "api/areas/today.h"

#include "api/areas/disruption.h"
#include "api/areas/legacy.h"
#include "api/json/json_text.h"

enum { REPORTED = 1U << FATE_DONE | 1U << FATE_MISSED };

/* Lists each reported place, or {id, duty}, under its outcome. */
static void list_reports(const Today *today, json_t *present) {
    const char *place, *duty;
    json_t *by_duty, *report;
    json_object_foreach(today->reports, place, by_duty) {
        json_object_foreach(by_duty, duty, report) {
            if (!has_text(report, "outcome", "disrupted"))
                json_array_append_new(tree_list(present, member_text(report, "outcome")),
                                      *duty ? json_pack("{ssss}", "id", place, "duty", duty) : json_string(place));
        }
    }
}

bool today_has_begun(const Today *today, const json_t *samplers) {
    g_autoptr(json_t) reported = json_object();
    list_reports(today, reported);
    bool has_begun = json_object_size(reported) > 0;
    for (size_t i = 0; i < json_array_size(today->tours); i++)
        has_begun |= leaves_for(json_array_get(today->tours, i), 0) < today->time_s;
    g_auto(Errors) ignored = {0};
    for (size_t i = 0; i < json_array_size(samplers); i++)
        has_begun |=
            today->time_s >=
            field_clock(field_root(tree_get(json_array_get(samplers, i), "earliest_start"), &ignored), DEFAULT_START_S);
    return has_begun;
}

typedef struct {
    const Today *today;
    json_t *problem;
    GHashTable *indices[4]; /* of the lists below */
    bool is_holiday;
} Drawing;

enum { SAMPLERS = 3 };
static const char *const LISTS[] = {"locations", "requests", "laboratories", "samplers"};

static json_t *find_item(const Drawing *drawing, int list, const char *id) {
    int index = tree_index_find(drawing->indices[list], id);
    return index >= 0 ? json_array_get(json_object_get(drawing->problem, LISTS[list]), (size_t)index) : NULL;
}

static json_t *place_of(const Drawing *drawing, const json_t *stop) {
    return find_item(drawing,
                     has_text(stop, "kind", "location")  ? 0
                     : has_text(stop, "kind", "request") ? 1
                                                         : 2,
                     member_text(stop, "id"));
}

static bool is_available(const Drawing *drawing, json_t *item, const char *spans_key) {
    return item && !tree_is_off(item, spans_key, drawing->today->date);
}

/* A published position has the index of its own plan's road table, which only a given matrix keeps. */
static json_t *position_from(const Drawing *drawing, const json_t *published) {
    json_t *position = json_deep_copy(published);
    if (!json_object_get(json_object_get(drawing->problem, "travel"), "durations_s"))
        json_object_del(position, "index");
    return position;
}

/* One published tour, divided into what is settled and what is left. */
typedef struct {
    json_t *settled, *rest;
    size_t reached; /* how many of the published stops lie behind the last settled one */
    bool corrects;  /* see today_draw */
    bool is_halted; /* the sampler fell out before the end */
} Division;

/* A copy of the stop with those of its duties that have one of the fates, and its misses marked; NULL if none has. */
static json_t *stop_with(const Today *today, const json_t *tour, size_t index, unsigned fates) {
    const json_t *stop = stop_at(tour, index);
    g_autoptr(json_t) kept = json_array(), missed = json_array();
    const char *duty;
    for (size_t i = 0; (duty = stop_duty(stop, i)); i++) {
        Fate fate = fate_of(today, tour, index, duty);
        json_array_append_new(kept, fates >> fate & 1 ? json_string(duty) : NULL);
        json_array_append_new(missed, fates >> fate & 1 && fate == FATE_MISSED ? json_string(duty) : NULL);
    }
    json_t *copy = json_array_size(kept) > 0 ? json_copy((json_t *)stop) : NULL;
    json_object_del(copy, "outcome");
    json_object_del(copy, "missed_duties");
    if (json_object_get(stop, "duties"))
        json_object_set(copy, "duties", kept);
    if (json_array_size(missed) == json_array_size(kept))
        json_object_set_new(copy, "outcome", json_string("missed"));
    else if (json_array_size(missed) > 0)
        json_object_set(copy, "missed_duties", missed);
    return copy;
}

static Division divide(const Drawing *drawing, const json_t *tour) {
    const Today *today = drawing->today;
    bool works = !drawing->is_holiday &&
                 is_available(drawing, find_item(drawing, SAMPLERS, member_text(tour, "sampler")), "absences");
    Division division = {.settled = json_array(), .rest = json_array()};
    size_t reported = 0, visits = 0;
    for (size_t i = 0; stop_at(tour, i); i++)
        reported = fates_of(today, tour, i) >> FATE_DONE & 1 ? i + 1 : reported;
    const json_t *stop;
    for (size_t i = 0; (stop = stop_at(tour, i)); i++) {
        unsigned fates = fates_of(today, tour, i);
        division.is_halted |= !works && fates >> FATE_STOPPED & 1;
        bool has_begun = member_integer(stop, "start_s") < today->time_s && !division.is_halted;
        /* A sampler who has reported a later stop is ahead of the clock. */
        bool is_committed =
            (i < reported || leaves_for(tour, i) < today->time_s) && works &&
            (has_text(stop, "kind", "break") || is_available(drawing, place_of(drawing, stop), "closures"));
        unsigned settles = REPORTED | (unsigned)(has_begun || is_committed || fates & REPORTED) << FATE_OPEN;
        json_t *settled = stop_with(today, tour, i, settles);
        g_autoptr(json_t) rest =
            stop_is_visit(stop) ? stop_with(today, tour, i, ~settles & ~(1U << FATE_NEEDLESS)) : NULL;
        division.corrects |= (settled && !json_equal(settled, stop)) || fates >> FATE_NEEDLESS & 1;
        division.reached = settled ? i + 1 : division.reached;
        visits += settled && stop_is_visit(stop);
        json_array_append_new(division.settled, settled);
        if (rest)
            json_array_append_new(division.rest,
                                  json_pack("{sOsOsO*}", "kind", json_object_get(rest, "kind"), "id",
                                            json_object_get(rest, "id"), "duties", json_object_get(rest, "duties")));
    }
    if (visits == 0)
        json_array_clear(division.settled);
    return division;
}

/* When the sampler is home from the settled stops, or NULL if they can go on from the last. */
static json_t *home_time(const Today *today, const json_t *tour, const Division *division) {
    for (size_t i = division->reached; member_integer(stop_at(tour, i - 1), "end_s") < today->time_s; i++) {
        const json_t *stop = stop_at(tour, i), *home = json_object_get(stop, "from_home");
        if (!stop || home)
            return json_object_get(home ? home : tour, "return_s");
        if (division->is_halted)
            break;
    }
    return NULL;
}

/* They still have to get their samples to a laboratory, and themselves home. */
static void recall_sampler(const Drawing *drawing, const json_t *tour) {
    json_t *sampler = json_pack("{sOsO*sO*so}", "id", json_object_get(tour, "sampler"), "name",
                                json_object_get(tour, "sampler_name"), "meta", json_object_get(tour, "sampler_meta"),
                                "depot", position_from(drawing, json_object_get(tour, "depot")));
    json_object_set_new(sampler, "end",
                        json_object_get(tour, "end") ? position_from(drawing, json_object_get(tour, "end")) : NULL);
    add_span(sampler, "absences", drawing->today->date, drawing->today->date + MAX_DAYS);
    json_array_append_new(json_object_get(drawing->problem, "samplers"), sampler);
}

/* The tour as `present` has it, or NULL. */
static json_t *draw_tour(const Drawing *drawing, const json_t *tour, const Division *division) {
    size_t count = json_array_size(division->settled);
    if (!find_item(drawing, SAMPLERS, member_text(tour, "sampler"))) {
        if (count == 0)
            return NULL;
        recall_sampler(drawing, tour);
    }
    json_t *drawn =
        json_pack("{sOsO}", "sampler", json_object_get(tour, "sampler"), "return_s", json_object_get(tour, "return_s"));
    if (count == 0)
        return drawn;
    json_t *home_s = home_time(drawing->today, tour, division);
    json_object_update_new(drawn, json_pack("{sOsO*sO}", "depart_s", json_object_get(tour, "depart_s"), "home_s",
                                            home_s, "stops", division->settled));
    while (has_text(json_array_get(division->settled, count - 1), "kind", "break"))
        count--;
    const json_t *last = json_array_get(division->settled, count - 1);
    if (!home_s && !place_of(drawing, last))
        json_object_set_new(drawn, "position", position_from(drawing, json_object_get(last, "position")));
    return drawn;
}

json_t *today_draw(const Today *today, json_t *problem, bool *corrects) {
    Drawing drawing = {today, problem, .is_holiday = tree_is_closed_date(problem, today->date)};
    for (int i = 0; i < COUNT_OF(LISTS); i++)
        drawing.indices[i] = tree_index(json_object_get(problem, LISTS[i]));
    json_t *present = json_pack("{si}", "time_s", today->time_s), *previous = json_array();
    for (size_t i = 0; i < json_array_size(today->tours); i++) {
        const json_t *tour = json_array_get(today->tours, i);
        Division division = divide(&drawing, tour);
        json_array_append_new(tree_list(present, "tours"), draw_tour(&drawing, tour, &division));
        json_array_append_new(previous, json_pack("{sOsOso}", "date", json_object_get(tour, "date"), "sampler",
                                                  json_object_get(tour, "sampler"), "stops", division.rest));
        json_decref(division.settled);
        *corrects |= division.corrects;
    }
    list_reports(today, present);
    json_object_set_new(problem, "present", present);
    for (int i = 0; i < COUNT_OF(LISTS); i++)
        g_hash_table_unref(drawing.indices[i]);
    return previous;
}

static bool has_stop(const json_t *tours, const json_t *of_tour, const json_t *wanted) {
    for (size_t i = 0; i < json_array_size(tours); i++) {
        const json_t *tour = json_array_get(tours, i), *stop;
        for (size_t at = 0; has_text(tour, "sampler", member_text(of_tour, "sampler")) && (stop = stop_at(tour, at));
             at++)
            if (has_text(stop, "id", member_text(wanted, "id")) &&
                member_integer(stop, "start_s") == member_integer(wanted, "start_s") &&
                member_integer(stop, "end_s") == member_integer(wanted, "end_s") &&
                member_integer(tour, "depart_s") == member_integer(of_tour, "depart_s"))
                return true;
    }
    return false;
}

static bool is_reported_done(const Today *today, const json_t *stop) {
    const char *duty;
    for (size_t i = 0; (duty = stop_duty(stop, i)); i++)
        if (has_text(report_of(today, stop, duty), "outcome", "done"))
            return true;
    return false;
}

bool today_agrees(const Today *today, const json_t *tours) {
    bool agrees = true;
    for (size_t i = 0; i < json_array_size(today->tours); i++) {
        const json_t *tour = json_array_get(today->tours, i), *stop;
        for (size_t at = 0; (stop = stop_at(tour, at)); at++) {
            unsigned fates = fates_of(today, tour, at);
            if (fates & REPORTED || (fates >> FATE_OPEN & 1 && leaves_for(tour, at) < today->time_s))
                agrees &= has_stop(tours, tour, stop);
        }
    }
    for (size_t i = 0; i < json_array_size(tours); i++) {
        const json_t *tour = json_array_get(tours, i), *stop;
        for (size_t at = 0; (stop = stop_at(tour, at)); at++)
            if (leaves_for(tour, at) < today->time_s || is_reported_done(today, stop))
                agrees &= has_stop(today->tours, tour, stop);
    }
    return agrees;
}
