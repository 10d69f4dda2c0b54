/* Driving times between places. Each is at most MAX_LEG_S, or NO_ROAD. */
#pragma once

#include "solver/model/problem.h"

double travel_great_circle_m(const Position *a, const Position *b);

/* The documented formula, evaluated as written. The checker uses this one alone. */
Seconds travel_by_definition(const Problem *problem, Node from, Node to);

/* The same integer, several times faster. */
Seconds travel_seconds(const Problem *problem, Node from, Node to);

/* A list of places, laid out so that the times between one place and all of them are quick to compute. */
typedef struct {
    const Problem *problem;
    int count, capacity;
    Node *nodes;
    int *indices;
    double *vectors[3];
} TravelBatch;

/* Starts from a zeroed batch or reuses a filled one. NULL nodes means every place, in order. */
void travel_batch_fill(TravelBatch *batch, const Problem *problem, const Node *nodes, int count);
void travel_batch_from(const TravelBatch *batch, Node from, Seconds *seconds);
void travel_batch_to(const TravelBatch *batch, Node to, Seconds *seconds);
void travel_batch_release(TravelBatch *batch);
