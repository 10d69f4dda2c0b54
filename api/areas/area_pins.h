/* Reads an area's pins, which name a `location`, and writes them into a problem. */
#pragma once

#include "api/areas/item_lists.h"
#include "records/area.h"

/* Checks it against the area's items. */
PinRecord area_pin_read(Arena *arena, Field field, const ItemIndex *items);

/* Adds the pins to the problem's own. One whose place or duty is gone is left out, and one whose sampler is gone keeps
 * its day. */
void area_pins_apply(Arena *arena, ProblemRecord *problem, AreaPins pins);
