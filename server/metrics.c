#include "server/metrics.h"

#include <inttypes.h>
#include <stdatomic.h>

#include "db/upkeep.h"
#include "db/webhooks.h"

enum { STATUSES = 600 };
static const double BOUNDS_S[] = {0.001, 0.005, 0.025, 0.1, 0.5, 2, 10, 30, 120, 600};

typedef struct {
    _Atomic int64_t counts[COUNT_OF(BOUNDS_S) + 1], sum_us;
} Histogram;

static struct {
    const char *_Atomic methods[MAX_ROUTES], *_Atomic patterns[MAX_ROUTES]; /* NULL until the route is used */
    _Atomic int64_t answers[MAX_ROUTES][STATUSES], failed_jobs, failed_nights, short_rosters, waiting;
    _Atomic int64_t webhook_deliveries, webhook_failures;
    Histogram latency[MAX_ROUTES], solves;
} metrics;

static void observe(Histogram *histogram, double seconds) {
    int bucket = 0;
    while (bucket < COUNT_OF(BOUNDS_S) && seconds > BOUNDS_S[bucket])
        bucket++;
    histogram->counts[bucket]++;
    histogram->sum_us += (int64_t)(seconds * 1e6);
}

void metrics_count_request(int route, const char *method, const char *pattern, unsigned status, double seconds) {
    metrics.methods[route] = method;
    metrics.patterns[route] = pattern;
    metrics.answers[route][status % STATUSES]++;
    if (seconds >= 0)
        observe(&metrics.latency[route], seconds);
}

void metrics_count_solve(double seconds, int64_t shortfall) {
    observe(&metrics.solves, seconds);
    metrics.short_rosters += shortfall > 0;
}

void metrics_count_failed_job(void) {
    metrics.failed_jobs++;
}

void metrics_count_failed_night(void) {
    metrics.failed_nights++;
}

void metrics_count_webhook(bool is_taken) {
    if (is_taken)
        metrics.webhook_deliveries++;
    else
        metrics.webhook_failures++;
}

void metrics_set_waiting(int requests) {
    metrics.waiting = requests;
}

static void declare(GString *out, const char *name, const char *type, const char *help) {
    g_string_append_printf(out, "# HELP roundsman_%s %s\n# TYPE roundsman_%s %s\n", name, help, name, type);
}

static void append_single(GString *out, const char *name, const char *help, double value) {
    declare(out, name, g_str_has_suffix(name, "_total") ? "counter" : "gauge", help);
    g_string_append_printf(out, "roundsman_%s %.15g\n", name, value);
}

static void append_histogram(GString *out, const char *name, const char *labels, const Histogram *histogram) {
    int64_t count = 0;
    for (int bucket = 0; bucket <= COUNT_OF(BOUNDS_S); bucket++) {
        char bound[16] = "+Inf";
        if (bucket < COUNT_OF(BOUNDS_S))
            g_snprintf(bound, sizeof bound, "%g", BOUNDS_S[bucket]);
        count += histogram->counts[bucket];
        g_string_append_printf(out, "roundsman_%s_bucket{%s%sle=\"%s\"} %" PRId64 "\n", name, labels,
                               *labels ? "," : "", bound, count);
    }
    g_autofree char *braced = *labels ? g_strconcat("{", labels, "}", NULL) : g_strdup("");
    g_string_append_printf(out, "roundsman_%s_sum%s %.6f\nroundsman_%s_count%s %" PRId64 "\n", name, braced,
                           (double)histogram->sum_us / 1e6, name, braced, count);
}

static void append_requests(GString *out) {
    g_autoptr(GString) latency = g_string_new("");
    declare(out, "requests_total", "counter", "Requests answered.");
    for (int route = 0; route < MAX_ROUTES; route++) {
        if (!metrics.patterns[route])
            continue;
        g_autofree char *labels =
            g_strdup_printf("method=\"%s\",route=\"%s\"", metrics.methods[route], metrics.patterns[route]);
        for (int status = 0; status < STATUSES; status++)
            if (metrics.answers[route][status] > 0)
                g_string_append_printf(out, "roundsman_requests_total{%s,status=\"%d\"} %" PRId64 "\n", labels, status,
                                       (int64_t)metrics.answers[route][status]);
        if (metrics.latency[route].sum_us > 0)
            append_histogram(latency, "request_seconds", labels, &metrics.latency[route]);
    }
    declare(out, "request_seconds", "histogram", "Time to answer requests that do not wait.");
    g_string_append(out, latency->str);
}

