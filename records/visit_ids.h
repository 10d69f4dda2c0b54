/* Keeps a visit's id when a new plan gives it another day or sampler. */
#pragma once

#include "records/visit.h"

/* Gives each stop of `fresh`, whose duties are neighbours there, the id of a visit that it replaces, or a new one. A
 * visit that stays on its day keeps its id. The others of each place and duty are matched in order of date, but for
 * those that have a report, which stay on their day for good. */
void planned_visits_identify(Arena *arena, PlannedVisits fresh, Visits replaced);

const char *visit_id_new(Arena *arena);
