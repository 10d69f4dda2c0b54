/* Carries a stored location or request forward to a later plan. */
#pragma once

#include "api/areas/location_history.h"

/* How many unreported visits, since each duty's last reported one, a plan has taken as what. */
typedef struct {
    int done, missed, still_planned;
} Assumed;

/* The first date whose visits location_roll needs, beside the latest that was made. */
int location_recalls_from(const LocationRecord *location, int start_date);

/* Sets what each of its rules has behind it on that date. The history has the visits before the date, and of the
 * earlier versions at least those that had seasons. */
void location_roll(Arena *arena, LocationRecord *location, const StoredItem *stored, const LocationHistory *history,
                   int start_date, Assumed *assumed);

/* The same. Returns false if the request is made by then, and is no part of the plan. */
bool request_roll(RequestRecord *request, const StoredItem *stored, const LocationHistory *history, Assumed *assumed);

/* The first date on which the record has it as made, or NO_DATE. */
int request_made_on(Visits visits, const Circumstances *circumstances);
/* The visit of that date, or NULL. */
const Visit *request_made_by(Visits visits, const Circumstances *circumstances);

/* A request that is made, or open again after a correction, may name samplers who have since left. It goes to those who
 * remain, or with none to anybody. */
void request_forget_leavers(Arena *arena, RequestRecord *request, GHashTable *samplers_by_id);
