#include "api/areas/coming_changes.h"

#include "api/areas/rule_change.h"
#include "api/items/item_reader.h"
#include "api/json/json_text.h"
#include "api/json/tree.h"
#include "api/text/dates.h"

static json_t *parsed(const char *body) {
    return json_loads(body, 0, NULL);
}

/* NULL if it does not hold today. */
static json_t *present_of(const StoredItem *standing) {
    return standing && !item_starts_later(standing) ? parsed(standing->latest.body) : NULL;
}

static ItemEdit edit_of(Arena *arena, const char *id, const json_t *location) {
    ItemEdit edit = {.id = id, .body = arena_adopt(arena, json_text(location), g_free)};
    size_t index;
    json_t *duty;
    json_array_foreach(tree_get(location, "duties"), index, duty) {
        ARRAY_ADD(arena, edit.duties, arena_text(arena, tree_id(duty, "id").text));
    }
    return edit;
}

/* A change to what already holds is none. */
static void set_coming(Arena *arena, const StoredItem *standing, const json_t *coming, int from, ItemChanges *changes) {
    g_autoptr(json_t) present = present_of(standing);
    ComingEdit edit = {edit_of(arena, standing->latest.id, coming), from,
                       rule_change_recounted(arena, present, coming)};
    item_apply_coming(arena, standing, json_equal(present, coming) ? NULL : &edit, changes);
}

static void edit_for_later(Arena *arena, const StoredItem *standing, const ItemEdit *edit, int from,
                           ItemChanges *changes) {
    const ItemVersion *then = standing->coming ? standing->coming : &standing->latest;
    g_autoptr(json_t) expected = parsed(then->body), coming = parsed(edit->body);
    if (!json_equal(expected, coming))
        set_coming(arena, standing, coming, from, changes);
}

static void edit_before_change(Arena *arena, const StoredItem *standing, const ItemEdit *edit, EditContext context,
                               ItemChanges *changes) {
    ItemChanges own = {0};
    item_apply_edit(arena, standing, edit, context, &own);
    if (own.items.count == 0)
        return;
    ARRAY_EACH (version, own.ended)
        ARRAY_ADD(arena, changes->ended, *version);
    g_autoptr(json_t) present = present_of(standing), coming = parsed(standing->coming->body);
    g_autoptr(json_t) edited = parsed(edit->body), carried = rule_change_carry_over(present, coming, edited);
    set_coming(arena, own.items.items, carried, standing->coming->holds_from, changes);
}

static void edit_before_start(Arena *arena, const StoredItem *standing, const ItemEdit *edit, int from,
                              EditContext context, ItemChanges *changes) {
    int start = from != NO_DATE ? from : standing->effective_from;
    bool moves = edit->position != 0 && edit->position != standing->position;
    if (moves || start != standing->effective_from || !g_str_equal(edit->body, standing->latest.body))
        item_apply_start(arena, standing, edit, start, context, changes);
}

void location_apply_edit(Arena *arena, const StoredItem *standing, const ItemEdit *edit, int from, EditContext context,
                         ItemChanges *changes) {
    g_assert(context.kind == ITEM_LOCATION);
    bool is_new = !standing || item_is_removed(standing);
    if (!is_new && item_starts_later(standing))
        edit_before_start(arena, standing, edit, from, context, changes);
    else if (from > context.today && is_new)
        item_apply_start(arena, standing, edit, from, context, changes);
    else if (from > context.today)
        edit_for_later(arena, standing, edit, from, changes);
    else if (!is_new && standing->coming)
        edit_before_change(arena, standing, edit, context, changes);
    else
        item_apply_edit(arena, standing, edit, context, changes);
}

void location_drop_coming(Arena *arena, const StoredItem *standing, EditContext context, ItemChanges *changes) {
    g_assert(standing->coming);
    if (!item_starts_later(standing)) {
        item_apply_coming(arena, standing, NULL, changes);
        return;
    }
    ItemEdit edit = {.id = standing->latest.id, .body = standing->latest.body};
    ARRAY_EACH (start, standing->latest.duties)
        ARRAY_ADD(arena, edit.duties, start->duty);
    item_apply_start(arena, standing, &edit, context.today, context, changes);
}

