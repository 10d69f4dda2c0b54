#include "server/http/limits.h"

#include <math.h>
#include <string.h>

#include "api/items/labels.h"
#include "solver/rules/revisit.h"

Limits limits = {.body_mb = MAX_DOCUMENT_BYTES >> 20,
                 .idle_timeout_s = 60,
                 .waiting = 20000,
                 .queue = 1000,
                 .time_limit_s = 3600,
                 .job_mb = 4096,
                 .rate = 1000,
                 .keep_days = 30,
                 .cores_for_a_job = 1};

const LimitFlag LIMIT_FLAGS[] = {
    {"max-body-mb", "Largest body", &limits.body_mb, 1, MAX_DOCUMENT_BYTES >> 20},
    {"idle-timeout", "Seconds for which a connection may be idle or slow", &limits.idle_timeout_s, 1, 3600},
    {"max-waiting", "Requests that may wait for a change at once", &limits.waiting, 0, 1000000},
    {"max-queue", "Jobs that may be queued", &limits.queue, 1, 1000000},
    {"max-time-limit", "Seconds that a job may run", &limits.time_limit_s, 1, 86400},
    {"max-job-mb", "Memory that a job may be expected to need", &limits.job_mb, 64, 1 << 20},
    {"max-rate", "Requests a second for each key", &limits.rate, 1, 1000000},
    {"keep-days", "Days for which events and unpublished jobs and rosters are kept; 0 for ever", &limits.keep_days, 0,
     100000},
};

#define MB 1048576.0
enum { BASE_MB = 40, STOP_BYTES = 700, COPIES_OF_A_ROSTER = 3 };

/* A place's name and meta are repeated at each of its stops. */
static double stop_bytes(const Input *input, Node node) {
    const Identity *identity = input->identities[node];
    if (!identity)
        return STOP_BYTES;
    size_t labels = json_dumpb(identity_meta(identity), NULL, 0, JSON_COMPACT | JSON_ENCODE_ANY);
    if (identity->name)
        labels += strlen(identity->name);
    return STOP_BYTES + COPIES_OF_A_ROSTER * (double)labels;
}

static double roster_bytes(const Input *input) {
    const Problem *problem = input->problem;
    double bytes = 0, visits = 0, largest = 0;
    for (Node site = 0; site < problem->site_count; site++) {
        double count = revisit_usual_visits(&problem->sites[site].rule, problem->days);
        bytes += count * stop_bytes(input, site);
        visits += count;
    }
    for (Node node = problem->site_count; node < problem_place_count(problem); node++)
        largest = fmax(largest, stop_bytes(input, node));
    return bytes + 2 * largest * fmin(visits, (double)problem->days * problem->sampler_count);
}

static int duties_after_the_first(const Problem *problem) {
    int count = 0;
    for (Node site = 0; site < problem->site_count; site++)
        count += problem->sites[site].leader != site;
    return count;
}

/* Errs on the high side. The caps are those of the solver's caches. */
static double expected_mb(const Input *input) {
    const Problem *problem = input->problem;
    double sites = problem->site_count, days = problem->days + problem->lookahead_days,
           tours = days * problem->sampler_count;
    double rows = 4 * sites * sites *
                  (problem->travel.asymmetric || input->travel.model >= TRAVEL_OSRM || problem->has_duties ? 2 : 1);
    double each_thread = fmin(rows, 192 * MB) + fmin(12 * sites * tours, 96 * MB) + 12 * sites * days + 300 * tours;
    /* A problem with many samplers and sites is cut into regions, so that more threads need little more. */
    int threads = input->options.threads > 0 ? input->options.threads : limits.cores_for_a_job;
    int copies = problem->sampler_count >= 8 && sites >= 600 ? 1 : threads;
    double side = input->travel.model >= TRAVEL_OSRM ? problem_place_count(problem) - duties_after_the_first(problem)
                                                     : problem->travel.side;
    double matrices = 8 * side * side;
    return BASE_MB + (matrices + copies * each_thread + 32 * sites * days + roster_bytes(input)) / MB;
}

void limits_check_job(const Input *input, Errors *errors) {
    if (!input)
        return;
    if (input->options.time_limit_s > limits.time_limit_s)
        errors_add(errors, "/options/time_limit_s",
                   "is above this daemon's limit of %d s; lower it, or have the operator raise --max-time-limit",
                   limits.time_limit_s);
    double megabytes = expected_mb(input);
    if (megabytes > limits.job_mb)
        errors_add(errors, "/days",
                   "makes a job that would need about %.0f MB, past this daemon's limit of %d MB; plan fewer days or "
                   "locations, on fewer "
                   "threads, or have the operator raise --max-job-mb",
                   megabytes, limits.job_mb);
}
