#include "api/areas/today.h"

#include "api/areas/disruption.h"
#include "api/json/json_text.h"
#include "api/problem/calendar_reader.h"
#include "api/problem/sampler_reader.h"
#include "api/roster/roster_text.h"

void today_clear(Today *today) {
    json_decref(today->tours);
    json_decref(today->reports);
    json_decref(today->missed_by);
}

static bool has_text(const json_t *object, const char *key, const char *text) {
    return g_str_equal(member_text(object, key), text);
}

static bool is_visit(const json_t *stop) {
    return has_text(stop, "kind", "location") || has_text(stop, "kind", "request");
}

static const json_t *stop_at(const json_t *tour, size_t index) {
    return json_array_get(json_object_get(tour, "stops"), index);
}

/* When the sampler leaves for the stop, or past the last one for home. */
static int64_t leaves_for(const json_t *tour, size_t index) {
    const json_t *home = json_object_get(stop_at(tour, index), "from_home");
    return home || index == 0 ? member_integer(home ? home : tour, "depart_s")
                              : member_integer(stop_at(tour, index - 1), "end_s");
}

static const json_t *report_of(const Today *today, const json_t *stop) {
    return is_visit(stop) ? json_object_get(today->reports, member_text(stop, "id")) : NULL;
}

Today today_new(int date, Seconds time_s, json_t *tours, json_t *reports) {
    Today today = {date, time_s, tours, reports, json_object()};
    for (size_t i = 0; i < json_array_size(tours); i++) {
        const json_t *tour = json_array_get(tours, i), *stop;
        for (size_t at = 0; (stop = stop_at(tour, at)); at++)
            if (has_text(stop, "outcome", "missed") && !json_object_get(today.missed_by, member_text(stop, "id")))
                json_object_set(today.missed_by, member_text(stop, "id"), json_object_get(tour, "sampler"));
    }
    return today;
}

bool today_has_begun(const Today *today, const json_t *samplers) {
    const char *place;
    const json_t *report;
    bool has_begun = false;
    json_object_foreach(today->reports, place, report) has_begun |= !has_text(report, "outcome", "disrupted");
    for (size_t i = 0; i < json_array_size(today->tours); i++)
        has_begun |= leaves_for(json_array_get(today->tours, i), 0) < today->time_s;
    g_auto(Errors) ignored = {0};
    for (size_t i = 0; i < json_array_size(samplers); i++)
        has_begun |=
            today->time_s >=
            field_clock(field_root(tree_get(json_array_get(samplers, i), "earliest_start"), &ignored), DEFAULT_START_S);
    return has_begun;
}

static bool second_try_has_begun(const Today *today, const char *id) {
    for (size_t i = 0; i < json_array_size(today->tours); i++) {
        const json_t *tour = json_array_get(today->tours, i), *stop;
        for (size_t at = 0; (stop = stop_at(tour, at)); at++)
            if (has_text(stop, "id", id) && !has_text(stop, "outcome", "missed"))
                return leaves_for(tour, at) < today->time_s;
    }
    return false;
}

/* A place has one report a day, and two stops once a miss has been tried again. Returns whether the first stays a miss.
 * If not, its report was corrected or withdrawn, and the second is not needed. */
static bool miss_stands(const Today *today, const char *id) {
    const json_t *report = json_object_get(today->reports, id);
    if (!has_text(report, "outcome", "done"))
        return has_text(report, "outcome", "missed");
    return (tree_get(report, "sampler") && !has_text(report, "sampler", member_text(today->missed_by, id))) ||
           second_try_has_begun(today, id);
}

typedef enum {
    FATE_OPEN, /* the clock decides */
    FATE_DONE,
    FATE_MISSED,
    FATE_STOPPED,  /* by a disruption, so it is still to be made */
    FATE_NEEDLESS, /* someone else has made it */
} Fate;

