/* The commands that an operator runs beside the installed service have to find its database. */
#pragma once

#include "server/commands/database.h"

/* Fills in the flags, if neither they nor the environment name a database, from the service's settings. Says which
 * database that leaves. Otherwise complains and returns false. */
bool service_settle_database(DatabaseFlags *flags);
