/* Reads how often a location is to be visited, and when a request is. */
#pragma once

#include "api/calendar_reader.h"
#include "solver/revisit.h"

RevisitRule location_rule_read(Object *object, Horizon horizon);
RevisitRule request_rule_read(Object *object, Horizon horizon);
