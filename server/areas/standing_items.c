#include "server/areas/standing_items.h"

#include "db/items.h"

StoredItems area_standing_items(const Area *area, StoredItems stored) {
    Arena *arena = db_arena(area->db);
    Names ids = {0};
    ARRAY_EACH (item, stored)
        if (item_has_coming_change(item, area->today))
            ARRAY_ADD(arena, ids, item->latest.id);
    if (ids.count == 0)
        return stored;
    ItemVersions versions = items_versions(area->db, area->name, ids);
    GHashTable *last_ended = arena_table(arena);
    ARRAY_EACH (version, versions)
        g_hash_table_insert(last_ended, (char *)version->id, version);
    StoredItems standing = {0};
    ARRAY_EACH (item, stored) {
        if (item_has_coming_change(item, area->today))
            ARRAY_ADD(arena, standing, item_standing(item, g_hash_table_lookup(last_ended, item->latest.id)));
        else
            ARRAY_ADD(arena, standing, *item);
    }
    return standing;
}
