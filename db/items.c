#include "db/items.h"

#define SELECT_ITEMS                                                                                                   \
    "SELECT position, body, kind, id, version, is_urgent, false FROM area_items AS i WHERE area = $1 AND removed_on "  \
    "IS NULL "
#define GIVEN_ITEMS "json_array_elements($3) WITH ORDINALITY AS given (item, number) "
/* An item that comes back after its removal starts afresh. */
#define UPDATE_ITEM                                                                                                    \
    "body = excluded.body, removed_on = NULL, since = CASE WHEN i.removed_on IS NULL THEN i.since END, "               \
    "version = CASE WHEN i.body = excluded.body AND i.removed_on IS NULL THEN i.version ELSE excluded.version END "

Rows *items_current(Db *db, const char *area, const char *open_on) {
    return db_query(db,
                    SELECT_ITEMS
                    "AND CASE WHEN $2::date IS NULL THEN NOT is_urgent ELSE kind <> 'requests' OR NOT EXISTS ("
                    "  SELECT FROM visits WHERE area = $1 AND place = i.id AND outcome = 'done' AND date < $2) END "
                    "ORDER BY kind, is_urgent, position",
                    area, open_on);
}

Rows *items_ever(Db *db, const char *area) {
    return db_query(
        db,
        "SELECT position, NULL, kind, id, version, is_urgent, removed_on IS NOT NULL FROM area_items WHERE area = $1",
        area);
}

Rows *items_find(Db *db, const char *area, const char *kind, const char *id) {
    return db_query(db, SELECT_ITEMS "AND kind = $2 AND id = $3", area, kind, id);
}

Rows *items_list(Db *db, const char *area, const char *kind, Page page) {
    return db_query(db, SELECT_ITEMS "AND kind = $2 AND position > $3 ORDER BY position LIMIT $4", area, kind,
                    PAGE_PARAMETERS(page));
}

int items_upsert(Db *db, const char *area, const char *kind, const char *items, bool is_urgent) {
    /* Past any place in a list that is given whole, so that no two items share a position. */
    return db_execute(db,
                      "INSERT INTO area_items AS i (area, kind, id, position, body, is_urgent) "
                      "SELECT $1, $2, item->>0, 1000000 + nextval('versions'), item->>1, $4 FROM " GIVEN_ITEMS
                      "ON CONFLICT (area, kind, id) DO UPDATE SET is_urgent = excluded.is_urgent, " UPDATE_ITEM
                      "WHERE i.body <> excluded.body OR i.removed_on IS NOT NULL",
                      area, kind, items, boolean_text(is_urgent));
}

int items_replace(Db *db, const char *area, const char *kind, const char *items, const char *today) {
    int removed =
        db_execute(db,
                   "UPDATE area_items SET removed_on = $4 WHERE area = $1 AND kind = $2 AND id IN ("
                   "  SELECT id FROM area_items WHERE area = $1 AND kind = $2 AND removed_on IS NULL AND NOT is_urgent "
                   "  EXCEPT SELECT item->>0 FROM " GIVEN_ITEMS ")",
                   area, kind, items, today);
    return removed +
           db_execute(db,
                      "INSERT INTO area_items AS i (area, kind, id, position, body) "
                      "SELECT $1, $2, item->>0, number, item->>1 FROM " GIVEN_ITEMS
                      "ON CONFLICT (area, kind, id) DO UPDATE SET position = excluded.position, is_urgent = "
                      "false, " UPDATE_ITEM
                      "WHERE (i.body, i.position) <> (excluded.body, excluded.position) OR i.removed_on IS NOT NULL",
                      area, kind, items);
}

int items_remove(Db *db, const char *area, const char *kind, const char *id, const char *today) {
    return db_execute(
        db, "UPDATE area_items SET removed_on = $4 WHERE area = $1 AND kind = $2 AND id = $3 AND removed_on IS NULL",
        area, kind, id, today);
}
