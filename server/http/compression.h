/* Gzip for large answers. */
#pragma once

#include "server/http/request.h"

bool request_takes_gzip(const Request *request);
/* Compresses the answer, if the client takes that and it is worth it. */
void response_compress(Request *request);
