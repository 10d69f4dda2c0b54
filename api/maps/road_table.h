/* The road times among a problem's places, gathered from answers of OSRM's table service. */
#pragma once

#include "api/problem/problem_reader.h"

typedef struct {
    const Input *input;
    GPtrArray *places;    /* each distinct one, as "longitude,latitude" */
    GHashTable *first_at; /* by that text: the first Place that lies there */
    int *index_of;        /* by node */
    double *snap_m;       /* how far each is from the road that stands for it */
    Document matrices;    /* negative where a cell is not known yet */
    bool lacks_distances;
} RoadTable;

/* Returns false, with an error, if the problem has more places than a matrix may. */
bool road_table_init(RoadTable *table, const Input *input, Errors *errors);
void road_table_clear(RoadTable *table);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RoadTable, road_table_clear)

static inline bool road_table_knows(const RoadTable *table, int from, int to) {
    return table->matrices.durations.cells[(int64_t)from * table->matrices.durations.side + to] >= 0;
}

/* Takes what concerns the problem from an answer about those places, which have semicolons between them. Returns NULL,
 * or what is wrong with the answer, to be freed with g_free. */
char *road_table_take(RoadTable *table, const char *source_list, const char *destination_list, const char *text);
/* Lists each place that is too far from any road. */
void road_table_check_snaps(const RoadTable *table, Errors *errors);
/* The problem with these times as its matrix. This changes the input's source. */
char *road_table_problem(const RoadTable *table);