static Fate fate_of(const Today *today, const json_t *tour, size_t index) {
    const json_t *stop = stop_at(tour, index), *report = report_of(today, stop);
    const char *id = member_text(stop, "id");

    if (has_text(stop, "outcome", "missed"))
        return miss_stands(today, id) ? FATE_MISSED : FATE_DONE;
    if (is_visit(stop) && json_object_get(today->missed_by, id) && !miss_stands(today, id))
        return FATE_NEEDLESS;
    if (has_text(report, "outcome", "done"))
        return !tree_get(report, "sampler") || has_text(report, "sampler", member_text(tour, "sampler"))
                   ? FATE_DONE
                   : FATE_NEEDLESS;
    /* A miss that was reported before the sampler left for the stop is about an earlier try. */
    if (has_text(report, "outcome", "missed") &&
        (member_integer(report, "time_s") > leaves_for(tour, index) || member_integer(stop, "end_s") <= today->time_s))
        return FATE_MISSED;
    return has_text(report, "outcome", "disrupted") ? FATE_STOPPED : FATE_OPEN;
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
    g_auto(Errors) ignored = {0};
    Object object = object_open(field_root(item, &ignored));
    bool *off = days_off_read(&object, spans_key, (Horizon){drawing->today->date, 1, true}, NULL), is_off = off && *off;
    free(off);
    return item && !is_off;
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
    bool is_halted; /* the sampler fell out before the end */
} Division;

static Division divide(const Drawing *drawing, const json_t *tour) {
    const Today *today = drawing->today;
    bool works = !drawing->is_holiday &&
                 is_available(drawing, find_item(drawing, SAMPLERS, member_text(tour, "sampler")), "absences");
    Division division = {json_array(), json_array(), 0, false};
    size_t reported = 0, visits = 0;
    for (size_t i = 0; stop_at(tour, i); i++)
        reported = fate_of(today, tour, i) == FATE_DONE ? i + 1 : reported;
    const json_t *stop;
    for (size_t i = 0; (stop = stop_at(tour, i)); i++) {
        Fate fate = fate_of(today, tour, i);
        division.is_halted |= !works && fate == FATE_STOPPED;
        bool has_begun = member_integer(stop, "start_s") < today->time_s && !division.is_halted;
        /* A sampler who has reported a later stop is ahead of the clock. */
        bool is_committed =
            (i < reported || leaves_for(tour, i) < today->time_s) && works &&
            (has_text(stop, "kind", "break") || is_available(drawing, place_of(drawing, stop), "closures"));
        if (fate == FATE_DONE || fate == FATE_MISSED || (fate == FATE_OPEN && (has_begun || is_committed))) {
            json_t *copy = json_copy((json_t *)stop);
            json_object_del(copy, "outcome");
            json_object_set_new(copy, "outcome", fate == FATE_MISSED ? json_string("missed") : NULL);
            json_array_append_new(division.settled, copy);
            division.reached = i + 1;
            visits += is_visit(stop);
        } else if (is_visit(stop) && fate != FATE_NEEDLESS) {
            json_array_append_new(division.rest, json_pack("{sOsO}", "kind", json_object_get(stop, "kind"), "id",
                                                           json_object_get(stop, "id")));
        }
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

json_t *today_draw(const Today *today, json_t *problem) {
    g_auto(Errors) ignored = {0};
    bool *closed = dates_read(field_root(tree_get(problem, "closed_dates"), &ignored), (Horizon){today->date, 1, true});
    Drawing drawing = {today, problem, .is_holiday = closed && *closed};
    free(closed);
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
    }
    const char *place;
    const json_t *report;
    json_object_foreach(today->reports, place, report) {
        if (!has_text(report, "outcome", "disrupted"))
            json_array_append_new(tree_list(present, member_text(report, "outcome")), json_string(place));
    }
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

bool today_agrees(const Today *today, const json_t *tours) {
    bool agrees = true;
    for (size_t i = 0; i < json_array_size(today->tours); i++) {
        const json_t *tour = json_array_get(today->tours, i), *stop;
        for (size_t at = 0; (stop = stop_at(tour, at)); at++) {
            Fate fate = fate_of(today, tour, at);
            if (fate == FATE_DONE || fate == FATE_MISSED ||
                (fate == FATE_OPEN && member_integer(stop, "start_s") < today->time_s))
                agrees &= has_stop(tours, tour, stop);
        }
    }
    for (size_t i = 0; i < json_array_size(tours); i++) {
        const json_t *tour = json_array_get(tours, i), *stop;
        for (size_t at = 0; (stop = stop_at(tour, at)); at++)
            if (leaves_for(tour, at) < today->time_s || has_text(report_of(today, stop), "outcome", "done"))
                agrees &= has_stop(today->tours, tour, stop);
    }
    return agrees;
}
