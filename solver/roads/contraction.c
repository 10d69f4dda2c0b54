#include "solver/roads/contraction.h"

#include "solver/base/parallel.h"
#include "solver/roads/witness.h"

enum { TASKS = 64, LEAST_FOR_THREADS = 256 };
/* A search for a way round that is cut short adds a needless shortcut, which slows all later ones. A guess at
 * each vertex's priority can be rougher. */
enum { MOST_SETTLED = 1000, MOST_SETTLED_TO_GUESS = 100 };
#define ARC_WEIGHT 6.0
#define LENGTH_WEIGHT 4.0
/* All priorities are guessed again each time that the graph has shrunk to this share. It halves the arcs of a table. */
#define SHRINKING 0.7

typedef struct {
    int32_t vertex, shortcut_count;
    float quotient;
    bool goes;
} Trial;

/* One thread's share of a round at a time. */
typedef struct {
    Witness *witness;
    LIST_OF(Trial) trials;
    Shortcuts shortcuts; /* of the trials that go, in their order */
} Task;

typedef struct {
    RoadMap *map;
    Remaining *graph;
    float *quotients; /* what taking it out adds over what that removes, as last counted */
    uint16_t *levels; /* one more than that of each neighbour that has gone */
    Indices left;
    Task tasks[TASKS];
    int task_count;
} Contraction;

static void add_arc(Remaining *vertex, RoadArc arc, bool leaves) {
    for (int i = leaves ? 0 : vertex->leaving; vertex->arcs && i < (leaves ? vertex->leaving : vertex->count); i++)
        if (vertex->arcs[i].higher == arc.higher) {
            vertex->arcs[i] = arc.cost < vertex->arcs[i].cost ? arc : vertex->arcs[i];
            return;
        }
    if (!vertex->arcs || vertex->count == vertex->capacity) {
        /* No network of roads comes near so many arcs at one vertex. */
        if (vertex->count > UINT16_MAX / 2)
            abort();
        vertex->capacity = (uint16_t)(vertex->count + vertex->count / 4 + 3);
        vertex->arcs = memory_resized(vertex->arcs, vertex->capacity, sizeof arc);
    }
    vertex->arcs[vertex->count] = arc;
    if (leaves) {
        vertex->arcs[vertex->count] = vertex->arcs[vertex->leaving];
        vertex->arcs[vertex->leaving++] = arc;
    }
    vertex->count++;
}

static void remove_arc(Remaining *vertex, int32_t other, bool leaves) {
    int at = leaves ? 0 : vertex->leaving;
    while (vertex->arcs[at].higher != other)
        at++;
    if (leaves) {
        vertex->arcs[at] = vertex->arcs[--vertex->leaving];
        at = vertex->leaving;
    }
    vertex->arcs[at] = vertex->arcs[--vertex->count];
}

static void join(Contraction *contraction, Shortcut shortcut, int32_t middle) {
    add_arc(&contraction->graph[shortcut.from], (RoadArc){shortcut.cost, shortcut.to, middle}, true);
    add_arc(&contraction->graph[shortcut.to], (RoadArc){shortcut.cost, shortcut.from, middle}, false);
}

static float priority_of(const Contraction *contraction, int32_t vertex, float quotient) {
    return quotient + (float)contraction->levels[vertex];
}

static uint32_t lot_of(int32_t vertex) {
    return (uint32_t)vertex * 0x9e3779b1U;
}

static bool is_first_of_its_neighbours(const Contraction *contraction, int32_t vertex, float quotient) {
    const Remaining *here = &contraction->graph[vertex];
    float own = priority_of(contraction, vertex, quotient);
    for (int i = 0; i < here->count; i++) {
        int32_t other = here->arcs[i].higher;
        float theirs = priority_of(contraction, other, contraction->quotients[other]);
        if (theirs < own || (theirs == own && lot_of(other) < lot_of(vertex)))
            return false;
    }
    return true;
}

