#include "server/areas/request_state.h"

#include "api/areas/rolling.h"
#include "api/text/dates.h"

void put_slot(GString *out, const PublishedStop *slot) {
    if (!slot) {
        put_raw(out, "slot", NULL);
        return;
    }
    const TourRecord *tour = &slot->tour;
    put_open(out, "slot", '{');
    put_date(out, "date", tour->date);
    put_string(out, "sampler", tour->sampler);
    put_integer(out, "stop", slot->stop - tour->stops.items);
    put_integer(out, "start_s", slot->stop->start_s);
    put_tree(out, "start_at", json_object_get(slot->stop->source, "start_at"));
    put_integer(out, "end_s", slot->stop->end_s);
    put_tree(out, "end_at", json_object_get(slot->stop->source, "end_at"));
    put_string(out, "visit_id", slot->visit_id);
    put_close(out, '}');
}

static const Visit *next_try(Visits visits, const Circumstances *circumstances) {
    ARRAY_EACH (visit, visits)
        if (visit_state(visit, circumstances) == VISIT_PLANNED || visit_awaits_second_try(visit, circumstances))
            return visit;
    return NULL;
}

static void put_state(GString *out, const Area *area, Visits visits, const Circumstances *circumstances) {
    DB_SCOPE(area->db);
    const Visit *made = request_made_by(visits, circumstances), *visit = made ? made : next_try(visits, circumstances);
    put_string(out, "state", made ? "done" : visit ? "planned" : "unplanned");
    if (made) {
        put_date(out, "made_on", made->date);
        put_boolean(out, "reported", made->report != NULL);
    }
    put_slot(out, visit && visit->plan ? area_stop_of(area, visit->plan) : NULL);
}

void add_request_states(const Area *area, Names ids, Names texts) {
    g_assert(ids.count == texts.count);
    AreaVisits known = area_visits_at(area, ids);
    for (int i = 0; i < ids.count; i++) {
        GString *out = g_string_new_len(texts.items[i], (gssize)strlen(texts.items[i]) - 1);
        put_state(out, area, visits_at(known.visits, ids.items[i]), &known.circumstances);
        texts.items[i] = arena_adopt(area->arena, g_string_free(g_string_append_c(out, '}'), false), g_free);
    }
}

void forget_request_state(json_t *request) {
    static const char *const keys[] = {"state", "made_on", "reported", "slot"};
    if (!json_object_get(request, "state"))
        return;
    for (int i = 0; i < COUNT_OF(keys); i++)
        json_object_del(request, keys[i]);
}
