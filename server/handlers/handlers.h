/* The handler of each route. api/openapi.yaml says what they do. */
#pragma once

#include "db/jobs.h"
#include "server/http/request.h"

void get_health(Request *request);
void get_readiness(Request *request);
void get_openapi(Request *request);
void get_example(Request *request);
void get_map_tile(Request *request);
void get_console_file(Request *request);
void get_me(Request *request);

void post_job(Request *request);
void list_jobs(Request *request);
void get_job(Request *request);
void stop_job(Request *request);
void cancel_job(Request *request);
void get_job_problem(Request *request);
void post_area_job(Request *request);
void put_job_members(GString *out, const Job *job);

void get_roster(Request *request);
void post_check(Request *request);

void list_areas(Request *request);
void get_area(Request *request);
void put_area(Request *request);
void delete_area(Request *request);
void post_area_clock(Request *request);

void list_items(Request *request);
void get_item(Request *request);
void put_item(Request *request);
void list_coming_changes(Request *request);
void get_coming_change(Request *request);
void cancel_coming_change(Request *request);
void delete_item(Request *request);

void post_import(Request *request);
void import_area_items(Request *request);
void import_visits(Request *request);

void publish_roster(Request *request);
void withdraw_days(Request *request);
void list_publications(Request *request);
void list_events(Request *request);
void get_area_roster(Request *request);

void post_visits(Request *request);
void list_visits(Request *request);
void withdraw_visit(Request *request);
void get_compliance(Request *request);
void list_periods(Request *request);
void list_breaches(Request *request);
void put_breach(Request *request);

void post_disruption(Request *request);
void list_disruptions(Request *request);
void get_disruption(Request *request);
void delete_disruption(Request *request);

void post_pin(Request *request);
void list_pins(Request *request);
void get_pin(Request *request);
void delete_pin(Request *request);

void post_request(Request *request);

void post_link(Request *request);
void list_links(Request *request);
void revoke_link(Request *request);
void get_calendar(Request *request);

void list_changes(Request *request);
void get_metrics(Request *request);
