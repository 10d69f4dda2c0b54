/* A roster document, kept as JSON text in pieces, so that it can be stored and filtered by tour without parsing. */
#pragma once

#include "api/json/json_text.h"

typedef struct {
    char *date, *sampler;
    char *json;
} TourText;

typedef struct {
    char *head;      /* the roster object without `tours` */
    GArray *tours;   /* of TourText */
    int64_t made_at; /* Unix time */
    /* Appends the points between two positions, each as an item of an array, and returns whether it knows the way. With
     * none, legs are straight. */
    bool (*draw_leg)(void *drawer, const json_t *from, const json_t *to, GString *line);
    void *drawer;
} RosterText;

/* Takes over `head`. */
RosterText *roster_text_new(char *head);
void roster_text_add(RosterText *roster, const char *date, const char *sampler, const char *json);
void roster_text_free(RosterText *roster);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RosterText, roster_text_free)

static inline const TourText *roster_text_tour(const RosterText *roster, guint index) {
    return &g_array_index(roster->tours, TourText, index);
}

json_t *roster_text_parse_tour(const RosterText *roster, guint index);
/* Members of a parsed roster. One that is absent is empty, or 0. */
const char *member_text(const json_t *object, const char *key);
int64_t member_integer(const json_t *object, const char *key);

/* What to do at a stop, such as "bacteria, Metals (missed)"; empty if it has no duties. Free it with g_free. */
char *stop_duties_text(const json_t *stop);
