#include "api/roster/roster_writer.h"

#include <math.h>

#include "api/items/labels.h"
#include "api/items/options.h"
#include "api/items/position_field.h"
#include "api/items/tour_writer.h"
#include "api/roster/changes_writer.h"
#include "api/roster/shortfall_writer.h"
#include "api/roster/warnings.h"
#include "api/text/dates.h"
#include "solver/rules/loads.h"

static const char *const STOPPED_BY_NAMES[] = {"completion", "time_limit", "iterations", "request"};

#define SUMMARY_FIELD(name)                                                                                            \
    { #name, offsetof(Summary, name) }
const SummaryField SUMMARY_FIELDS[] = {
    SUMMARY_FIELD(total_s), SUMMARY_FIELD(travel_s), SUMMARY_FIELD(service_s), SUMMARY_FIELD(longest_tour_s),
    SUMMARY_FIELD(tours),   SUMMARY_FIELD(visits),   SUMMARY_FIELD(shortfall), SUMMARY_FIELD(changes),
};
const int SUMMARY_FIELD_COUNT = COUNT_OF(SUMMARY_FIELDS);

/* Adds the leg to `next` and moves there. The sum is -1 once a leg's length is not known. */
static void drive(const Problem *problem, Node *here, Node next, int64_t *metres) {
    const Travel *travel = &problem->travel;
    if (next == NO_NODE || *metres < 0)
        return;
    int32_t leg = travel->distances_m[(int64_t)problem->places[*here].position.index * travel->side +
                                      problem->places[next].position.index];
    *metres = leg == NO_ROAD ? -1 : *metres + leg;
    *here = next;
}

/* In metres, or -1. */
static int64_t tour_distance(const Problem *problem, const TimedTour *tour) {
    int64_t metres = problem->travel.distances_m ? 0 : -1;
    Node home = problem->samplers[tour->sampler].end, here = problem_home(problem, tour->sampler);
    for (int i = 0; i < tour->stop_count; i++) {
        drive(problem, &here, tour->stops[i].is_from_home ? home : NO_NODE, &metres);
        drive(problem, &here, tour->stops[i].node, &metres);
    }
    drive(problem, &here, home, &metres);
    return metres;
}

static void put_distance(GString *out, int64_t metres) {
    if (metres >= 0)
        put_real(out, "distance_km", (double)metres / 1000);
}

void put_summary(GString *out, const Summary *summary, const Problem *problem, const Roster *roster) {
    put_open(out, "summary", '{');
    for (int i = 0; i < SUMMARY_FIELD_COUNT; i++)
        put_integer(out, SUMMARY_FIELDS[i].key, summary_value(summary, &SUMMARY_FIELDS[i]));
    int64_t metres = roster && problem->travel.distances_m ? 0 : -1;
    for (int i = 0; metres >= 0 && i < roster->tour_count; i++) {
        int64_t tour = tour_distance(problem, &roster->tours[i]);
        metres = tour >= 0 ? metres + tour : -1;
    }
    put_distance(out, metres);
    put_close(out, '}');
}

/* The members that describe a place are the same at each of its stops, so they are written once. */
static char *describe_place(const Input *input, Node node) {
    GString *out = g_string_new("");
    put_string(out, "id", input->problem->places[node].id);
    put_labels(out, input->identities[node]);
    put_position(out, "position", &input->positions[node]);
    return g_string_free(out, false);
}

static char *describe_sampler(const Input *input, int sampler) {
    GString *out = g_string_new("");
    Node home = problem_home(input->problem, sampler), end = input->problem->samplers[sampler].end;
    put_string(out, "sampler", input->problem->places[home].id);
    put_labels_as(out, "sampler_name", "sampler_meta", input->identities[home]);
    put_position(out, "depot", &input->positions[home]);
    if (end != home)
        put_position(out, "end", &input->positions[end]);
    return g_string_free(out, false);
}

static void put_time(GString *out, const char *key, const char *instant_key, GTimeZone *zone, int date, Cost seconds) {
    put_integer(out, key, seconds);
    DateText instant = wall_clock_text(zone, date, seconds);
    if (instant.text[0])
        put_string(out, instant_key, instant.text);
}

/* In the order in which they were given. */
static void put_duties(GString *out, const Input *input, Node leader, DutySet duties) {
    const Site *sites = input->problem->sites;
    if (leader >= input->problem->site_count || sites[leader].duty_count == 0)
        return;
    const Identity *done[MAX_DUTIES] = {0};
    while (duties) {
        Node site = leader + duty_set_take(&duties);
        done[sites[site].duty_position] = &input_duty_record(input, site)->identity;
    }
    g_autoptr(GString) labels = g_string_new("");
    put_open(out, "duties", '[');
    for (int i = 0; i < sites[leader].duty_count; i++) {
        if (!done[i])
            continue;
        put_string(out, NULL, done[i]->id);
        if (!(done[i]->name || identity_meta(done[i])))
            continue;
        put_open(labels, NULL, '{');
        put_string(labels, "id", done[i]->id);
        put_labels(labels, done[i]);
        put_close(labels, '}');
    }
    put_close(out, ']');
    if (labels->len > 0)
        put_raw(out, "duty_labels", g_string_append_c(g_string_prepend_c(labels, '['), ']')->str);
}

static void put_stop(GString *out, const Input *input, int date, const Stop *stop, char *const *descriptions) {
    GTimeZone *zone = input->zone;
    put_open(out, NULL, '{');
    put_string(out, "kind", STOP_KIND_NAMES[stop->kind]);
    if (stop->node != NO_NODE) {
        put_raw(out, NULL, descriptions[stop->node]);
        put_duties(out, input, stop->node, stop->duties);
    }
    put_time(out, "start_s", "start_at", zone, date, stop->start_s);
    put_time(out, "end_s", "end_at", zone, date, stop->end_s);
    if (stop->is_from_home) {
        put_open(out, "from_home", '{');
        put_time(out, "return_s", "return_at", zone, date, stop->home_s);
        put_time(out, "depart_s", "depart_at", zone, date, stop->left_home_s);
        put_close(out, '}');
    }
    put_close(out, '}');
}

static void put_tour(GString *out, const Input *input, const TimedTour *tour, char *const *descriptions) {
    int date = input->problem->start_date + tour->day;
    put_open(out, NULL, '{');
    put_string(out, "date", date_text(date).text);
    put_raw(out, NULL, descriptions[problem_home(input->problem, tour->sampler)]);
    put_time(out, "depart_s", "depart_at", input->zone, date, tour->depart_s);
    put_time(out, "return_s", "return_at", input->zone, date, tour->return_s);
    put_integer(out, "duration_s", tour->duration_s);
    put_distance(out, tour_distance(input->problem, tour));
    put_open(out, "stops", '[');
    /* A settled stop stays as it was published, whatever has become of its place. */
    for (int i = 0; i < tour->settled_count; i++)
        put_settled_stop(out, &input->outings[tour->sampler]->stops.items[i]);
    for (int i = tour->settled_count; i < tour->stop_count; i++)
        put_stop(out, input, date, &tour->stops[i], descriptions);
    put_close(out, ']');
    put_close(out, '}');
}

static void put_workloads(GString *out, const Input *input, const Workload *workloads) {
    const Problem *problem = input->problem;
    put_open(out, "samplers", '[');
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        Cost available_s = loads_available_s(problem, sampler);
        put_open(out, NULL, '{');
        put_string(out, "id", problem->places[problem_home(problem, sampler)].id);
        const char *name = input->identities[problem_home(problem, sampler)]->name;
        if (name)
            put_string(out, "name", name);
        put_integer(out, "tours", workloads[sampler].tours);
        put_integer(out, "visits", workloads[sampler].visits);
        put_integer(out, "total_s", workloads[sampler].total_s);
        put_integer(out, "travel_s", workloads[sampler].travel_s);
        if (available_s < NO_TOUR_LIMIT)
            put_integer(out, "available_s", available_s);
        else
            put_raw(out, "available_s", NULL);
        put_close(out, '}');
    }
    put_close(out, ']');
}