/* Long shortcuts count for more than short ones, which keeps the hierarchy even. */
static float quotient_of(const Remaining *vertex, const Shortcuts *shortcuts, int64_t first) {
    double added = 0, removed = 1;
    for (int64_t i = first; i < shortcuts->count; i++)
        added += road_cost_metres(shortcuts->items[i].cost);
    for (int i = 0; i < vertex->count; i++)
        removed += road_cost_metres(vertex->arcs[i].cost);
    return (float)(ARC_WEIGHT * (double)(shortcuts->count - first) / GREATER(vertex->count, 1) +
                   LENGTH_WEIGHT * added / removed);
}

static Indices share_of(const Contraction *contraction, int task) {
    int64_t first = contraction->left.count * task / contraction->task_count;
    return (Indices){contraction->left.items + first,
                     contraction->left.count * (task + 1) / contraction->task_count - first, 0};
}

static void guess_priorities(void *context, int index) {
    Contraction *contraction = context;
    Task *task = &contraction->tasks[index];
    Indices share = share_of(contraction, index);
    for (const int32_t *vertex = share.items; vertex < share.items + share.count; vertex++) {

        task->shortcuts.count = 0;
        witness_find_shortcuts(task->witness, contraction->graph, *vertex, MOST_SETTLED_TO_GUESS, &task->shortcuts);
        contraction->quotients[*vertex] = quotient_of(&contraction->graph[*vertex], &task->shortcuts, 0);
    }
}

static void pick(void *context, int index) {
    Contraction *contraction = context;
    Task *task = &contraction->tasks[index];
    Indices share = share_of(contraction, index);
    task->trials.count = task->shortcuts.count = 0;
    for (const int32_t *vertex = share.items; vertex < share.items + share.count; vertex++)
        if (is_first_of_its_neighbours(contraction, *vertex, contraction->quotients[*vertex])) {
            LIST_ADD(task->trials, (Trial){.vertex = *vertex});
            contraction->graph[*vertex].is_in_batch = true;
        }
}

/* A vertex goes only if it is still the first once its shortcuts have been counted afresh. */
static void try_picked(void *context, int index) {
    Contraction *contraction = context;
    Task *task = &contraction->tasks[index];
    for (int64_t i = 0; i < task->trials.count; i++) {
        Trial *trial = &task->trials.items[i];
        int64_t before = task->shortcuts.count;
        witness_find_shortcuts(task->witness, contraction->graph, trial->vertex, MOST_SETTLED, &task->shortcuts);
        trial->shortcut_count = (int32_t)(task->shortcuts.count - before);
        trial->quotient = quotient_of(&contraction->graph[trial->vertex], &task->shortcuts, before);
        trial->goes = is_first_of_its_neighbours(contraction, trial->vertex, trial->quotient);
        task->shortcuts.count = trial->goes ? task->shortcuts.count : before;
    }
}

/* Its arcs become the map's, and still name vertices. */
static void take_out(Contraction *contraction, int32_t vertex) {
    RoadMap *map = contraction->map;
    Remaining *gone = &contraction->graph[vertex];
    map->rank_of.items[vertex] = (int32_t)map->vertex_at.count;
    LIST_ADD(map->vertex_at, vertex);
    for (int i = 0; i < gone->count; i++) {
        int32_t other = gone->arcs[i].higher;
        LIST_ADD(map->arcs[i < gone->leaving ? UPWARD : DOWNWARD], gone->arcs[i]);
        remove_arc(&contraction->graph[other], vertex, i >= gone->leaving);

        contraction->levels[other] = (uint16_t)GREATER(contraction->levels[other], contraction->levels[vertex] + 1);
    }
    for (int way = UPWARD; way <= DOWNWARD; way++)
        map->arc_starts[way].items[map->vertex_at.count] = (int32_t)map->arcs[way].count;
    free(gone->arcs);
}

