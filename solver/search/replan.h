/* Gives the open sites of an edit their visits back. */
#pragma once

#include "solver/search/patch.h"

/* Plans each open site, in an order drawn at random; the first `leading` stay first. Gives up, returning false, once
 * the edit is bound to lose more than `allowed_loss`, or if a guest finds no place. */
bool replan_open_sites(Patch *patch, int leading, Cost allowed_loss);
/* Plans one open site. Returns false if a guest's or a pinned visit finds no place. */
bool replan_site(Patch *patch, Node site);
/* Whether the site has shortfall that this patch's samplers could remove, had they nothing else to do. */
bool replan_could_help(Patch *patch, Node site);
