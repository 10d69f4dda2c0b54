#include "server/roads/roads.h"

#include "api/json/tree.h"
#include "db/maps.h"
#include "server/roads/osrm.h"
#include "server/roads/osrm_tables.h"
#include "server/roads/tables.h"

enum { MOST_NEW_AT_ONCE = 16 };
#define NO_MAP "is roads, but no map covers its places; give --map FILE.osm.pbf, or ask the daemon's operator to"
#define SURELY_NEAR_M 100

static void warn_of_places_off(Input *input, const Map *map, bool is_area) {
    const Problem *problem = input->problem;
    const char *first = NULL;
    for (Node node = problem_place_count(problem) - 1; node >= 0; node--) {
        RoadPoint point = road_point_of(&problem->places[node]);
        if (!(is_area && problem_is_request(problem, node)) && !road_box_holds(map->bounds, (RoadBox){point, point}))
            first = problem->places[node].id;
    }
    g_free(input->travel.warning);
    input->travel.warning = g_strdup_printf(
        "\"%s\" lies off the map, so all times are straight-line estimates. Correct its position, or use a larger map.",
        first);
}

BoxText roads_choose(Input *input, Db *db, bool is_area, Errors *errors) {
    osrm_profile_of(input, errors);
    if (!input ||
        (input->travel.model != TRAVEL_ROADS && (input->travel.model != TRAVEL_GEODESIC || input->travel.is_named)))
        return (BoxText){""};
    const Map *map = map_in_use();
    RoadBox box = road_box_of(input->problem, !is_area);
    if ((map && road_box_holds(map->bounds, box)) || (db && maps_cover(db, box_text(box).text))) {
        input->travel.model = input->problem->travel.model = TRAVEL_ROADS;
        return box_text(box);
    }
    if (input->travel.is_named && !map)
        errors_add(errors, "/travel/model", NO_MAP);
    if (!input->travel.is_named && map)
        warn_of_places_off(input, map, is_area);
    /* This map will name the places that are off it. */
    return input->travel.is_named && map ? box_text(map->bounds) : (BoxText){""};
}

static bool fill_from_map(void *context, Growth growth) {
    const Control *control = context;
    const Map *map = map_in_use();
    road_table_fill_from_map(growth, &map->prepared.map, map->threads, control);
    if (growth.count - growth.known > MOST_NEW_AT_ONCE)
        prepared_rest(&map->prepared);
    return !control->cancel;
}

static RoadTable *table_from_map(const Input *input, const RoadPlaces *places, const Control *control, int *indices,
                                 Errors *errors) {
    TableNeed need = {"map",         input->travel.factor,
                      places,        control ? G_MAXINT : MOST_NEW_AT_ONCE,
                      fill_from_map, (void *)(control ? control : &(Control){0})};
    RoadTable *table = map_in_use() ? tables_find(&need, indices) : NULL;
    if (!table)
        errors_add(errors, "/travel/model", "%s",
                   map_in_use() ? "is roads, whose times are not at hand yet; try again" : NO_MAP);
    return table;
}

static RoadTable *table_from_osrm(const Input *input, const RoadPlaces *places, OsrmFilling filling, int *indices,
                                  Errors *errors) {
    if (!osrm_profile_of(input, errors))
        return NULL;
    g_autofree char *source = osrm_source(&filling);
    RoadTable *table = tables_find(
        &(TableNeed){source, input->travel.factor, places, filling.control ? G_MAXINT : 0, osrm_fill, &filling},
        indices);
    if (!table)
        errors_add(errors, "/travel/profile",
                   "names the OSRM server \"%s\", which gave no road times: %s. Ask its operator, and try again",
                   filling.profile, filling.failure ? filling.failure : "they are not at hand yet");
    g_free(filling.failure);
    return table;
}

bool roads_resolve(Input *input, Db *db, const Control *control, Errors *errors) {
    if (!travel_awaits_roads(&input->problem->travel))
        return true;
    g_auto(RoadPlaces) places = road_places_of(input->problem);
    g_autofree int *indices = g_new(int, (size_t)places.points.count);
    bool is_on_map = input->travel.model == TRAVEL_ROADS;
    g_autoptr(RoadTable) table =
        is_on_map
            ? table_from_map(input, &places, control, indices, errors)
            : table_from_osrm(input, &places, (OsrmFilling){input->travel.profile, db, control, NULL}, indices, errors);
    if (table)
        road_table_lend(table, &places, indices, input, errors);
    if (!input->travel.times)
        return false;
    if (is_on_map)
        input->travel.map = map_in_use()->json;
    else
        road_places_number(&places, input);
    return true;
}

bool roads_were_not_given(const Errors *errors) {
    return errors->count > 0 && g_str_has_prefix(errors_at(errors, 0)->pointer, "/travel/");
}

bool roads_resolve_for(Input *input, const json_t *roster, Db *db, Errors *errors) {
    IdText planned_on = tree_id(json_object_get(roster, "travel"), "model");
    if (!input->travel.is_named && input->travel.model == TRAVEL_GEODESIC) {
        input->travel.is_named = g_str_equal(planned_on.text, "geodesic") || g_str_equal(planned_on.text, "roads");
        input->travel.model = input->problem->travel.model =
            g_str_equal(planned_on.text, "roads") ? TRAVEL_ROADS : TRAVEL_GEODESIC;
    }
    roads_choose(input, NULL, false, errors);
    return errors->count == 0 && roads_resolve(input, db, &(Control){.deadline = INFINITY}, errors);
}

bool roads_are_sure(Db *db, const TravelRecord *travel, const PositionRecord *position) {
    if (travel->profile)
        return false;
    if (!position->is_on_globe || position->has_index)
        return true;
    if (!map_in_use())
        return !maps_cover(db, NULL);
    double away_m = snapping_find(&map_in_use()->prepared.map, road_point_at(position->x, position->y)).away_m;
    return away_m <= (travel->has_max_snap ? travel->max_snap_m : SURELY_NEAR_M);
}

bool roads_are_elsewhere(const Input *area_input, Db *db) {
    if (!area_input || area_input->travel.model != TRAVEL_ROADS || area_input->travel.times)
        return false;
    RoadBox box = road_box_of(area_input->problem, false);
    return !(map_in_use() && road_box_holds(map_in_use()->bounds, box)) && maps_cover(db, box_text(box).text);
}
