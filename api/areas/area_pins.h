/* An area's pins, which name a `location` and have ids of their own. */
#pragma once

#include "api/json/fields.h"
#include "api/json/tree.h"

typedef struct {
    IdText location, sampler, duty; /* the last two are empty for any */
    int date, instead_of;           /* the second may be NO_DATE */
} AreaPin;

/* Checks it against the area's lists. */
AreaPin area_pin_read(Field field, const json_t *area);
/* Appends a valid pin to the list, and takes out any of its location and duty on either of its dates. */
void area_pins_add(json_t *pins, json_t *pin);
/* Adds valid pins to those of the problem. One whose place or duty is gone is left out, and one whose sampler is gone
 * keeps its day. */
void area_pins_apply(json_t *area, const json_t *pins);
