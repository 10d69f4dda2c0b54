/* Builds a place's opening hours. */
#pragma once

#include "records/items.h"

void hours_build(const PlaceRecord *record, Place *place);
