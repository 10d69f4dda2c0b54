/* An area's disruptions. Withdrawing one only marks it, as the record needs to know when it held. */
#pragma once

#include "db/connection.h"
#include "records/disruption.h"

void disruptions_insert(Db *db, const char *area, Disruptions disruptions);
void disruptions_withdraw(Db *db, const char *area, Names ids, Moment moment);

/* All that last until that date or later, the withdrawn and the implied too. The date may be NO_DATE. Oldest first. */
Disruptions disruptions_since(Db *db, const char *area, int from);
/* The same, of those that were posted and still stand. With an absentee, only their absences. */
Disruptions disruptions_list(Db *db, const char *area, int from, const char *absentee, Page page);
/* One that was posted and still stands, or NULL. */
const Disruption *disruptions_find(Db *db, const char *area, const char *id);
