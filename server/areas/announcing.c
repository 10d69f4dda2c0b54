#include "server/areas/announcing.h"

#include "db/areas.h"
#include "db/events.h"
#include "db/planned_visits.h"

/* So that the texts of a year's visits are never in memory together. */
enum { VISITS_AT_ONCE = 5000 };

EventSource area_event_source(const Area *area) {
    return (EventSource){db_arena(area->db), area->name, area->zone, area->instant};
}

/* roster.published comes last, so a reader who has come to it holds a whole roster. */
static void announce_roster(const Area *area, RosterChange change, PlannedVisits replaced, PlannedVisits fresh) {
    g_autoptr(Arena) scratch = arena_new();
    VisitChanges visits = visit_changes(scratch, replaced, fresh);
    int next = 0;
    do {
        DB_SCOPE(area->db);
        EventSource source = area_event_source(area);
        Events events = {0};
        for (; next < visits.count && events.count < VISITS_AT_ONCE; next++)
            ARRAY_ADD(source.arena, events, event_of_visit(&source, visits.items[next]));
        if (next == visits.count)
            ARRAY_ADD(source.arena, events, event_of_roster(&source, change));
        events_add(area->db, area->name, events);
    } while (next < visits.count);
}

void announce_publication(const Area *area, const char *roster_id, DaySpan days, PlannedVisits replaced,
                          PlannedVisits fresh) {
    announce_roster(area, (RosterChange){.roster_id = roster_id, .days = days}, replaced, fresh);
}

static void announce_loss(const Area *area, RosterChange change, int from) {
    DB_SCOPE(area->db);
    announce_roster(area, change, planned_visits_between(area->db, area->name, from, NO_DATE), (PlannedVisits){0});
}

void announce_withdrawn_days(const Area *area, int from) {
    announce_loss(area, (RosterChange){.days = {from, area->published_end - 1}}, from);
}

void announce_deletion(const Area *area) {
    events_erase(area->db, area->name);
    announce_loss(area, (RosterChange){.days = {NO_DATE, NO_DATE}, .is_area_deleted = true}, area->first_open_day);
    events_close(area->db, area->name);
}

void announce_reports(const Area *area, Reports saved) {
    EventSource source = area_event_source(area);
    events_add(area->db, area->name, events_of_reports(&source, saved, false));
}

void announce_withdrawn_reports(const Area *area, Reports withdrawn) {
    EventSource source = area_event_source(area);
    events_add(area->db, area->name, events_of_reports(&source, withdrawn, true));
}

void announce_failed_night(const Area *area) {
    const AreaRecord *stored = areas_find(area->db, area->name);
    if (!stored)
        return;
    EventSource source = area_event_source(area);
    Event event = event_of_failed_night(&source, &stored->nightly);
    events_add(area->db, area->name, (Events){.items = &event, .count = 1});
}
