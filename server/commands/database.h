/* The flags that say where the database is, for each command that needs it. */
#pragma once

#include "server/commands/commands.h"

typedef struct {
    char *url, *data_dir;
} DatabaseFlags;

#define DATABASE_FLAG_ENTRIES(flags)                                                                                   \
    TEXT_FLAG("database", &(flags).url, "URL",                                                                         \
              "A PostgreSQL URL; by default a private one runs in the data directory"),                                \
        TEXT_FLAG("data-dir", &(flags).data_dir, "DIR", "Default ~/.local/share/roundsman")

void database_flags_clear(DatabaseFlags *flags);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DatabaseFlags, database_flags_clear)
/* Fills in the variables and defaults; or complains and returns false. */
bool database_flags_settle(DatabaseFlags *flags);
/* Whether they name a private database that has not been made yet. */
bool database_is_unborn(const DatabaseFlags *flags);

/* Returns the action's exit status. A private database that no daemon is running is started for the while. */
int with_database(const DatabaseFlags *flags, int (*action)(const char *url, void *context), void *context);