static void put_travel(GString *out, const TravelChoice *travel) {
    put_open(out, "travel", '{');
    put_string(out, "model", TRAVEL_MODEL_NAMES[travel->model]);
    if (travel->profile)
        put_string(out, "profile", travel->profile);
    if (travel->factor != 1)
        put_real(out, "factor", travel->factor);
    if (travel->map)
        put_raw(out, "map", travel->map);
    put_close(out, '}');
}

static char *write_head(const Input *input, const Solution *solution, const char *id) {
    GString *out = g_string_new("{");
    if (id)
        put_string(out, "id", id);
    put_labels(out, &input->records.identity);
    put_string(out, "start_date", date_text(input->problem->start_date).text);
    put_integer(out, "days", input->problem->days);
    put_string(out, "time_zone", g_time_zone_get_identifier(input->zone));
    put_travel(out, &input->travel);
    put_boolean(out, "feasible", solution->verdict.summary.shortfall == 0);
    put_summary(out, &solution->verdict.summary, input->problem, &solution->roster);
    put_workloads(out, input, solution->verdict.workloads);
    put_shortfalls(out, "shortfalls", input, &solution->shortfalls);
    if (input->records.has_previous)
        put_changes(out, input->problem, &solution->roster);
    g_autoptr(GPtrArray) warnings = roster_warnings(input, &solution->roster);
    if (warnings->len > 0) {
        put_open(out, "warnings", '[');
        for (guint i = 0; i < warnings->len; i++)
            put_string(out, NULL, warnings->pdata[i]);
        put_close(out, ']');
    }
    put_open(out, "solver", '{');
    put_string(out, "algorithm", ALGORITHM_NAMES[input->options.algorithm]);
    put_integer(out, "seed", input->options.seed);
    put_integer(out, "threads", input->options.threads);
    put_integer(out, "iterations", solution->iterations);
    put_real(out, "elapsed_s", round(solution->elapsed_s * 1000) / 1000);
    if (input->options.algorithm == ALGORITHM_EXACT)
        put_boolean(out, "optimal", solution->stopped_by == STOPPED_BY_COMPLETION);
    put_string(out, "stopped_by", STOPPED_BY_NAMES[solution->stopped_by]);
    return g_string_free(g_string_append(out, "}}"), false);
}

RosterText *roster_write(const Input *input, const Solution *solution, const char *id) {
    const Problem *problem = input->problem;
    RosterText *roster = roster_text_new(write_head(input, solution, id));
    g_auto(GStrv) descriptions = g_new0(char *, (size_t)problem_place_count(problem) + 1);
    for (Node node = 0; node < problem_home(problem, 0); node++)
        descriptions[node] = describe_place(input, node);
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        descriptions[problem_home(problem, sampler)] = describe_sampler(input, sampler);
    g_autoptr(GString) out = g_string_new("");
    for (int i = 0; i < solution->roster.tour_count; i++) {
        const TimedTour *tour = &solution->roster.tours[i];
        put_tour(g_string_truncate(out, 0), input, tour, descriptions);
        roster_text_add(roster, date_text(problem->start_date + tour->day).text,
                        problem->places[problem_home(problem, tour->sampler)].id, out->str);
    }
    return roster;
}
