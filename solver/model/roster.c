#include "solver/model/roster.h"

#include <stdlib.h>

void roster_release(Roster *roster) {
    for (int i = 0; i < roster->tour_count; i++)
        free(roster->tours[i].stops);
    free(roster->tours);
    *roster = (Roster){0};
}
