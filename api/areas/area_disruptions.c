#include "api/areas/area_disruptions.h"

#include "api/items/field_types.h"
#include "api/text/dates.h"

static void read_dates(Object *object, Disruption *disruption) {
    Field last = field_required(object_field(object, "to"), "the last date, inclusive");
    disruption->from = field_date(field_required(object_field(object, "from"), "the first date"), NO_DATE);
    disruption->to = field_date(last, NO_DATE);
    if (disruption->to != NO_DATE && disruption->to < disruption->from)
        field_error(last, "is before from (%s); swap them", date_text(disruption->from).text);
}

static const char *read_subject(Arena *arena, Object *object, DisruptionKind kind, const ItemIndex *items) {
    Field field = object_field(object, kind == LOCATION_CLOSED ? "location" : "sampler");
    bool is_required = kind == SAMPLER_ABSENT || kind == LOCATION_CLOSED;
    const char *id = field_borrow_id(is_required ? field_required(field, "its id") : field, arena);
    bool is_known = kind == LOCATION_CLOSED ? item_index_place(items, id) != NULL
                                            : item_index_find(items, ITEM_SAMPLER, id) != NULL;
    if (id && !is_known)
        field_error(field, "names \"%s\", which this area does not have; check the id", id);
    return id;
}

GivenDisruption disruption_read(Arena *arena, Field field, const ItemIndex *items) {
    Object object = object_open(field_required(field, "a disruption"));
    int kind =
        field_choice(field_required(object_field(&object, "kind"), "the kind of disruption"), DISRUPTION_KINDS, -1);
    GivenDisruption given = {.disruption.withdrawn_at = MOMENT_NEVER, .from_time_s = -1};
    Disruption *disruption = &given.disruption;
    read_dates(&object, disruption);
    if (kind < 0)
        return given;
    disruption->kind = (DisruptionKind)kind;
    disruption->subject = read_subject(arena, &object, disruption->kind, items);
    if (kind == TRAVEL_SLOWER) {
        Field factor = field_required(object_field(&object, "factor"), "how many times as long driving takes");
        disruption->travel_factor = field_number(factor, 1, MOST_TRAVEL_FACTOR, 1);
    } else if (kind == TOUR_SHORTENED) {
        Field limit = field_required(object_field(&object, "tour_limit_s"), "the shorter limit");
        disruption->tour_limit_s = field_integer(limit, 1, NO_TOUR_LIMIT, 1);
    } else {
        given.from_time_s = field_clock(object_field(&object, "from_time"), -1);
    }
    object_close(&object);
    return given;
}

static void close_places(Arena *arena, ProblemRecord *problem, const ItemIndex *items, const Disruption *closure) {
    DateSpan span = {.from = closure->from, .to = closure->to};
    PlaceRecord *place = item_index_place(items, closure->subject);
    if (place)
        ARRAY_ADD(arena, place->closed.spans, span);
    ARRAY_EACH (request, problem->requests)
        if (g_strcmp0(request->location, closure->subject) == 0)
            ARRAY_ADD(arena, request->place.closed.spans, span);
}

static void strike_sampler(Arena *arena, SamplerRecord *sampler, const Disruption *disruption, int from) {
    SpecialDay day = {.from = from, .to = disruption->to, .tour_limit_s = NO_TOUR_LIMIT, .travel_factor = 1};
    if (disruption->kind == SAMPLER_ABSENT) {
        ARRAY_ADD(arena, sampler->away.spans, (DateSpan){.from = from, .to = disruption->to});
        return;
    }
    if (disruption->kind == TOUR_SHORTENED)
        day.tour_limit_s = disruption->tour_limit_s;
    else
        day.travel_factor = disruption->travel_factor;
    ARRAY_ADD(arena, sampler->special_days, day);
}

void disruptions_apply(Arena *arena, ProblemRecord *problem, Disruptions disruptions, bool starts_overnight) {
    if (disruptions.count == 0)
        return;
    ItemIndex items = item_index_new(arena, problem);
    ARRAY_EACH (disruption, disruptions) {
        if (disruption->kind == LOCATION_CLOSED) {
            close_places(arena, problem, &items, disruption);
            continue;
        }
        int from = starts_overnight ? disruption_first_tour_date(disruption) : disruption->from;
        ARRAY_EACH (sampler, problem->samplers)
            if (!disruption->subject || g_strcmp0(disruption->subject, sampler->identity.id) == 0)
                strike_sampler(arena, sampler, disruption, from);
    }
}