static void apply(Contraction *contraction, const Task *task) {
    for (int64_t i = 0, next = 0; i < task->trials.count; i++) {
        const Trial *trial = &task->trials.items[i];
        contraction->quotients[trial->vertex] = trial->quotient;
        contraction->graph[trial->vertex].is_in_batch = false;
        if (!trial->goes)
            continue;
        take_out(contraction, trial->vertex);
        for (int shortcut = 0; shortcut < trial->shortcut_count; shortcut++)
            join(contraction, task->shortcuts.items[next++], contraction->map->rank_of.items[trial->vertex]);
    }
}

static void run_round(Contraction *contraction, int threads) {

    threads = contraction->left.count < LEAST_FOR_THREADS ? 1 : threads;

    parallel_for(contraction->task_count, contraction->left.count < 64 * (int64_t)LEAST_FOR_THREADS ? 1 : threads, pick,
                 contraction);
    parallel_for(contraction->task_count, threads, try_picked, contraction);
    for (int task = 0; task < contraction->task_count; task++)
        apply(contraction, &contraction->tasks[task]);
    int64_t kept = 0;
    for (int64_t i = 0; i < contraction->left.count; i++)
        if (contraction->map->rank_of.items[contraction->left.items[i]] < 0)
            contraction->left.items[kept++] = contraction->left.items[i];
    contraction->left.count = kept;
}

static void load_turns(Contraction *contraction, int32_t vertex) {
    const RoadMap *map = contraction->map;
    for (int32_t at = map->turn_starts.items[vertex]; at < map->turn_starts.items[vertex + 1]; at++) {
        const Turn *turn = &map->turns.items[at];
        RoadCost cost = road_cost_add(road_map_cost(map, road_map_original(map, vertex)), turn_cost(turn));
        if (turn->head != vertex && cost < ROAD_NEVER)
            join(contraction, (Shortcut){cost, vertex, turn->head}, -1);
    }

    contraction->left.items[vertex] = vertex;
    map->rank_of.items[vertex] = -1;
}

void contraction_build(RoadMap *map, int threads, Control *control) {
    int32_t count = (int32_t)map->turn_starts.count - 1;
    Contraction contraction = {.map = map,
                               .graph = NEW_ARRAY(Remaining, count),
                               .quotients = NEW_ARRAY(float, count),
                               .levels = NEW_ARRAY(uint16_t, count),
                               .task_count = LESSER(4 * threads, TASKS)};
    LIST_MAKE(contraction.left, count);
    LIST_MAKE(map->rank_of, count);
    for (int way = UPWARD; way <= DOWNWARD; way++)
        LIST_MAKE(map->arc_starts[way], count + 1);
    for (int task = 0; task < contraction.task_count; task++)
        contraction.tasks[task].witness = witness_new();
    for (int32_t vertex = 0; vertex < count; vertex++)
        load_turns(&contraction, vertex);
    int64_t guessed_at = INT64_MAX;
    for (int before = control->permille; contraction.left.count > 0;) {
        if ((double)contraction.left.count < (double)guessed_at * SHRINKING) {
            parallel_for(contraction.task_count, threads, guess_priorities, &contraction);
            guessed_at = contraction.left.count;
        }
        run_round(&contraction, threads);
        control->permille = before + (int)((1000 - before) * (1 - pow((double)contraction.left.count / count, 0.3)));
    }
    for (int way = UPWARD; way <= DOWNWARD; way++)
        for (int64_t i = 0; i < map->arcs[way].count; i++)
            map->arcs[way].items[i].higher = map->rank_of.items[map->arcs[way].items[i].higher];
    for (Task *task = contraction.tasks; task < contraction.tasks + contraction.task_count; task++) {
        free(task->witness);
        free(task->trials.items);
        free(task->shortcuts.items);
    }
    free(contraction.graph);
    free(contraction.quotients);
    free(contraction.levels);
    free(contraction.left.items);
}
