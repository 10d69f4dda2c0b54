#include "api/areas/fates.h"

const char *stop_duty(const json_t *stop, size_t index) {
    const json_t *duties = json_object_get(stop, "duties");
    return duties ? json_string_value(json_array_get(duties, index)) : index == 0 ? "" : NULL;
}

int64_t leaves_for(const json_t *tour, size_t index) {
    const json_t *home = json_object_get(stop_at(tour, index), "from_home");
    return home || index == 0 ? member_integer(home ? home : tour, "depart_s")
                              : member_integer(stop_at(tour, index - 1), "end_s");
}

const json_t *report_of(const Today *today, const json_t *stop, const char *duty) {
    json_t *by_duty = stop_is_visit(stop) ? json_object_get(today->reports, member_text(stop, "id")) : NULL;
    const json_t *own = json_object_get(by_duty, duty);
    return own ? own : *duty ? json_object_get(by_duty, "") : json_object_iter_value(json_object_iter(by_duty));
}

static bool lists(const json_t *list, const char *duty) {
    for (size_t i = 0; i < json_array_size(list); i++)
        if (g_strcmp0(json_string_value(json_array_get(list, i)), duty) == 0)
            return true;
    return false;
}

static bool is_marked(const json_t *stop, const char *duty) {
    return has_text(stop, "outcome", "missed") || lists(json_object_get(stop, "missed_duties"), duty);
}

static const json_t *last_miss(const Today *today, const json_t *stop, const char *duty) {
    return json_object_get(json_object_get(today->last_missed, member_text(stop, "id")), duty);
}

static void note_misses(Today *today, const json_t *tour, const json_t *stop) {
    const char *duty, *id = member_text(stop, "id");
    for (size_t i = 0; (duty = stop_duty(stop, i)); i++) {
        if (!is_marked(stop, duty) ||
            member_integer(last_miss(today, stop, duty), "start_s") > member_integer(stop, "start_s"))
            continue;
        if (!json_object_get(today->last_missed, id))
            json_object_set_new(today->last_missed, id, json_object());
        json_object_set_new(json_object_get(today->last_missed, id), duty,
                            json_pack("{sOsO}", "sampler", json_object_get(tour, "sampler"), "start_s",
                                      json_object_get(stop, "start_s")));
    }
}

Today today_new(int date, Seconds time_s, json_t *tours, json_t *reports) {
    Today today = {date, time_s, tours, reports, json_object()};
    for (size_t i = 0; i < json_array_size(tours); i++)
        for (size_t at = 0; stop_at(json_array_get(tours, i), at); at++)
            note_misses(&today, json_array_get(tours, i), stop_at(json_array_get(tours, i), at));
    return today;
}

void today_clear(Today *today) {
    json_decref(today->tours);
    json_decref(today->reports);
    json_decref(today->last_missed);
}

static bool next_try_has_begun(const Today *today, const char *id, const char *duty) {
    for (size_t i = 0; i < json_array_size(today->tours); i++) {
        const json_t *tour = json_array_get(today->tours, i), *stop;
        for (size_t at = 0; (stop = stop_at(tour, at)); at++)
            if (has_text(stop, "id", id) && (!*duty || lists(json_object_get(stop, "duties"), duty)) &&
                !is_marked(stop, duty))
                return leaves_for(tour, at) < today->time_s;
    }
    return false;
}

/* A duty has one report a day, and two stops once a miss has been tried again. Returns whether the last that is marked
 * stays a miss. If not, its report was corrected or withdrawn, and no further try is needed. */
static bool miss_stands(const Today *today, const json_t *stop, const char *duty) {
    const json_t *report = report_of(today, stop, duty);
    if (!has_text(report, "outcome", "done"))
        return has_text(report, "outcome", "missed");
    return (tree_get(report, "sampler") &&
            !has_text(report, "sampler", member_text(last_miss(today, stop, duty), "sampler"))) ||
           next_try_has_begun(today, member_text(stop, "id"), duty);
}

Fate fate_of(const Today *today, const json_t *tour, size_t index, const char *duty) {
    const json_t *stop = stop_at(tour, index), *report = report_of(today, stop, duty),
                 *miss = last_miss(today, stop, duty);
    if (is_marked(stop, duty))
        return member_integer(stop, "start_s") < member_integer(miss, "start_s") || miss_stands(today, stop, duty)
                   ? FATE_MISSED
                   : FATE_DONE;
    if (miss && !miss_stands(today, stop, duty))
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

unsigned fates_of(const Today *today, const json_t *tour, size_t index) {
    unsigned fates = 0;
    const char *duty;
    for (size_t i = 0; (duty = stop_duty(stop_at(tour, index), i)); i++)
        fates |= 1U << fate_of(today, tour, index, duty);
    return fates;
}
