/* Fills a road table from answers of OSRM's table service. */
#pragma once

#include "api/maps/road_table.h"

typedef struct {
    Growth growth;
    GHashTable *index; /* by a place's text, from 1 */
} OsrmAnswers;

/* Marks the growth's cells as not known. */
OsrmAnswers osrm_answers_new(Growth growth);
void osrm_answers_clear(OsrmAnswers *answers);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(OsrmAnswers, osrm_answers_clear)

static inline bool road_table_knows(const RoadTable *table, int from, int to) {
    return table->seconds[(int64_t)from * table->capacity + to] >= 0;
}

/* Takes what the growth lacks from an answer about those places, which have semicolons between them. Returns NULL, or
 * what is wrong with the answer, to be freed with g_free. */
char *osrm_answers_take(const OsrmAnswers *answers, const char *source_list, const char *destination_list,
                        const char *text);
