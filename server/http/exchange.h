/* Between libmicrohttpd's connection and our request. */
#pragma once

#include <microhttpd.h>

#include "server/http/request.h"

/* Takes the headers and the query. */
void exchange_open(Request *request, struct MHD_Connection *connection, const char *method, const char *path,
                   const char *version);
/* Logs and counts the answer. */
void exchange_record(const Request *request);
/* Records and queues it. */
enum MHD_Result exchange_send(Request *request, struct MHD_Connection *connection);
void exchange_close(Request *request);

/* For a request with no connection. */
void request_init(Request *request, const char *method, const char *path);
/* Both are still percent-encoded, and the value may be NULL. */
void request_add_parameter(Request *request, const char *raw_name, const char *raw_value);
