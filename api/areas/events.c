#include "api/areas/events.h"

#include "api/json/json_text.h"
#include "api/text/dates.h"

/* One receiver may serve several areas, so each event names its own. */
static GString *data_begin(const EventSource *source) {
    GString *data = g_string_new("{");
    put_string(data, "area", source->area);
    return data;
}

static Event data_end(const EventSource *source, const char *type, GString *data) {
    put_close(data, '}');
    return (Event){
        .id = arena_adopt(source->arena, g_uuid_string_random(), g_free),
        .type = type,
        .happened_at = source->instant,
        .data = arena_adopt(source->arena, g_string_free(data, false), g_free),
    };
}

static void put_duties(GString *data, Names duties) {
    if (duties.count == 0)
        return;
    put_open(data, "duties", '[');
    ARRAY_EACH (duty, duties)
        put_string(data, NULL, *duty);
    put_close(data, ']');
}

static void put_slot(GString *data, const EventSource *source, const PlannedStop *stop) {
    const PlannedVisit *plan = stop->plan;
    put_date(data, "date", plan->date);
    put_string(data, "sampler", plan->sampler);
    put_integer(data, "stop", plan->stop);
    put_integer(data, "start_s", plan->start_s);
    put_string(data, "start_at", wall_clock_text(source->zone, plan->date, plan->start_s).text);
    put_duties(data, stop->duties);
}

Event event_of_visit(const EventSource *source, VisitChange change) {
    const PlannedStop *stop = change.after ? change.after : change.before;
    g_assert(stop);
    GString *data = data_begin(source);
    put_string(data, "visit_id", stop->plan->visit_id);
    put_string(data, "kind", stop->plan->kind == STOP_REQUEST ? "request" : "location");
    put_string(data, "location", stop->plan->place);
    put_slot(data, source, stop);
    if (!change.after)
        return data_end(source, "visit.dropped", data);
    if (!change.before)
        return data_end(source, "visit.planned", data);
    put_open(data, "before", '{');
    put_slot(data, source, change.before);
    put_close(data, '}');
    return data_end(source, "visit.moved", data);
}

Event event_of_roster(const EventSource *source, RosterChange change) {
    GString *data = data_begin(source);
    put_string(data, "roster_id", change.roster_id);
    put_date(data, "from", change.days.from);
    put_date(data, "to", change.days.to);
    if (change.is_area_deleted)
        put_boolean(data, "area_deleted", true);
    return data_end(source, "roster.published", data);
}

static void put_what_was_said(GString *data, const Report *report) {
    put_string(data, "outcome", OUTCOME_NAMES[report->outcome]);
    put_string(data, "sampler", report->sampler);
    const char *const keys[] = {"sample_id", "taken_at", "left_at", "reason", "note"};
    const char *const texts[] = {report->sample_id, report->taken_at, report->left_at, report->reason, report->note};
    for (int i = 0; i < COUNT_OF(keys); i++)
        if (texts[i])
            put_string(data, keys[i], texts[i]);
}

static Event event_of_report(const EventSource *source, const Report *report, Names duties, bool is_withdrawn) {
    GString *data = data_begin(source);
    put_string(data, "visit_id", report->visit_id);
    put_string(data, "location", report->place);
    put_date(data, "date", report->date);
    put_duties(data, duties);
    put_boolean(data, "withdrawn", is_withdrawn);
    if (!is_withdrawn)
        put_what_was_said(data, report);
    return data_end(source, "visit.reported", data);
}

static bool share_an_event(const Report *one, const Report *other, bool are_withdrawn) {
    return g_str_equal(one->visit_id, other->visit_id) && one->date == other->date &&
           (are_withdrawn || (reports_agree(one, other) && g_strcmp0(one->sample_id, other->sample_id) == 0));
}

Events events_of_reports(const EventSource *source, Reports reports, bool are_withdrawn) {
    Events events = {0};
    Names duties = {0};
    for (int i = 0; i < reports.count; i++) {
        const Report *report = &reports.items[i];
        if (report->duty)
            ARRAY_ADD(source->arena, duties, report->duty);
        if (i + 1 < reports.count && share_an_event(report, report + 1, are_withdrawn))
            continue;
        ARRAY_ADD(source->arena, events, event_of_report(source, report, duties, are_withdrawn));
        duties = (Names){0};
    }
    return events;
}

Event event_of_standing(const EventSource *source, const LocationCompliance *compliance) {
    const Compliance *whole = &compliance->whole;
    g_assert(whole->standing == STANDING_AT_RISK || whole->standing == STANDING_OVERDUE);
    Names duties = {0};
    ARRAY_EACH (duty, compliance->duties)
        if (duty->standing == whole->standing)
            ARRAY_ADD(source->arena, duties, duty->duty->identity.id);
    GString *data = data_begin(source);
    put_string(data, "location", whole->location->identity.id);
    put_duties(data, duties);
    put_date(data, "last_visit", whole->last_visit);
    put_date(data, "next_due", whole->next_due);
    put_date(data, "next_planned", whole->next_planned);
    return data_end(source, whole->standing == STANDING_OVERDUE ? "site.overdue" : "site.at_risk", data);
}

static void put_instant(GString *out, const char *key, int64_t instant) {
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(instant);
    g_autofree char *text = g_date_time_format_iso8601(time);
    put_string(out, key, text);
}

Event event_of_failed_night(const EventSource *source, const Nightly *nightly) {
    GString *data = data_begin(source);
    put_date(data, "date", nightly->last_date);
    put_string(data, "job_id", nightly->job_id);
    put_integer(data, "failures", nightly->failures);
    put_instant(data, "retry_at", nightly->retry_due);
    return data_end(source, "nightly.failed", data);
}

void put_event(GString *out, const Event *event) {
    put_open(out, NULL, '{');
    put_string(out, "id", event->id);
    put_string(out, "type", event->type);
    put_instant(out, "timestamp", event->happened_at);
    put_raw(out, "data", event->data);
    put_close(out, '}');
}
