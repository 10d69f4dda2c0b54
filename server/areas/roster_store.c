#include "server/areas/roster_store.h"

#include "api/roster/stop_ids.h"
#include "db/published_tours.h"

enum { BATCH_BYTES = 4 * 1024 * 1024 };

/* Each tour's id among the area's published ones, or 0. Returns how many have none. */
static int find_published(Db *db, const char *area, const RosterText *roster, int64_t *ids) {
    if (!area || roster->tours->len == 0)
        return (int)roster->tours->len;
    DB_SCOPE(db);
    ToursWithIds published = published_tours_digests(db, area, roster_text_tour(roster, 0)->date);
    GHashTable *by_digest = arena_table(db_arena(db));
    ARRAY_EACH (tour, published)
        g_hash_table_insert(by_digest, (char *)tour->text, tour);
    int lacking = (int)roster->tours->len;
    for (guint i = 0; i < roster->tours->len && published.count > 0; i++) {
        g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_MD5, roster_text_tour(roster, i)->json, -1);
        const TourWithId *same = g_hash_table_lookup(by_digest, digest);
        if (same) {
            ids[i] = same->id;
            lacking--;
        }
    }
    return lacking;
}

void roster_store(Db *db, const char *id, const char *area, const RosterText *roster) {
    g_autofree int64_t *known = g_new0(int64_t, roster->tours->len + 1);
    TourIds fresh = rosters_new_tour_ids(db, find_published(db, area, roster, known));
    g_autoptr(GString) ids = g_string_new(""), dates = g_string_new(""), batch = g_string_new("");
    for (int i = 0, taken = 0; i < (int)roster->tours->len; i++) {
        int64_t tour_id = known[i];
        /* There are no new ids if the database has failed. */
        if (tour_id == 0 && taken < fresh.count)
            tour_id = fresh.items[taken++];
        g_string_append_printf(ids, "%s%" G_GINT64_FORMAT, i > 0 ? " " : "", tour_id);
        g_string_append_printf(dates, "%s%s", i > 0 ? " " : "", roster_text_tour(roster, (guint)i)->date);
    }
    rosters_insert(db, id, roster->head, ids->str, dates->str);
    for (int next = 0, taken = 0; taken < fresh.count;) {
        for (g_string_assign(batch, "["); taken < fresh.count && batch->len < BATCH_BYTES; next++) {
            if (known[next])
                continue;
            put_open(batch, NULL, '[');
            put_integer(batch, NULL, fresh.items[taken++]);
            put_raw(batch, NULL, roster_text_tour(roster, (guint)next)->json);
            put_close(batch, ']');
        }
        rosters_insert_tours(db, id, g_string_append_c(batch, ']')->str);
    }
}

RosterText *roster_load(Db *db, const char *id, const TourFilter *filter, bool with_head) {
    DB_SCOPE(db);
    /* In this order, a roster that is deleted meanwhile is missing, and not empty. */
    StoredTours tours = rosters_tours(db, id, filter);
    return roster_join(db, id, tours, with_head);
}

RosterText *roster_join(Db *db, const char *id, StoredTours tours, bool with_head) {
    DB_SCOPE(db);
    const RosterHead *head = rosters_head(db, id, with_head);
    if (!head)
        return NULL;
    RosterText *roster = roster_text_new(g_strdup(head->text));
    roster->made_at = head->made_at;
    ARRAY_EACH (tour, tours) {
        g_autofree char *with_ids = tour->visit_ids ? tour_text_with_visit_ids(tour->body, tour->visit_ids) : NULL;
        roster_text_add(roster, tour->date, tour->sampler, with_ids ? with_ids : tour->body);
    }
    return roster;
}
