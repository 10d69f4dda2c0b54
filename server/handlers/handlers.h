/* The handler of each route. api/openapi.yaml says what they do. */
#pragma once

#include "server/request.h"

void get_health(Request *request);
void get_readiness(Request *request);
void get_openapi(Request *request);

void post_job(Request *request);
void list_jobs(Request *request);
void get_job(Request *request);
void stop_job(Request *request);
void cancel_job(Request *request);

void get_roster(Request *request);
void post_check(Request *request);