static GString *label_of(const char *text) {
    GString *label = g_string_new(text);
    g_string_replace(label, "\\", "\\\\", 0);
    g_string_replace(label, "\"", "\\\"", 0);
    g_string_replace(label, "\n", "\\n", 0);
    return label;
}

static void append_of_area(GString *out, const char *name, const char *area, int64_t value) {
    g_autoptr(GString) label = label_of(area);
    g_string_append_printf(out, "roundsman_%s{area=\"%s\"} %" PRId64 "\n", name, label->str, value);
}

static void append_areas(GString *out, AllAreaGauges areas) {
    declare(out, "published_shortfall", "gauge", "Shortfall of the published roster.");
    ARRAY_EACH (gauges, areas) {
        if (gauges->is_published)
            append_of_area(out, "published_shortfall", gauges->area, gauges->shortfall);
    }
    declare(out, "last_good_night_timestamp_seconds", "gauge", "When a nightly run last published; 0 if none has.");
    ARRAY_EACH (gauges, areas)
        append_of_area(out, "last_good_night_timestamp_seconds", gauges->area, gauges->nightly_good_at);
    declare(out, "nightly_enabled", "gauge", "Whether the area has a nightly run.");
    ARRAY_EACH (gauges, areas)
        append_of_area(out, "nightly_enabled", gauges->area, gauges->is_nightly);
    declare(out, "nightly_failing", "gauge", "Whether the area's last nightly run has failed to publish.");
    ARRAY_EACH (gauges, areas)
        append_of_area(out, "nightly_failing", gauges->area, gauges->is_nightly_failing);
}

static void append_of_webhook(GString *out, const char *name, const WebhookState *state, int64_t value) {
    g_autoptr(GString) area = label_of(state->area), webhook = label_of(state->name);
    g_string_append_printf(out, "roundsman_%s{area=\"%s\",webhook=\"%s\"} %" PRId64 "\n", name, area->str, webhook->str,
                           value);
}

static void append_webhooks(GString *out, WebhookStates states) {
    append_single(out, "webhook_deliveries_total", "Events that receivers have taken from this daemon.",
                  (double)metrics.webhook_deliveries);
    append_single(out, "webhook_failures_total", "Tries that they have not taken.", (double)metrics.webhook_failures);
    declare(out, "webhook_failing", "gauge", "Whether the last try to send the area's next event has failed.");
    ARRAY_EACH (state, states)
        append_of_webhook(out, "webhook_failing", state, state->failures > 0);
    declare(out, "webhook_pending_events", "gauge", "Events that the receiver has yet to take.");
    ARRAY_EACH (state, states)
        append_of_webhook(out, "webhook_pending_events", state, state->pending);
    declare(out, "webhook_oldest_pending_seconds", "gauge", "Age of the oldest of those.");
    ARRAY_EACH (state, states)
        append_of_webhook(out, "webhook_oldest_pending_seconds", state, state->oldest_pending_s);
}

GString *metrics_text(Db *db, bool is_writable) {
    QueueGauges queue = upkeep_queue_gauges(db);
    GString *out = g_string_new("");
    append_requests(out);
    append_single(out, "waiting_requests", "Requests that wait for a change.", (double)metrics.waiting);
    declare(out, "solve_seconds", "histogram", "Time that this daemon's solves took.");
    append_histogram(out, "solve_seconds", "", &metrics.solves);
    append_single(out, "solves_with_shortfall_total", "Of those, the ones with shortfall.",
                  (double)metrics.short_rosters);
    append_single(out, "failed_jobs_total", "Jobs that failed in this daemon.", (double)metrics.failed_jobs);
    append_single(out, "nightly_failures_total", "Tries of a nightly run that this daemon has found not to publish.",
                  (double)metrics.failed_nights);
    append_single(out, "database_writable", "Whether this daemon can write to the database.", is_writable);
    append_single(out, "queued_jobs", "Jobs in the shared queue.", (double)queue.queued);
    append_single(out, "running_jobs", "Jobs being solved by any daemon.", (double)queue.running);
    append_single(out, "oldest_queued_job_seconds", "Age of the oldest queued job.", queue.oldest_queued_s);
    append_areas(out, upkeep_area_gauges(db));
    append_webhooks(out, webhooks_states(db, NULL));
    return out;
}
