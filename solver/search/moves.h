/* The first halves of the search's steps. Each changes the patch inside an edit, and leaves open the sites that must be
 * planned again. Each returns false if it found nothing to do. */
#pragma once

#include "solver/search/patch.h"

enum { CHAIN_REACH_DAYS = 10 };

/* Where and when a step works. */
typedef struct {
    Node site;
    Day day;
    Cost allowed_loss; /* a move that can tell that it loses more need not be made */
    int leading;       /* set by the move: how many of the open sites are to be planned first */
} Focus;

/* Takes strings of stops out of tours that pass near the focus, on or near its day. */
bool move_remove_strings(Patch *patch, Focus *focus);
/* Takes out a whole tour, so that its stops may go to others. */
bool move_empty_tour(Patch *patch, Focus *focus);
/* Takes out strings around a site that falls short, which need have no visit on that day. */
bool move_make_room(Patch *patch, Focus *focus);
/* Takes out the nearest sites' visits, and starts a tour for them: no one site would pay for that. */
bool move_start_tour(Patch *patch, Focus *focus);

/* Gives the tour to another sampler on the same day, in exchange for theirs. */
bool move_change_sampler(Patch *patch, Focus *focus);
/* Moves the tour to another day, in exchange for its sampler's tour there. */
bool move_change_day(Patch *patch, Focus *focus);
/* Joins the site to a neighbour: by reversing a run of its tour, or by exchanging ends with the neighbour's. */
bool move_join_neighbour(Patch *patch, Focus *focus);

/* Takes out the open sites' other visits within `reach` days. Visits that are exactly their gap apart can only move
 * together. The visits of `spared_day` stay, unless that is negative. */
void remove_chains(Patch *patch, Day day, int reach, Day spared_day);
