/* The day under way: what today's published tours, the reports and the clock say has happened. */
#pragma once
#include "api/areas/fates.h"

/* Whether anyone may have left home, or a visit has been reported. */
bool today_has_begun(const Today *today, const json_t *samplers);

/* Gives a problem that starts today its `present`, and any sampler who is under way but no longer in it. Disruptions
 * must have been applied. Returns what is left of today's tours, as items of `previous`, and sets `corrects` if
 * reports have changed a stop that is behind its sampler. */
json_t *today_draw(const Today *today, json_t *problem, bool *corrects);

/* Whether these tours could take the place of today's: they have each stop that is done or begun, and nothing else in
 * them has been done or has had to start by now. */
bool today_agrees(const Today *today, const json_t *tours);
