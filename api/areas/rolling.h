/* Carries a location or request forward to a later plan. Dates that default to the start of the horizon would move with
 * it, and a visit would be put off for ever; so they are fixed at the first day that was published for the item. */
#pragma once

#include "api/areas/tree.h"

typedef struct {
    int since, last_done; /* each may be NO_DATE */
} ItemPast;

void location_roll(json_t *location, ItemPast past, int start_date);
void request_roll(json_t *request, ItemPast past);
/* The first day of the period that holds `date`. The location must have `period_days`. */
int location_period_of(const json_t *location, int since, int date);
