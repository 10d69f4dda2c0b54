/* Bytes in a temporary file, for what is too large to hold in memory. The file has no name, so it goes when closed. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct {
    int file;
    int64_t start, size; /* of the part that counts */
} Spool;

/* An empty file to write to, or NULL if there is no room. */
FILE *spool_open(void);
/* Closes the stream, and keeps all that is in its file. Returns NULL if not all could be written. */
Spool *spool_finish(FILE *stream);
void spool_free(Spool *spool);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Spool, spool_free)
