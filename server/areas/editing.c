#include "server/areas/editing.h"

#include "api/areas/coming_changes.h"
#include "api/areas/ruled_out.h"
#include "api/text/dates.h"
#include "db/areas.h"
#include "db/disruptions.h"
#include "db/items.h"
#include "db/keys.h"
#include "db/nights.h"
#include "db/planned_visits.h"
#include "db/stale_causes.h"
#include "server/areas/standing_items.h"

static EditContext context_of(const Area *area, ItemKind kind) {
    return (EditContext){.kind = kind, .today = area->today, .has_published = area->stored->publication != 0};
}

int area_put_items_from(const Area *area, ItemKind kind, ItemEdits edits, int from) {
    g_assert(kind == ITEM_LOCATION || from <= area->today);
    DB_SCOPE(area->db);
    Arena *arena = db_arena(area->db);
    Names ids = {0};
    ARRAY_EACH (edit, edits)
        ARRAY_ADD(arena, ids, edit->id);
    StoredItems stored = area_standing_items(area, items_with_ids(area->db, area->name, ids));
    GHashTable *by_id = arena_table(arena);
    ARRAY_EACH (item, stored)
        if (item->kind == kind)
            g_hash_table_insert(by_id, (char *)item->latest.id, item);
    ItemChanges changes = {0};
    ARRAY_EACH (edit, edits) {
        const StoredItem *item = g_hash_table_lookup(by_id, edit->id);
        if (kind == ITEM_LOCATION)
            location_apply_edit(arena, item, edit, from, context_of(area, kind), &changes);
        else
            item_apply_edit(arena, item, edit, context_of(area, kind), &changes);
    }
    items_save(area->db, area->name, &changes);
    return changes.items.count;
}

int area_put_items(const Area *area, ItemKind kind, ItemEdits edits) {
    return area_put_items_from(area, kind, edits, NO_DATE);
}

void area_drop_coming_changes(const Area *area, Names locations) {
    DB_SCOPE(area->db);
    StoredItems stored = area_standing_items(area, items_with_ids(area->db, area->name, locations));
    ItemChanges changes = {0};
    ARRAY_EACH (item, stored)
        if (item->coming)
            location_drop_coming(db_arena(area->db), item, context_of(area, ITEM_LOCATION), &changes);
    items_save(area->db, area->name, &changes);
}

void area_remove_items(const Area *area, ItemKind kind, Names ids) {
    if (kind == ITEM_LOCATION)
        area_drop_coming_changes(area, ids);
    items_remove(area->db, area->name, kind, ids, area->today);
}

static bool save_settings(const Area *area, const Definition *definition, const char *text) {
    const AreaRecord *stored = area->stored;
    AreaSettings settings = {
        .text = text,
        .label = definition->problem.identity.name,
        .time_zone = definition->problem.time_zone,
        .assumes_done = definition->running.assumes_done,
        .replans_on_change = definition->running.replans_on_change,
        .today_at_least = stored->today_at_least,
    };
    bool changes_zone = !g_str_equal(settings.time_zone, stored->time_zone);
    if (changes_zone && stored->publication != 0)
        settings.today_at_least = area->today;
    if (settings.assumes_done != stored->assumes_done)
        planned_visits_fix_assumption(area->db, area->name, area->first_open_day,
                                      stored->assumes_done ? ASSUME_DONE : ASSUME_MISSED);
    bool has_changed = areas_save_settings(area->db, area->name, &settings);
    /* A night that is due but has not started yet must survive an edit that leaves its time alone. */
    Seconds at_s = definition->running.nightly_at_s;
    const Area *saved = changes_zone || at_s != stored->nightly.at_s ? area_open(area->db, area->name) : NULL;
    if (saved)
        area_schedule_night(saved, at_s);
    return has_changed;
}

Replacement area_replace_definition(const Area *area, const Definition *definition, const char *settings_text) {
    Replacement replacement = {.changed = save_settings(area, definition, settings_text) ? 1 : 0};
    const ProblemRecord *problem = &definition->problem;
    ItemIndex index = item_index_new(area->arena, problem);
    StoredItems before = items_defined(area->db, area->name);
    for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++) {
        Names gone = {0};
        ARRAY_EACH (item, before)
            if (item->kind == kind && !item_index_find(&index, kind, item->latest.id))
                ARRAY_ADD(area->arena, gone, item->latest.id);
        area_remove_items(area, kind, gone);
        ItemEdits edits;
        ARRAY_MAKE(area->arena, edits, item_list_count(problem, kind));
        for (int i = 0; i < edits.count; i++) {
            edits.items[i] = item_edit_of(area->arena, problem, kind, i);
            edits.items[i].position = i + 1;
        }
        replacement.removed[kind] = gone.count;
        replacement.changed += gone.count + area_put_items(area, kind, edits);
    }
    keys_revoke_leavers(area->db, area->name);
    return replacement;
}

void area_changed(const Area *area, StaleCause cause, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    cause.message = message;
    stale_causes_add(area->db, area->name, &cause);
    areas_touch(area->db, area->name, false);
    areas_want_replan(area->db, area->name);
}

static TourSlots open_tours(const Area *area) {
    int night = area_night_is_under_way(area) ? area->first_open_day : NO_DATE;
    StoredTours tours =
        published_tours_view(area->db, area->name, &(TourFilter){.from = area->today_text}, night, false);
    TourSlots slots = {0};
    ARRAY_EACH (tour, tours) {
        TourSlot slot = {.sampler = tour->sampler};
        date_parse(tour->date, &slot.date);
        ARRAY_ADD(db_arena(area->db), slots, slot);
    }
    return slots;
}

void area_stop_what_is_ruled_out(const Area *area, const Definition *definition) {
    Db *db = area->db;
    DB_SCOPE(db);
    Arena *arena = db_arena(db);
    TourSlots tours = open_tours(area);
    if (tours.count == 0)
        return;
    ProblemRecord problem = definition_problem(arena, definition);
    /* Nothing is published further ahead than a plan can reach. */
    Names removed = items_removed_places(db, area->name, area->first_open_day - MAX_DAYS);
    PlacesDays candidates = ruled_out_candidates(arena, &problem, removed, area->first_open_day);
    ImpliedChanges changes = ruled_out_changes(arena, &problem, tours, planned_visits_of(db, area->name, candidates),
                                               disruptions_since(db, area->name, area->first_open_day), area->now);
    disruptions_withdraw(db, area->name, changes.lifted, area->now);
    disruptions_insert(db, area->name, changes.added);
}

void area_edited(const Area *area, const Definition *definition) {
    areas_touch(area->db, area->name, true);
    area_stop_what_is_ruled_out(area, definition);
    /* It may be what a night that failed was waiting for. */
    if (area->stored->nightly.retry_due != 0)
        nights_retry_now(area->db, area->name);
}

const char *area_item_words(const Area *area, ItemKind kind, const char *id) {
    ItemNames names = items_names(area->db, area->name, id);
    ARRAY_EACH (item, names)
        if (item->kind == kind && *item->name && !g_str_equal(item->name, id))
            return arena_format(area->arena, "%s (%s)", item->name, id);
    return id;
}
