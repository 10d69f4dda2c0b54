#include "records/disruption.h"

const char *const DISRUPTION_KINDS[] = {"sampler_absent", "location_closed", "tour_shortened", "travel_slower", NULL};

int disruption_first_tour_date(const Disruption *disruption) {
    bool was_sudden = !disruption_is_implied(disruption) && moment_date(disruption->known_from) == disruption->from;
    return was_sudden ? disruption->from - 1 : disruption->from;
}

bool disruption_held_at(const Disruption *disruption, Moment moment) {
    return disruption->known_from <= moment && moment < disruption->withdrawn_at;
}

bool disruption_closes(const Disruption *disruption, int date, Moment moment) {
    return disruption->kind == LOCATION_CLOSED && disruption->from <= date && date <= disruption->to &&
           disruption_held_at(disruption, moment);
}
