/* Jobs' problems. An area's is packed as a difference from a base, and packed bytes travel in base64. */
#pragma once

#include "db/connection.h"

/* What a job's problem differs from. */
typedef struct {
    int64_t id; /* 0 for none */
    const char *packed;
} ProblemBase;

ProblemBase problems_latest_base(Db *db, const char *area);
ProblemBase problems_add_base(Db *db, const char *area, const char *packed);

/* The text, or else a base and the packed difference from it. What it lacks is NULL. */
typedef struct {
    const char *text;
    ProblemBase base;
    const char *delta;
} StoredProblem;

/* It is empty if there is no such job, and while an automatic job has not drawn its problem. */
StoredProblem problems_find(Db *db, const char *job_id);

/* These two change a job only in that attempt, which is 0 before its first, and return whether they did. */
bool problems_set(Db *db, const char *job_id, int attempt, const StoredProblem *problem);

/* How an area stood when a problem was drawn from it. */
typedef struct {
    const char *assumed; /* JSON: how many unreported visits were taken as what */
    int64_t data_version, causes_seen, publication_seen;
    int64_t drawn_at;        /* the Unix time that it takes as now */
    const char *vouches_for; /* today's date, if it leaves today out because those tours still hold */
    bool looks_ahead;
} Drawing;

bool problems_set_drawing(Db *db, const char *job_id, int attempt, const Drawing *drawing);

/* The box that its map must cover, and the map that it has used. Each may be NULL. */
void problems_set_map(Db *db, const char *job_id, int attempt, const char *needs, const char *map);
