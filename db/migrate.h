/* Brings the schema up to date. */
#pragma once

#include "db/connection.h"

/* Fails unless its encoding is UTF8. */
bool db_suits(Db *db);
/* Applies the migrations that the database lacks, in one transaction under a lock, so that daemons may start together.
 * Fails on a schema that is newer than this program's. */
bool db_migrate(Db *db);
/* Whether it lacks any migration. */
bool db_is_behind(Db *db);
/* Whether Roundsman has ever used this database. */
bool db_has_schema(Db *db);
