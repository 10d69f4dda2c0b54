#include "solver/roads/witness.h"

enum {
    TABLE_BITS = 12,
    TABLE_SIZE = 1 << TABLE_BITS,
    MOST_LABELS = TABLE_SIZE / 2,
    MOST_QUEUED = 2 * TABLE_SIZE,
    MOST_TARGETS = MOST_LABELS / 2
};

typedef struct {
    RoadCost cost;
    int32_t vertex;
    uint16_t search; /* that it belongs to */
    int16_t target;  /* its place among the targets, or -1 */
} Label;

struct Witness {
    Label labels[TABLE_SIZE];
    int64_t heap[MOST_QUEUED + 1];  /* the top of a cost, over the place of its label */
    RoadCost needs[MOST_TARGETS];   /* the cost to match; -1 once it is */
    RoadCost entries[MOST_TARGETS]; /* the cheapest other arc into each target */
    int label_count, queued;
    uint16_t search;
};

Witness *witness_new(void) {
    return NEW_ARRAY(Witness, 1);
}

static inline Label *label_of(Witness *witness, int32_t vertex) {
    for (uint32_t at = (uint32_t)vertex * 0x9e3779b1U >> (32 - TABLE_BITS);; at = (at + 1) % TABLE_SIZE) {
        Label *label = &witness->labels[at];
        if (label->search != witness->search) {
            *label = (Label){ROAD_NEVER, vertex, witness->search, -1};
            witness->label_count++;
        }
        if (label->vertex == vertex)
            return label;
    }
}

/* The order may be out by what the low bits of a cost hold, which can only cost a needless shortcut. */
static inline int64_t heap_key(const Witness *witness, const Label *label) {
    return (label->cost & ~(int64_t)(TABLE_SIZE - 1)) | (label - witness->labels);
}

static inline void push(Witness *witness, int64_t key) {
    int at = ++witness->queued;
    for (; at > 1 && witness->heap[at / 2] > key; at /= 2)
        witness->heap[at] = witness->heap[at / 2];
    witness->heap[at] = key;
}

static inline int64_t pop(Witness *witness) {
    int64_t *heap = witness->heap, first = heap[1], last = heap[witness->queued--];
    int at = 1;
    for (int child; (child = 2 * at) <= witness->queued; at = child) {
        child += heap[child + 1] < heap[child];
        if (heap[child] >= last)
            break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return first;
}

/* No vertex that is further can still lead to a target in time. Negative if none is left. */
static RoadCost reach_of(const Witness *witness, int targets) {
    RoadCost reach = -1;
    for (int i = 0; i < targets; i++)
        reach = GREATER(reach, witness->needs[i] - witness->entries[i]);
    return reach;
}

static void search(Witness *witness, const Remaining *graph, int32_t avoided, int targets, int most_settled) {
    RoadCost reach = reach_of(witness, targets);
    for (int settled = 0; witness->queued > 0 && settled < most_settled;) {
        int64_t key = pop(witness);
        const Label *label = &witness->labels[key % TABLE_SIZE];
        if (key != heap_key(witness, label))
            continue;
        const Remaining *here = &graph[label->vertex];
        if (label->cost > reach || witness->label_count + here->leaving > MOST_LABELS ||
            witness->queued + here->leaving >= MOST_QUEUED)
            return;
        settled++;
        /* Two vertices that go together must not each count on an equal way through the other. */
        RoadCost so_far = label->cost + here->is_in_batch;
        for (const RoadArc *arc = here->arcs; arc && arc < here->arcs + here->leaving; arc++) {
            RoadCost cost = so_far + arc->cost;
            Label *next = label_of(witness, arc->higher);
            if (cost >= next->cost || arc->higher == avoided)
                continue;
            next->cost = cost;
            if (next->target >= 0 && cost <= witness->needs[next->target]) {
                witness->needs[next->target] = -1;
                reach = reach_of(witness, targets);
            }
            if (cost <= reach) {
                __builtin_prefetch(graph[arc->higher].arcs);
                push(witness, heap_key(witness, next));
            }
        }
    }
}

static void begin(Witness *witness) {
    if (++witness->search == 0) {
        memset(witness->labels, 0, sizeof witness->labels);
        witness->search = 1;
    }
    witness->label_count = witness->queued = 0;
}

static const RoadArc *first_entering(const Remaining *vertex) {
    return vertex->arcs ? vertex->arcs + vertex->leaving : NULL;
}

void witness_find_shortcuts(Witness *witness, const Remaining *graph, int32_t vertex, int most_settled,
                            Shortcuts *shortcuts) {
    const Remaining *middle = &graph[vertex];
    int targets = LESSER(middle->leaving, MOST_TARGETS);
    for (int i = 0; i < targets; i++) {
        const Remaining *target = &graph[middle->arcs[i].higher];
        witness->entries[i] = ROAD_NEVER;
        for (const RoadArc *arc = first_entering(target); arc && arc < target->arcs + target->count; arc++)
            witness->entries[i] = arc->higher != vertex ? LESSER(witness->entries[i], arc->cost) : witness->entries[i];
    }
    for (const RoadArc *in = first_entering(middle); in && in < middle->arcs + middle->count; in++) {
        begin(witness);
        for (int i = 0; i < targets; i++) {
            witness->needs[i] =
                middle->arcs[i].higher != in->higher ? road_cost_add(in->cost, middle->arcs[i].cost) : -1;
            label_of(witness, middle->arcs[i].higher)->target = (int16_t)i;
        }
        Label *start = label_of(witness, in->higher);
        start->cost = 0;
        push(witness, heap_key(witness, start));
        search(witness, graph, vertex, targets, most_settled);
        for (int i = 0; i < middle->leaving; i++) {
            RoadCost cost = road_cost_add(in->cost, middle->arcs[i].cost);
            if ((i < targets ? witness->needs[i] >= 0 : middle->arcs[i].higher != in->higher) && cost < ROAD_NEVER)
                LIST_ADD(*shortcuts, (Shortcut){cost, in->higher, middle->arcs[i].higher});
        }
    }
}
