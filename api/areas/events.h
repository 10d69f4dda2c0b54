/* Makes an area's events, and writes them as the feed and the webhooks give them. */
#pragma once

#include "api/areas/compliance.h"
#include "records/area.h"
#include "records/event.h"
#include "records/visit_changes.h"

/* Where and when events happen. They are made in that arena. */
typedef struct {
    Arena *arena;
    const char *area;
    GTimeZone *zone;
    int64_t instant;
} EventSource;

/* visit.planned, visit.moved or visit.dropped. */
Event event_of_visit(const EventSource *source, VisitChange change);

typedef struct {
    const char *roster_id; /* NULL if those days now have none */
    DaySpan days;          /* NO_DATE for no bound */
    bool is_area_deleted;
} RosterChange;

Event event_of_roster(const EventSource *source, RosterChange change);
/* The duties of one visit share an event where their reports say the same. */
Events events_of_reports(const EventSource *source, Reports reports, bool are_withdrawn);
/* The site must be at risk or overdue. */
Event event_of_standing(const EventSource *source, const LocationCompliance *compliance);
Event event_of_failed_night(const EventSource *source, const Nightly *nightly);

void put_event(GString *out, const Event *event);