/* Only the search follows a next rule, and a night that cannot be planned would be found out too late. */
static void check_algorithm(const Definition *definition, Field location) {
    if (definition->problem.options.values.algorithm != ALGORITHM_SEARCH)
        field_error(location, "changes from a later day, which only algorithm search can plan; make that the area's "
                              "algorithm, or make the change on its day");
}

void coming_check_edit(const StoredItem *standing, const Definition *definition, int index, int from, Errors *errors) {
    Field root = field_root(NULL, errors), list = field_member(&root, "locations");
    Field location = {.json = definition->problem.locations.items[index].identity.source,
                      .parent = &list,
                      .index = index,
                      .errors = errors};
    g_autoptr(json_t) present = present_of(standing);
    if (present && standing->coming && standing->effective_from != from) {
        field_error(location,
                    "is of a location that already has a change from %s, and can have only one; give that date to "
                    "replace it, or cancel that coming change first",
                    date_text(standing->effective_from).text);
        return;
    }
    check_algorithm(definition, location);
    rule_change_check(present, location);
}

/* The first error's, which is under /locations/INDEX if it is of a location. */
static const char *location_blamed(const Definition *definition, const Errors *errors) {
    static const char list[] = "/locations/";
    if (errors->count == 0 || !g_str_has_prefix(errors_at(errors, 0)->pointer, list))
        return NULL;
    int index = (int)g_ascii_strtoll(errors_at(errors, 0)->pointer + strlen(list), NULL, 10);
    return definition->problem.locations.items[index].identity.id;
}

const char *coming_find_clash(Arena *arena, const Definition *definition, int today, Errors *errors) {
    Definition after = definition_copy(arena, definition);
    coming_apply(arena, &after, G_MAXINT);
    input_free(definition_validate(arena, &after, today, errors));
    for (int i = 0; i < after.problem.locations.count && errors->count == 0; i++) {
        const StoredItem *item =
            definition_stored(definition, ITEM_LOCATION, after.problem.locations.items[i].identity.id);
        if (item && item->coming)
            coming_check_edit(item, &after, i, item->effective_from, errors);
    }
    return location_blamed(&after, errors);
}

static LocationRecord read_with_next_rules(Arena *arena, const StoredItem *standing) {
    g_autoptr(json_t) present = present_of(standing), coming = parsed(standing->coming->body);
    g_autoptr(json_t) location = rule_change_for_plan(present, coming, standing->coming);
    g_auto(Errors) ignored = {0};
    return location_record_read(arena, field_root(location, &ignored));
}

static const StoredItem *taken_over(Arena *arena, const StoredItem *standing) {
    StoredItem *item = ARENA_NEW(arena, StoredItem);
    *item = *standing;
    item->latest = *standing->coming;
    item->coming = NULL;
    return item;
}

void coming_apply(Arena *arena, Definition *definition, int start) {
    GHashTable *stored = arena_table(arena);
    ARRAY_EACH (location, definition->problem.locations) {
        const StoredItem *item = definition_stored(definition, ITEM_LOCATION, location->identity.id);
        if (!item)
            continue;
        if (item->coming && item->effective_from > start) {
            *location = read_with_next_rules(arena, item);
        } else if (item->coming) {
            item = taken_over(arena, item);
            *location = stored_location_read(arena, &item->latest);
        }
        g_hash_table_insert(stored, (char *)item->latest.id, (StoredItem *)item);
    }
    definition->stored[ITEM_LOCATION] = stored;
}

/* With no rule before it, a next rule stays, as it is all that the location or duty has. */
static void trim(const RuleRecord *rule, int end, NextRuleRecord *next) {
    if (next->effective_from >= end && (rule->max_gap_days > 0 || rule->visits_per_period != NOT_GIVEN))
        next->is_given = false;
}

void coming_trim(Arena *arena, ProblemRecord *problem) {
    int end = problem->start_date + problem->days + MAX(problem->options.values.lookahead_days, 0);
    ARRAY_EACH (location, problem->locations) {
        trim(&location->rule, end, &location->next);
        if (location->duties.count > 0)
            ARRAY_UNSHARE(arena, location->duties);
        ARRAY_EACH (duty, location->duties)
            trim(&duty->rule, end, &duty->next);
    }
}
