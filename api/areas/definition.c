#include "api/areas/definition.h"

#include "api/items/item_reader.h"
#include "api/items/labels.h"
#include "api/items/problem_record_reader.h"
#include "api/json/tree.h"
#include "api/problem/problem_builder.h"

enum { MOST_WEBHOOKS = 20 };

static Names read_webhooks(Arena *arena, Field list) {
    Names names = {0};
    for (int i = 0, count = field_length(list, MOST_WEBHOOKS); i < count; i++) {
        Field item = field_item(&list, i);
        const char *name = field_string(item);
        if (name && names_hold(names, name))
            field_error(item, "is given twice; leave one out");
        ARRAY_ADD(arena, names, arena_text(arena, name));
    }
    return names;
}

static AreaRunning read_running(Arena *arena, Object *object) {
    static const char *const assumptions[] = {"missed", "done", NULL};
    Object nightly = object_open(object_field(object, "nightly"));
    AreaRunning running = {
        .nightly_at_s = field_clock(field_required(object_field(&nightly, "at"), "the local time to re-plan at"), -1),
        .assumes_done = field_choice(object_field(object, "unreported"), assumptions, 0) == 1,
        .replans_on_change = field_boolean(object_field(object, "replan_on_change"), false),
        .webhooks = read_webhooks(arena, object_field(object, "webhooks")),
    };
    object_close(&nightly);
    if (running.nightly_at_s == SECONDS_PER_DAY)
        running.nightly_at_s = 0;
    return running;
}

static void refuse(Field field, const char *reason) {
    if (field.json)
        field_error(field, "has no place in an area, which %s; leave it out", reason);
}

Definition definition_read(Arena *arena, Document *document, Errors *errors) {
    Object object = object_open(field_root(document->root, errors));
    Definition definition = {.running = read_running(arena, &object)};
    /* Reading an area adds this, and what was read may be sent back. */
    object_field(&object, "status");
    refuse(object_field(&object, "previous"), "re-plans from its published roster");
    refuse(object_field(&object, "present"), "follows its clock and its reports");
    definition.problem = problem_record_read(arena, document, &object, true);
    for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
        definition.stored[kind] = arena_table(arena);
    return definition;
}

void definition_add_stored(Arena *arena, Definition *definition, const StoredItem *item, Errors *errors) {
    g_autoptr(json_t) body = json_loads(item->latest.body, 0, NULL);
    ProblemRecord *problem = &definition->problem;
    item_list_read(arena, problem, item->kind, item_list_count(problem, item->kind), body, errors);
    if (item->location)
        problem->requests.items[problem->requests.count - 1].location = item->location;
    g_hash_table_insert(definition->stored[item->kind], (char *)item->latest.id, (StoredItem *)item);
}

const StoredItem *definition_stored(const Definition *definition, ItemKind kind, const char *id) {
    return id ? g_hash_table_lookup(definition->stored[kind], id) : NULL;
}

LocationRecord stored_location_read(Arena *arena, const ItemVersion *version) {
    g_autoptr(json_t) body = json_loads(version->body, 0, NULL);
    g_auto(Errors) ignored = {0};
    return location_record_read(arena, field_root(body, &ignored));
}

RequestRecord stored_request_read(Arena *arena, const ItemVersion *version) {
    g_autoptr(json_t) body = json_loads(version->body, 0, NULL);
    g_auto(Errors) ignored = {0};
    return area_request_read(arena, field_root(body, &ignored));
}

Definition definition_copy(Arena *arena, const Definition *definition) {
    Definition copy = *definition;
    item_lists_unshare(arena, &copy.problem);
    return copy;
}

ProblemRecord definition_problem(Arena *arena, const Definition *definition) {
    ProblemRecord problem = definition_copy(arena, definition).problem;
    if (problem.requests.count == 0)
        return problem;
    /* A location's record in the problem is the newer, if it is being edited. */
    GHashTable *locations = arena_table(arena);
    ARRAY_EACH (location, definition->referred)
        g_hash_table_insert(locations, (char *)location->identity.id, location);
    ARRAY_EACH (location, problem.locations)
        if (location->identity.id)
            g_hash_table_insert(locations, (char *)location->identity.id, location);
    ARRAY_EACH (request, problem.requests) {
        const LocationRecord *location = request->location ? g_hash_table_lookup(locations, request->location) : NULL;
        if (location)
            *request = request_at_location(arena, request, location);
    }
    return problem;
}

