/* Chooses whether a problem is planned on roads, and gives it their times. */
#pragma once

#include "api/json/errors.h"
#include "api/problem/input.h"
#include "db/connection.h"
#include "server/roads/map.h"
#include "solver/base/control.h"

/* Puts a problem that names no model on roads if a map covers it: this process' own, or with a database that of any
 * daemon that takes jobs. An area's requests have no say in that. Lists an error if it names a model that nobody has.
 * Returns the box that its map must cover, which is empty if it needs none. The input may be NULL. */
BoxText roads_choose(Input *input, Db *db, bool is_area, Errors *errors);

/* Gives a problem that awaits them its road times; otherwise lists errors, and returns false. With a database (it may
 * be NULL), OSRM is asked only for what is not kept there. With no control, nothing is waited for: the times must be
 * at hand, but for those of a few places on the map. */
bool roads_resolve(Input *input, Db *db, const Control *control, Errors *errors);
/* Whether those errors are for want of a server, a map or time, and not a fault of the problem. */
bool roads_were_not_given(const Errors *errors);

/* Both of those, for a roster that is to be checked. One that says that it was planned on straight lines is taken at
 * its word. */
bool roads_resolve_for(Input *input, const json_t *roster, Db *db, Errors *errors);
/* Whether a plan is sure to get times for a new place of an area with that `travel`. */
bool roads_are_sure(Db *db, const TravelRecord *travel, const PositionRecord *position);
/* Whether an area's problem, which may be NULL, was put on a map that only another daemon has. */
bool roads_are_elsewhere(const Input *area_input, Db *db);
