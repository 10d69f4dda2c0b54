#include "solver/roads/preparing.h"

#include "solver/roads/contraction.h"
#include "solver/roads/footing.h"
#include "solver/roads/snapping.h"
#include "solver/roads/turns.h"

bool road_map_prepare(RoadMap *map, Network *network, int threads, Control *control) {
    *map = (RoadMap){.labels = network->labels};
    network->labels = (MapLabels){0};
    Junctions junctions = links_cut(network, map);
    turns_find(&junctions, map);
    footing_find(&junctions, map);
    junctions_release(&junctions);
    network_release(network);
    if (map->points.count > 0)
        snapping_index(map);
    if (map->cell_links.count == 0) {
        road_map_release(map);
        return false;
    }
    contraction_build(map, threads, control);
    return true;
}
