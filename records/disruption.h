/* Disruptions: passing troubles that every plan of an area must allow for. */
#pragma once

#include "records/moment.h"
#include "records/names.h"

typedef enum { SAMPLER_ABSENT, LOCATION_CLOSED, TOUR_SHORTENED, TRAVEL_SLOWER } DisruptionKind;
/* By DisruptionKind, and then NULL. */
extern const char *const DISRUPTION_KINDS[];

typedef struct {
    int64_t position;
    const char *id;
    DisruptionKind kind;
    const char *subject; /* a place if it is a closure, and else a sampler; NULL for every sampler */
    int from, to;
    Cost tour_limit_s;    /* of a shortened tour */
    double travel_factor; /* of slower travel */
    /* It holds from the one until the other, which is MOMENT_NEVER while it stands. */
    Moment known_from, withdrawn_at;
    /* The JSON that was posted, to give back. NULL for an implied one, which stands for an edit that ruled out a
     * published stop. */
    const char *body;
    bool is_self_reported; /* entered with its sampler's own key */
} Disruption;
typedef ARRAY_OF(Disruption) Disruptions;

static inline bool disruption_is_implied(const Disruption *disruption) {
    return disruption->body == NULL;
}

/* The first date whose tours it bears on. A trouble that is told of on its first day also strikes the tour of the day
 * before, if that is still out; leave that was booked earlier does not, as that tour was planned beside it. */
int disruption_first_tour_date(const Disruption *disruption);

/* Whether it was known, and not yet withdrawn, at that moment. */
bool disruption_held_at(const Disruption *disruption, Moment moment);
/* Whether it is a closure of that date, and held at that moment. */
bool disruption_closes(const Disruption *disruption, int date, Moment moment);
