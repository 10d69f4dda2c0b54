#include "server/roads/roads.h"

#include "api/maps/road_table.h"
#include "db/road_tiles.h"

enum { TILES_IN_A_PAGE = 200 };

static void add_place(GString *list, const RoadTable *table, int index) {
    g_string_append_printf(list, "%s%s", list->len > 0 ? ";" : "", (const char *)table->places->pdata[index]);
}

static void load_cached(RoadTable *table, Db *cache, const char *profile) {
    g_autoptr(GString) places = g_string_new("");
    for (guint i = 0; i < table->places->len; i++)
        add_place(places, table, (int)i);
    for (Page page = {0, TILES_IN_A_PAGE};;) {
        g_autoptr(Rows) tiles = road_tiles_list(cache, profile, places->str, page);
        for (int i = 0; i < rows_count(tiles); i++)
            g_free(road_table_take(table, rows_text(tiles, i, TILE_SOURCES), rows_text(tiles, i, TILE_DESTINATIONS),
                                   rows_text(tiles, i, TILE_ANSWER)));
        if (rows_count(tiles) <= page.limit)
            return;
        page.cursor = rows_integer(tiles, page.limit, TILE_POSITION);
    }
}

/* The places of one block that lack a time to, or with `is_inward` from, a place of another. */
static GString *list_lacking(const RoadTable *table, int first, int other_first, bool is_inward) {
    int side = osrm_table_size() / 2, count = (int)table->places->len;
    GString *list = g_string_new("");
    for (int place = first; place < MIN(first + side, count); place++) {
        bool lacks = false;
        for (int other = other_first; other < MIN(other_first + side, count); other++)
            lacks |= !road_table_knows(table, is_inward ? other : place, is_inward ? place : other);
        if (lacks)
            add_place(list, table, place);
    }
    return list;
}

/* Returns NULL, or what went wrong. */
static char *fetch_lacking(RoadTable *table, Db *cache, const char *profile, const Control *control) {
    g_autoptr(OsrmClient) client = osrm_client_new(profile, control);
    char *failure = NULL;
    for (int from = 0; from < (int)table->places->len && !failure; from += osrm_table_size() / 2)
        for (int to = 0; to < (int)table->places->len && !failure; to += osrm_table_size() / 2) {
            g_autoptr(GString) sources = list_lacking(table, from, to, false),
                               destinations = list_lacking(table, to, from, true);
            g_autofree char *answer =
                sources->len > 0 ? osrm_fetch_table(client, sources->str, destinations->str, &failure) : NULL;
            if (answer)
                failure = road_table_take(table, sources->str, destinations->str, answer);
            if (answer && !failure && cache)
                road_tiles_insert(cache, profile, sources->str, destinations->str, answer);
        }
    return failure;
}

char *roads_resolve(const Input *input, Db *cache, const Control *control, Errors *errors) {
    const char *profile = osrm_profile_of(input, errors);
    g_auto(RoadTable) table = {0};
    if (!profile || !road_table_init(&table, input, errors))
        return NULL;
    if (cache)
        load_cached(&table, cache, profile);
    g_autofree char *failure = fetch_lacking(&table, cache, profile, control);
    if (failure)
        errors_add(errors, "/travel/profile",
                   "names the OSRM server \"%s\", which gave no road times: %s. Ask its operator, and try again",
                   profile, failure);
    road_table_check_snaps(&table, errors);
    return errors->count == 0 ? road_table_problem(&table) : NULL;
}

bool roads_were_not_given(const Errors *errors) {
    return errors->count > 0 && g_str_equal(errors_at(errors, 0)->pointer, "/travel/profile");
}
