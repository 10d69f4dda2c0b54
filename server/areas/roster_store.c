#include "server/areas/roster_store.h"

enum { BATCH_BYTES = 4 * 1024 * 1024 };

void roster_store(Db *db, const char *id, const RosterText *roster) {
    rosters_insert(db, id, roster->head);
    g_autoptr(GString) batch = g_string_new("");
    for (guint next = 0; next < roster->tours->len;) {
        guint first = next;
        g_string_assign(batch, "[");
        while (next < roster->tours->len && batch->len < BATCH_BYTES)
            put_raw(batch, NULL, roster_text_tour(roster, next++)->json);
        put_close(batch, ']');
        rosters_insert_tours(db, id, (int)first, batch->str);
    }
}

RosterText *roster_load(Db *db, const char *id, const TourFilter *filter) {
    /* In this order, a roster that is deleted meanwhile is missing, and not empty. */
    return roster_join(db, id, rosters_tours(db, id, filter));
}

RosterText *roster_join(Db *db, const char *id, Rows *tour_rows) {
    g_autoptr(Rows) tours = tour_rows;
    g_autoptr(Rows) head = rosters_head(db, id);
    if (rows_count(head) == 0)
        return NULL;
    RosterText *roster = roster_text_new(g_strdup(rows_text(head, 0, 0)));
    roster->made_at = rows_integer(head, 0, 1);
    for (int i = 0; rows_text(tours, i, TOUR_BODY); i++)
        roster_text_add(roster, rows_text(tours, i, TOUR_DATE), rows_text(tours, i, TOUR_SAMPLER),
                        rows_text(tours, i, TOUR_BODY));
    return roster;
}
