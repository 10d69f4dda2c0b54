/* The day under way: what today's published tours, the reports and the clock say has happened. */
#pragma once

#include "api/json/tree.h"

typedef struct {
    int date;
    Seconds time_s;
    json_t *tours;     /* today's, as published */
    json_t *reports;   /* by place: {outcome, sampler, time_s}, where the outcome may also be "disrupted" */
    json_t *missed_by; /* by place: the sampler whose stop there is marked as missed */
} Today;

/* Takes over both trees. The reports may be NULL. */
Today today_new(int date, Seconds time_s, json_t *tours, json_t *reports);
void today_clear(Today *today);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Today, today_clear)

/* Whether anyone may have left home, or a visit has been reported. */
bool today_has_begun(const Today *today, const json_t *samplers);

/* Gives a problem that starts today its `present`, and any sampler who is under way but no longer in it. Disruptions
 * must have been applied. Returns what is left of today's tours, as items of `previous`. */
json_t *today_draw(const Today *today, json_t *problem);

/* Whether these tours could take the place of today's: they have each stop that is done or begun, and nothing else in
 * them has been done or has had to start by now. */
bool today_agrees(const Today *today, const json_t *tours);
