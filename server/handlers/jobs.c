#include "db/jobs.h"

#include <string.h>

#include "db/upkeep.h"
#include "server/areas/problem_store.h"
#include "server/areas/snapshot.h"
#include "server/handlers/in_area.h"
#include "server/http/limits.h"
#include "server/log.h"
#include "server/roads/roads.h"

enum { LONGEST_IDEMPOTENCY_KEY = 255 };

static const char *who_started(const Job *job) {
    if (job->is_nightly)
        return "night";
    return job->is_automatic ? "change" : "request";
}

void put_job_members(GString *out, const Job *job) {
    put_string(out, "id", job->id);
    put_string(out, "state", JOB_STATE_NAMES[job->state]);
    put_raw(out, "progress", job->progress ? job->progress : "{\"fraction\":0,\"elapsed_s\":0,\"iterations\":0}");
    put_string(out, "roster_id", job->roster_id);
    put_raw(out, "error", job->error);
    put_integer(out, "attempts", job->attempt);
    put_string(out, "created_at", job->created_at);
    put_string(out, "started_at", job->started_at);
    put_string(out, "finished_at", job->finished_at);
    if (job->unservable)
        put_raw(out, "unservable", job->unservable);
    if (job->map)
        put_raw(out, "map", job->map);
    if (!job->area)
        return;
    put_string(out, "area", job->area);
    put_string(out, "started_by", who_started(job));
    if (job->assumed)
        put_raw(out, "assumed", job->assumed);
    if (job->outcome)
        put_raw(out, NULL, job->outcome);
}

static void put_job(GString *out, const void *job) {
    put_open(out, NULL, '{');
    put_job_members(out, job);
    put_close(out, '}');
}

static void respond_job(Request *request, unsigned status, const Job *job) {
    GString *out = g_string_new("");
    put_job(out, job);
    respond_json(request, status, out);
    if (status == 202)
        respond_header(request, "Location", "/v1/jobs/%s", job->id);
}

/* Answers 404 and returns NULL if the path names no job. */
static const Job *find_job(Request *request) {
    const char *id = request->parameters[0];
    const Job *job = g_uuid_string_is_valid(id) ? jobs_find(request->db, id) : NULL;
    if (!job)
        respond_problem(request, 404, "There is no such job. GET /v1/jobs lists them.");
    return job;
}

static bool is_valid_key(const char *key) {
    return key[0] && strlen(key) <= LONGEST_IDEMPOTENCY_KEY && g_utf8_validate(key, -1, NULL);
}

static void respond_repeated(Request *request, const NewJob *wanted) {
    const Job *job = jobs_find_by_key(request->db, wanted->area, wanted->idempotency_key);
    if (job && g_strcmp0(job->request_sha256, wanted->request_sha256) == 0)
        respond_job(request, 202, job);
    else
        respond_problem(request, 422,
                        "This Idempotency-Key was used for a different request. Use a new key for each new job.");
}

/* Call in a transaction. `body` is what a repeat under the same key must match. The last two may be NULL. */
static void submit(Request *request, NewJob wanted, const char *body, const Area *area, const Snapshot *snapshot) {
    const char *subject = area ? area->name : "";
    const char *key = wanted.idempotency_key = request_header(request, "idempotency-key");
    if (key && !is_valid_key(key)) {
        respond_problem(request, 400, "Idempotency-Key must be 1 to %d bytes of text.", LONGEST_IDEMPOTENCY_KEY);
        return;
    }
    g_autofree char *digest =
        key ? g_compute_hmac_for_string(G_CHECKSUM_SHA256, (const guchar *)subject, strlen(subject), body, -1) : NULL;
    wanted.request_sha256 = digest;
    const Job *job = jobs_insert(request->db, &wanted);
    if (!job) {
        respond_repeated(request, &wanted);
        return;
    }
    if (upkeep_queue_gauges(request->db).queued > limits.queue) {
        respond_busy(
            request, 429,
            "The queue of jobs is full. Try again when some have run, or have the operator raise --max-queue.");
        return;
    }
    if (snapshot)
        snapshot_store(snapshot, area, job->id, 0);
    const Job *stored = snapshot ? jobs_find(request->db, job->id) : NULL;
    respond_job(request, 202, stored ? stored : job);
    g_autofree char *detail = g_strconcat("by request ", request->id, NULL);
    if (db_commit(request->db))
        log_job(job->id, "queued", detail);
}

