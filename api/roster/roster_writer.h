/* Writes the roster document. */
#pragma once

#include "api/problem/problem_reader.h"
#include "api/roster/roster_text.h"
#include "solver/solve.h"

typedef struct {
    const char *key;
    size_t offset; /* of a Cost in Summary */
} SummaryField;

extern const SummaryField SUMMARY_FIELDS[];
extern const int SUMMARY_FIELD_COUNT;

static inline Cost summary_value(const Summary *summary, const SummaryField *field) {
    return *(const Cost *)((const char *)summary + field->offset);
}

/* With a roster (which may be NULL), it has the distance too, where that is known. */
void put_summary(GString *out, const Summary *summary, const Problem *problem, const Roster *roster);
/* `id` may be NULL. */
RosterText *roster_write(const Input *input, const Solution *solution, const char *id);
