#include "solver/roads/road_map.h"

void road_map_release(RoadMap *map) {
    void *arrays[] = {map->points.items,        map->links.items,   map->turn_starts.items, map->turns.items,
                      map->copied.items,        map->rank_of.items, map->vertex_at.items,   map->arc_starts[0].items,
                      map->arc_starts[1].items, map->arcs[0].items, map->arcs[1].items,     map->cell_starts.items,
                      map->cell_links.items,    map->labels.items};
    for (int i = 0; i < COUNT_OF(arrays); i++)
        free(arrays[i]);
    *map = (RoadMap){0};
}
