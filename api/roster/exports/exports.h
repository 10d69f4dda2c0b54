/* A roster in the formats of other programs. */
#pragma once

#include "api/roster/roster_text.h"

GString *roster_csv(const RosterText *roster);
/* NULL if its temporary files cannot be written. */
GString *roster_xlsx(const RosterText *roster);
GString *roster_ics(const RosterText *roster);
GString *roster_geojson(const RosterText *roster);
