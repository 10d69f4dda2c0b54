/* Writes an area's events, in the transaction that causes them. Call these with the area locked. */
#pragma once

#include "api/areas/events.h"
#include "server/areas/area.h"

/* For events that are made in db_arena as it is now. */
EventSource area_event_source(const Area *area);

/* Both lists have their visit ids. */
void announce_publication(const Area *area, const char *roster_id, DaySpan days, PlannedVisits replaced,
                          PlannedVisits fresh);
/* Call these two before the visits are removed. The second also erases the area's earlier events. */
void announce_withdrawn_days(const Area *area, int from);
void announce_deletion(const Area *area);

void announce_reports(const Area *area, Reports saved);
void announce_withdrawn_reports(const Area *area, Reports withdrawn);
/* Call once the failure is stored. */
void announce_failed_night(const Area *area);