void post_job(Request *request) {
    g_autoptr(GBytes) bytes = text_decode(request->body, &request->errors);
    g_autoptr(Input) input = bytes ? input_parse(bytes, &request->errors) : NULL;
    BoxText needs_map = roads_choose(input, request->db, false, &request->errors);
    limits_check_job(input, &request->errors);
    g_clear_pointer(&input, input_free);
    if (respond_if_errors(request))
        return;
    const char *text = g_bytes_get_data(bytes, NULL);
    db_begin(request->db);
    submit(request, (NewJob){.problem = text, .needs_map = needs_map.text[0] ? needs_map.text : NULL}, text, NULL,
           NULL);
}

void post_area_job(Request *request) {
    g_auto(Document) document = {0};
    if (g_bytes_get_size(request->body) == 0)
        document.root = json_object();
    else if (!request_document(request, &document))
        return;
    PlanRequest plan = plan_request_read(field_root(document.root, &request->errors));
    const Area *area = respond_if_errors(request) ? NULL : request_area_to_change(request);
    if (!area)
        return;
    g_auto(Snapshot) snapshot = snapshot_take(area, &plan, &request->errors);
    limits_check_job(snapshot.input, &request->errors);
    g_autofree char *text = json_text(document.root);
    if (!respond_if_errors(request))
        submit(request,
               (NewJob){.area = area->name,
                        .area_request = text,
                        .publishes = plan.publishes,
                        .is_what_if = plan.what_if != NULL},
               text, area, &snapshot);
}

void list_jobs(Request *request) {
    int state = field_choice(request_query(request, "state"), JOB_STATE_NAMES, JOB_STATE_COUNT);
    const char *area = field_string(request_query(request, "area"));
    Page page = request_query_page(request, USUAL_PAGE);
    if (respond_if_errors(request))
        return;
    g_autofree char *among = caller_areas_text(&request->caller);
    Jobs jobs = jobs_list(request->db, JOB_STATE_NAMES[state], area, among, page);
    RESPOND_PAGE(request, jobs, page, put_job);
}

/* As a matrix, if they have all been fetched and a matrix can hold them. */
static GString *with_osrm_times(Db *db, const char *problem) {
    g_auto(Errors) ignored = {0};
    g_autoptr(Input) input = strstr(problem, "\"profile\"") ? input_parse_text(problem, &ignored) : NULL;
    if (!input || input->travel.model != TRAVEL_OSRM)
        return g_string_new(problem);
    g_auto(RoadPlaces) places = road_places_of(input->problem);
    return places.points.count <= MAX_MATRIX_SIDE && roads_resolve(input, db, &(Control){.deadline = 0}, &ignored)
               ? road_problem_write(input)
               : g_string_new(problem);
}

void get_job_problem(Request *request) {
    const Job *job = find_job(request);
    g_autofree char *problem = job ? problem_load(request->db, request->parameters[0]) : NULL;
    if (problem)
        respond_json(request, 200, with_osrm_times(request->db, problem));
    else if (job)
        respond_problem(request, 409,
                        "This job draws its problem when it starts, and has not started. Ask again then.");
}

void get_job(Request *request) {
    double wait_s = request_query_wait(request);
    if (respond_if_errors(request))
        return;
    const Job *job = find_job(request);
    if (!job)
        return;
    respond_job(request, 200, job);
    if (!job_has_ended(job))
        request_wait(request, wait_s);
    else if (job->publishes)
        request->published_area = g_strdup(job->area);
}

void stop_job(Request *request) {
    const char *id = request->parameters[0];
    db_begin(request->db);
    if (g_uuid_string_is_valid(id) && jobs_request_stop(request->db, id) && db_commit(request->db))
        log_job(id, "stop_requested", NULL);
    const Job *job = find_job(request);
    if (job && job_has_ended(job) && job->state != JOB_SUCCEEDED)
        respond_problem(request, 409, "The job is %s, so there is no roster to keep. Post it again.",
                        JOB_STATE_NAMES[job->state]);
    else if (job)
        respond_job(request, 202, job);
}

void cancel_job(Request *request) {
    const char *id = request->parameters[0];
    db_begin(request->db);
    if (g_uuid_string_is_valid(id) && jobs_cancel(request->db, id) && db_commit(request->db))
        log_job(id, "cancelled", NULL);
    const Job *job = find_job(request);
    if (job && job->state != JOB_CANCELLED)
        respond_problem(request, 409, "The job has already %s, so it cannot be cancelled.",
                        JOB_STATE_NAMES[job->state]);
    else if (job)
        respond_job(request, 200, job);
}
