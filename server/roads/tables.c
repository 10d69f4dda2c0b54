#include "server/roads/tables.h"

enum { MOST_TABLES = 32, LEAST_ROOM = 64 };
/* A gigabyte. The latest table is kept whatever its size. */
#define MOST_CELLS ((int64_t)128 << 20)

typedef struct {
    RoadTable *table;
    GHashTable *index; /* by place, from 1 */
    bool is_growing;
} Entry;

static GMutex lock;
/* The latest first. */
static GQueue entries = G_QUEUE_INIT;

/* Returns how many of the places it has. The others get -1. */
static int look_up(const Entry *entry, const RoadPlaces *places, int *indices) {
    int found = 0;
    for (int64_t i = 0; i < places->points.count; i++) {
        indices[i] =
            entry ? GPOINTER_TO_INT(g_hash_table_lookup(entry->index, road_point_key(places->points.items[i]))) - 1
                  : -1;
        found += indices[i] >= 0;
    }
    return found;
}

static Entry *take_best(const TableNeed *need, int *indices) {
    Entry *best = NULL;
    int most = 0;
    for (const GList *link = entries.head; link; link = link->next) {
        Entry *entry = link->data;
        int found = g_str_equal(entry->table->source, need->source) && entry->table->factor == need->factor
                        ? look_up(entry, need->places, indices)
                        : 0;
        best = found > most ? entry : best;
        most = MAX(most, found);
    }
    if (best && g_queue_remove(&entries, best))
        g_queue_push_head(&entries, best);
    return best;
}

static void forget_the_oldest(void) {
    int64_t cells = 0, kept = 0;
    for (GList *link = entries.head, *next; link; link = next) {
        Entry *entry = link->data;
        next = link->next;
        cells += (int64_t)entry->table->count * entry->table->count;
        if (entry->is_growing || ++kept == 1 || (kept <= MOST_TABLES && cells <= MOST_CELLS))
            continue;
        g_queue_delete_link(&entries, link);
        road_table_release(entry->table);
        g_hash_table_unref(entry->index);
        g_free(entry);
    }
}

/* Adds the places that have no index, and finds their times. */
static bool grow(const TableNeed *need, Growth *growth, int *indices) {
    for (int64_t i = 0; i < need->places->points.count; i++)
        if (indices[i] < 0) {
            growth->table->snaps[growth->count] = (Snap){0};
            growth->table->places[indices[i] = growth->count++] = need->places->points.items[i];
        }
    if (!need->fill(need->context, *growth))
        return false;
    road_table_survey(*growth);
    return true;
}

/* Under the lock. */
static void show_places(Entry *entry, int count) {
    for (RoadTable *table = entry->table; table->count < count; table->count++)
        g_hash_table_insert(entry->index, road_point_key(table->places[table->count]),
                            GINT_TO_POINTER(table->count + 1));
}

/* It starts with what the other, which may be NULL, knows of these places. */
static RoadTable *make_table(const TableNeed *need, const RoadTable *other, int *indices) {
    int count = (int)need->places->points.count;
    g_autoptr(RoadTable) table = road_table_new(need->source, need->factor, count + MAX(LEAST_ROOM, count / 32));
    g_autofree int *copied = g_new(int, (size_t)count);
    Growth growth = {table, 0, 0};
    for (int i = 0; i < count; i++)
        if (indices[i] >= 0) {
            copied[growth.known] = indices[i];
            indices[i] = growth.known++;
        }
    if (other)
        road_table_copy(table, other, copied, growth.count = growth.known);
    if (!grow(need, &growth, indices))
        return NULL;
    Entry *entry = g_new(Entry, 1);
    *entry = (Entry){g_atomic_rc_box_acquire(table), g_hash_table_new(NULL, NULL), false};
    show_places(entry, count);
    g_mutex_lock(&lock);
    g_queue_push_head(&entries, entry);
    forget_the_oldest();
    g_mutex_unlock(&lock);
    return g_steal_pointer(&table);
}

RoadTable *tables_find(const TableNeed *need, int *indices) {
    g_mutex_lock(&lock);
    Entry *entry = take_best(need, indices);
    int found = look_up(entry, need->places, indices), lacking = (int)need->places->points.count - found;
    g_autoptr(RoadTable) table = entry ? g_atomic_rc_box_acquire(entry->table) : NULL;
    Growth growth = {table, table ? table->count : 0, table ? table->count : 0};
    /* A table that is mostly another problem's would ask for many times that nobody needs. */
    bool grows = table && lacking > 0 && lacking <= MIN(need->most_new, table->capacity - table->count) &&
                 !entry->is_growing && 2 * found >= table->count;
    if (grows)
        entry->is_growing = true;
    g_mutex_unlock(&lock);
    if (lacking == 0)
        return g_steal_pointer(&table);
    if (!grows)
        return need->most_new == G_MAXINT ? make_table(need, table, indices) : NULL;
    bool has_grown = grow(need, &growth, indices);
    g_mutex_lock(&lock);
    show_places(entry, has_grown ? growth.count : 0);
    entry->is_growing = false;
    g_mutex_unlock(&lock);
    return has_grown ? g_steal_pointer(&table) : NULL;
}
