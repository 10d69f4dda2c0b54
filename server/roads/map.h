/* The OpenStreetMap extract that the operator has given. Open it before any thread starts. */
#pragma once

#include "api/maps/prepared.h"
#include "api/maps/road_places.h"
#include "api/roster/formats.h"
#include "solver/base/control.h"

typedef struct {
    char text[64];
} BoxText;

BoxText box_text(RoadBox box);

typedef struct {
    Prepared prepared; /* with no memory if it could not be kept as a file */
    Digest digest;     /* of the extract */
    RoadBox bounds;    /* of the places that count as on it */
    char *json;        /* its name and digest */
    int threads;
} Map;

/* NULL if there is none. */
const Map *map_in_use(void);

typedef struct {
    const char *path, *folder; /* the second is where prepared maps are kept */
    int threads;
    Control *control;
    void (*tell)(const char *message); /* of the wait for preparing, or of trouble that is no failure */
} MapOpening;

/* Prepares it unless that has been done. Returns NULL, or what is wrong, to be freed with g_free. */
char *map_open(const MapOpening *opening);

/* The roster in that format, with its legs along the roads if it was planned on roads. */
GString *map_write_roster(const RosterFormat *format, const RosterText *roster);
