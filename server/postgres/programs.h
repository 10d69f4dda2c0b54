/* Finds PostgreSQL's programs. */
#pragma once

/* The folder that has those of the major version that made the database in `cluster`, or of the latest if there is none
 * yet. Otherwise NULL, and `error` says what to do. Free either with g_free. */
char *postgres_programs_find(const char *cluster, char **error);
