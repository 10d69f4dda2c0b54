#include "server/roads/osrm_tables.h"

#include "api/maps/osrm_answers.h"
#include "db/road_tiles.h"
#include "server/roads/osrm.h"

enum { TILES_IN_A_PAGE = 200 };

char *osrm_source(const OsrmFilling *filling) {
    int64_t first_tile = filling->cache ? road_tiles_first(filling->cache, filling->profile) : 0;
    return g_strdup_printf("osrm\n%s\n%" G_GINT64_FORMAT, filling->profile, first_tile);
}

static void add_place(GString *list, const RoadTable *table, int index) {
    g_string_append_printf(list, "%s%s", list->len > 0 ? ";" : "", road_point_text(table->places[index]).text);
}

static void load_cached(const OsrmFilling *filling, const OsrmAnswers *answers) {
    g_autoptr(GString) places = g_string_new("");
    for (int place = answers->growth.known; place < answers->growth.count; place++)
        add_place(places, answers->growth.table, place);
    for (Page page = {0, TILES_IN_A_PAGE};;) {
        DB_SCOPE(filling->cache);
        RoadTiles tiles = road_tiles_list(filling->cache, filling->profile, places->str, page);
        ARRAY_EACH (tile, tiles)
            g_free(osrm_answers_take(answers, tile->sources, tile->destinations, tile->answer));
        if (tiles.count <= page.limit)
            return;
        page.cursor = tiles.items[page.limit].position;
    }
}

/* Places from one index to before another. */
typedef struct {
    int first, end;
} Block;

/* The places of one block that lack a time to, or with `is_inward` from, a place of another. */
static GString *list_lacking(const RoadTable *table, Block own, Block others, bool is_inward) {
    GString *list = g_string_new("");
    for (int place = own.first; place < own.end; place++) {
        bool lacks = false;
        for (int other = others.first; other < others.end; other++)
            lacks |= !road_table_knows(table, is_inward ? other : place, is_inward ? place : other);
        if (lacks)
            add_place(list, table, place);
    }
    return list;
}

static void fetch_between(OsrmFilling *filling, OsrmClient *client, const OsrmAnswers *answers, Block rows,
                          Block columns) {
    /* A few places leave most of a request's coordinates to the other side. */
    int size = osrm_table_size(),
        height = MIN(rows.end - rows.first, MAX(size / 2, size - (columns.end - columns.first)));
    for (int from = rows.first; from < rows.end; from += height)
        for (int to = columns.first; to < columns.end && !filling->failure; to += size - height) {
            Block some_rows = {from, MIN(from + height, rows.end)},
                  some_columns = {to, MIN(to + size - height, columns.end)};
            g_autoptr(GString) sources = list_lacking(answers->growth.table, some_rows, some_columns, false),
                               destinations = list_lacking(answers->growth.table, some_columns, some_rows, true);
            g_autofree char *answer =
                sources->len > 0 ? osrm_fetch_table(client, sources->str, destinations->str, &filling->failure) : NULL;
            if (answer)
                filling->failure = osrm_answers_take(answers, sources->str, destinations->str, answer);
            if (answer && !filling->failure && filling->cache)
                road_tiles_insert(filling->cache, filling->profile, sources->str, destinations->str, answer);
        }
}

bool osrm_fill(void *context, Growth growth) {
    OsrmFilling *filling = context;
    g_auto(OsrmAnswers) answers = osrm_answers_new(growth);
    if (filling->cache)
        load_cached(filling, &answers);
    g_autoptr(OsrmClient) client = osrm_client_new(filling->profile, filling->control);
    Block added = {growth.known, growth.count};
    fetch_between(filling, client, &answers, added, (Block){0, growth.count});
    if (growth.known > 0)
        fetch_between(filling, client, &answers, (Block){0, growth.known}, added);
    /* A new table, which nobody else sees yet, may have stored the first answers. */
    if (growth.table->count == 0) {
        g_free(growth.table->source);
        growth.table->source = osrm_source(filling);
    }
    return !filling->failure;
}
