/* The changes to an area that its plans depend on, and which of them the published days have not seen. */
#pragma once

#include "db/connection.h"

typedef struct {
    const char *kind, *subject, *message; /* the subject is an id, or NULL */
    const char *from, *to;                /* the days that it bears on; NULL for no bound */
} News;

/* Call with the area locked, so that its news is numbered in the order in which it is committed. */
void news_add(Db *db, const char *area, const News *news);

/* The latest of each kind and subject that some published day from `from` to `to` (which may be NULL) has not seen.
 * Newest first. */
enum { NEWS_KIND, NEWS_SUBJECT, NEWS_MESSAGE, NEWS_AT };
Rows *news_unseen(Db *db, const char *area, const char *from, const char *to, int most);
