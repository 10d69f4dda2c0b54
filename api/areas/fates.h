/* What today's reports say of today's published stops. */
#pragma once

#include "api/json/tree.h"
#include "api/roster/roster_text.h"

typedef struct {
    int date;
    Seconds time_s;
    json_t *tours;   /* today's, as published */
    json_t *reports; /* by place and then by duty, or "": {outcome, sampler, time_s}; the outcome may be "disrupted" */
    json_t *last_missed; /* by place and duty likewise: {sampler, start_s} of the last stop that is marked as missed */
} Today;

/* Takes over both trees. The reports may be NULL. */
Today today_new(int date, Seconds time_s, json_t *tours, json_t *reports);
void today_clear(Today *today);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Today, today_clear)

typedef enum {
    FATE_OPEN, /* the clock decides */
    FATE_DONE,
    FATE_MISSED,
    FATE_STOPPED,  /* by a disruption, so it is still to be made */
    FATE_NEEDLESS, /* someone else has made it */
} Fate;

/* Of one duty of a stop; see stop_duty. */
Fate fate_of(const Today *today, const json_t *tour, size_t index, const char *duty);
/* A bit for each fate that one of the stop's duties has. */
unsigned fates_of(const Today *today, const json_t *tour, size_t index);

static inline bool has_text(const json_t *object, const char *key, const char *text) {
    return g_str_equal(member_text(object, key), text);
}

static inline bool stop_is_visit(const json_t *stop) {
    return has_text(stop, "kind", "location") || has_text(stop, "kind", "request");
}

static inline const json_t *stop_at(const json_t *tour, size_t index) {
    return json_array_get(json_object_get(tour, "stops"), index);
}

/* A stop that lists no duties has one, whose id is empty. NULL past the last. */
const char *stop_duty(const json_t *stop, size_t index);
/* When the sampler leaves for the stop, or past the last one for home. */
int64_t leaves_for(const json_t *tour, size_t index);
/* NULL if there is none. */
const json_t *report_of(const Today *today, const json_t *stop, const char *duty);
