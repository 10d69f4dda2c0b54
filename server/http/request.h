/* One HTTP request and its answer, as handlers see them. */
#pragma once

#include <stdatomic.h>

#include "api/json/fields.h"
#include "api/lists/sheets/spool.h"
#include "db/connection.h"
#include "server/http/caller.h"

enum { MAX_PATH_PARAMETERS = 2, MAX_WAIT_S = 300, USUAL_PAGE = 50, LARGEST_PAGE = 1000 };

typedef struct {
    unsigned status;
    const char *media_type;
    GString *body;      /* may be NULL */
    GPtrArray *headers; /* name, value, name, value */
    Spool *file;        /* in place of a body; may be NULL */
} Response;

typedef struct {
    char id[65];               /* the client's X-Request-Id, or our own */
    const struct Route *route; /* NULL if there is none */
    int route_number;          /* in the table, from 1; 0 if there is none */
    Caller caller;
    char *published_area; /* set by a handler whose answer tells of a new publication */
    int64_t holds_until;  /* set by a polled handler: the time, as clock_now reads it, at which its answer runs out */
    const char *method;
    char *path;                            /* as sent, for the log */
    char *parameters[MAX_PATH_PARAMETERS]; /* the decoded {parts} of the path */
    const char *kind;                      /* of the items that the route is for, or NULL */
    json_t *query;                         /* an object of strings */
    GHashTable *headers;                   /* by lower-case name */
    GBytes *body;                          /* a NUL follows its last byte */
    gint64 received_at;                    /* monotonic microseconds */
    gint64 wait_until;                     /* see request_wait */
    bool is_forwarded;                     /* by a proxy, as far as can be told */
    bool has_waited;                       /* its handler has run before, and asked to wait */
    int socket;                            /* the client's, or -1 */
    atomic_bool is_abandoned;              /* a heavy read whose answer is no longer wanted */
    atomic_bool awaits_roads;              /* its handler has let go of its area's lock meanwhile */
    Db *db;                                /* for the length of the handler */
    Errors errors;
    Response response;
} Request;

/* Handlers run on the thread pool and may block. If the database has failed when one returns, its answer is replaced
 * by a 503 or 500, so it need not tell "no rows" from "no database". */
typedef void (*Handler)(Request *request);

const char *request_header(const Request *request, const char *lower_case_name);
/* A query parameter. Its errors go to `request->errors`, with a pointer under /query. */
Field request_query(Request *request, const char *name);
int64_t request_query_integer(Request *request, const char *name, int64_t least, int64_t most, int64_t fallback);
/* "true" or "false", which is the default. */
bool request_query_switch(Request *request, const char *name);
/* A valid date as it was written, or NULL. */
const char *request_query_date(Request *request, const char *name);
/* Reads `from` and `to`, or `date` for both. */
void request_query_span(Request *request, const char **from, const char **to);
/* The same as dates, which are NO_DATE where they are not given. */
DaySpan request_query_days(Request *request);
/* Reads `cursor` and `limit`. */
Page request_query_page(Request *request, int usual_limit);
/* Parses the body, or answers and returns false. */
bool request_document(Request *request, Document *document);
/* Reads `wait`, in seconds. */
double request_query_wait(Request *request);
/* Asks for the handler to be run again when its first path parameter is notified as a topic. The answer that it gives
 * now is sent only if `seconds` have passed since the request arrived. */
void request_wait(Request *request, double seconds);
/* Whether an If-Match or If-None-Match header lists the tag, or is "*". */
bool request_lists_etag(const Request *request, const char *lower_case_name, const char *etag);

/* Whether If-Match and If-None-Match allow a change to something that has that tag, or NULL if it does not exist yet.
 * If not, answers 412. */
bool request_may_change(Request *request, const char *etag);

typedef void (*PutItem)(GString *out, const void *item);
/* Answers with the `items` and `next_cursor` of a page, from the array that a listing function of db/ returned. */
#define RESPOND_PAGE(request, array, page, put)                                                                        \
    do {                                                                                                               \
        __typeof__(array) listed_ = (array);                                                                           \
        G_STATIC_ASSERT(offsetof(__typeof__(*listed_.items), position) == 0);                                          \
        respond_page(request, listed_.items, listed_.count, sizeof *listed_.items, page, put);                         \
    } while (0)
void respond_page(Request *request, const void *items, int count, size_t item_size, Page page, PutItem put);

/* Takes over `body`, which may be NULL. */
void respond(Request *request, unsigned status, const char *media_type, GString *body);
/* Answers 200, and takes over the file. */
void respond_file(Request *request, const char *media_type, Spool *file);
size_t response_size(const Response *response);
void respond_json(Request *request, unsigned status, GString *body);
void respond_header(Request *request, const char *name, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* NULL if it has none of that name. */
const char *response_header(const Response *response, const char *name);
/* A 429 or 503, with Retry-After. */
void respond_busy(Request *request, unsigned status, const char *detail);
/* An RFC 9457 problem, listing `request->errors`. */
void respond_problem(Request *request, unsigned status, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* If there are errors, answers with them (400 for the query or unparsable text, else 422) and returns true. */
bool respond_if_errors(Request *request);
/* Forgets the answer and the errors so far. */
void response_reset(Request *request);
