#include "api/areas/disruption.h"

#include "api/areas/legacy.h"

static const char *const KIND_NAMES[] = {"sampler_absent", "location_closed", "tour_shortened", "travel_slower", NULL};

static const struct {
    const char *subject, *spans;
    const char *amount, *amount_in_span; /* with an amount, the subject may be left out */
} KINDS[] = {{"sampler", "absences", NULL, NULL},
             {"location", "closures", NULL, NULL},
             {"sampler", "special_days", "tour_limit_s", "tour_limit_s"},
             {"sampler", "special_days", "factor", "travel_factor"}};

static json_t *find_subject(const json_t *area, const char *subject, const char *id) {
    const char *lists[] = {subject[0] == 's' ? "samplers" : "locations", subject[0] == 's' ? "" : "requests"};
    for (int i = 0; i < COUNT_OF(lists); i++) {
        const json_t *list = json_object_get(area, lists[i]);
        for (size_t at = 0; at < json_array_size(list); at++) {
            const json_t *item = json_array_get(list, at), *own = json_object_get(item, "id");
            if (strcmp(json_is_string(own) ? json_string_value(own) : tree_id(item, "id").text, id) == 0)
                return json_array_get(list, at);
        }
    }
    return NULL;
}

Disruption disruption_read(Field field, const json_t *area) {
    Object object = object_open(field_required(field, "a disruption"));
    int kind = field_choice(field_required(object_field(&object, "kind"), "the kind of disruption"), KIND_NAMES, -1);
    Disruption disruption = {.from_time_s = -1};
    span_read(&object, &disruption.from, &disruption.to);
    if (kind < 0)
        return disruption;
    disruption.kind = KIND_NAMES[kind];
    g_autoptr(GStringChunk) strings = g_string_chunk_new(sizeof(IdText));
    Field subject = object_field(&object, KINDS[kind].subject);
    const char *id = field_id(KINDS[kind].amount ? subject : field_required(subject, "its id"), strings);
    disruption.subject = tree_id(field.json, KINDS[kind].subject);
    if (id && !find_subject(area, KINDS[kind].subject, id))
        field_error(subject, "names \"%s\", which this area does not have; check the id", id);
    if (!KINDS[kind].amount)
        disruption.from_time_s = field_clock(object_field(&object, "from_time"), -1);
    else if (strcmp(KINDS[kind].amount, "factor") == 0)
        field_number(field_required(object_field(&object, "factor"), "how many times as long driving takes"), 1,
                     MOST_TRAVEL_FACTOR, 1);
    else
        field_integer(field_required(object_field(&object, "tour_limit_s"), "the shorter limit"), 1, NO_TOUR_LIMIT, 1);
    object_close(&object);
    return disruption;
}

json_t *add_span(json_t *item, const char *key, int from, int to) {
    json_t *span = json_object();
    tree_set_date(span, "from", from);
    tree_set_date(span, "to", to);
    /* The list may be shared with the request that it came in. */
    json_object_set_new(item, key, json_copy(tree_list(item, key)));
    json_array_append(json_object_get(item, key), span);
    json_decref(span);
    return json_array_get(json_object_get(item, key), json_array_size(json_object_get(item, key)) - 1);
}

static void apply_to(json_t *item, int kind, const json_t *disruption) {
    json_t *span = add_span(item, KINDS[kind].spans, tree_date(disruption, "from", 0), tree_date(disruption, "to", 0));
    if (KINDS[kind].amount)
        json_object_set(span, KINDS[kind].amount_in_span, json_object_get(disruption, KINDS[kind].amount));
}

void disruptions_apply(json_t *area, const json_t *disruptions) {
    const json_t *samplers = json_object_get(area, "samplers"), *requests = json_object_get(area, "requests");
    for (size_t i = 0; i < json_array_size(disruptions); i++) {
        const json_t *disruption = json_array_get(disruptions, i);
        g_auto(Errors) ignored = {0};
        int kind = field_choice(field_root(tree_get(disruption, "kind"), &ignored), KIND_NAMES, 0);
        IdText id = tree_id(disruption, KINDS[kind].subject);
        json_t *subject = id.text[0] ? find_subject(area, KINDS[kind].subject, id.text) : NULL;
        if (subject)
            apply_to(subject, kind, disruption);
        for (size_t sampler = 0; !id.text[0] && sampler < json_array_size(samplers); sampler++)
            apply_to(json_array_get(samplers, sampler), kind, disruption);
        for (size_t at = 0; tree_get(disruption, "location") && at < json_array_size(requests); at++)
            if (g_str_equal(tree_id(json_array_get(requests, at), "location").text, id.text))
                apply_to(json_array_get(requests, at), kind, disruption);
    }
    for (size_t at = 0; at < json_array_size(requests); at++)
        json_object_del(json_array_get(requests, at), "location");
}