/* A request repeats each fault of its location, which the user has already been told of. */
static void drop_repeated_errors(Arena *arena, ProblemRecord problem, Errors *errors) {
    int requests = problem.requests.count;
    ARRAY_KEEP(arena, problem.requests, request, !request->location);
    if (problem.requests.count == requests)
        return;
    Errors without = {0};
    input_free(input_build(arena, &problem, &without));
    if (without.count == 0)
        return;
    errors_clear(errors);
    *errors = without;
}

static void refuse_next_rules(Arena *arena, const ProblemRecord *problem, Errors *errors) {
    static const char cure[] = "has no place in an area; leave it out, and put the new rule with ?effective_from=DATE";
    for (int i = 0; i < problem->locations.count; i++) {
        const LocationRecord *location = &problem->locations.items[i];
        if (location->next.is_given)
            errors_add(errors, arena_format(arena, "/locations/%d/next_rule", i), "%s", cure);
        for (int at = 0; at < location->duties.count; at++)
            if (location->duties.items[at].next.is_given)
                errors_add(errors, arena_format(arena, "/locations/%d/duties/%d/next_rule", i, at), "%s", cure);
    }
}

Input *definition_validate(Arena *arena, const Definition *definition, int today, Errors *errors) {
    refuse_next_rules(arena, &definition->problem, errors);
    ProblemRecord problem = definition_problem(arena, definition);
    problem.start_date = MAX(problem.start_date, today + 1);
    problem.days = definition_days(definition);
    bool was_sound = errors->count == 0;
    Input *input = input_build(arena, &problem, errors);
    if (!input && was_sound)
        drop_repeated_errors(arena, problem, errors);
    return input;
}

static json_t *merged(const Identity *stored, json_t *changes) {
    json_t *item = json_copy(stored->source);
    json_object_update(item, changes);
    return item;
}

GArray *definition_put_items(Arena *arena, Definition *definition, ItemKind kind, const json_t *items, bool merges,
                             Errors *errors) {
    ProblemRecord *problem = &definition->problem;
    g_autoptr(GHashTable) index_by_id = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    for (int at = 0; at < item_list_count(problem, kind); at++)
        if (item_list_at(problem, kind, at)->id)
            g_hash_table_insert(index_by_id, (char *)item_list_at(problem, kind, at)->id, g_memdup2(&at, sizeof at));
    GArray *indices = g_array_new(false, false, sizeof(int));
    for (size_t i = 0; i < json_array_size(items); i++) {
        json_t *given = json_array_get(items, i);
        IdText id = tree_id(given, "id");
        const int *known = g_hash_table_lookup(index_by_id, id.text);
        int at = known ? *known : item_list_count(problem, kind);
        g_autoptr(json_t) item = known && merges ? merged(item_list_at(problem, kind, at), given) : json_incref(given);
        item_list_read(arena, problem, kind, at, item, errors);
        g_array_append_val(indices, at);
        /* A second item of that id is then appended, and so found to be a repeat. */
        g_hash_table_remove(index_by_id, id.text);
    }
    return indices;
}

void definition_reroot_errors(Errors *errors, ItemKind kind, const GArray *indices, const char *pointer,
                              bool is_single) {
    for (guint i = 0; i < indices->len && errors->count > 0; i++) {
        g_autofree char *from = g_strdup_printf("/%s/%d", ITEM_LISTS[kind], g_array_index(indices, int, i));
        g_autofree char *to = is_single ? g_strdup(pointer) : g_strdup_printf("%s/%u", pointer, i);
        errors_reroot(errors, from, to);
    }
}

ItemEdit item_edit_of(Arena *arena, const ProblemRecord *problem, ItemKind kind, int index) {
    const Identity *item = item_list_at(problem, kind, index);
    g_assert(item->id && item->source);
    ItemEdit edit = {.id = item->id, .body = arena_adopt(arena, json_text(item->source), g_free)};
    if (kind == ITEM_REQUEST)
        edit.location = problem->requests.items[index].location;
    if (kind == ITEM_LOCATION)
        ARRAY_EACH (duty, problem->locations.items[index].duties)
            ARRAY_ADD(arena, edit.duties, duty->identity.id);
    return edit;
}

char *definition_settings_text(const Document *document) {
    g_autoptr(json_t) settings = json_copy(document->root);
    json_object_del(settings, "status");
    for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
        json_object_del(settings, ITEM_LISTS[kind]);
    GString *out = g_string_new("");
    put_document(out, NULL, settings, document);
    return g_string_free(out, false);
}
