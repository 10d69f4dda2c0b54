#include "api/problem/input.h"
#include "api/json/fields.h"

const char *const STOP_KIND_NAMES[] = {"location", "request", "laboratory", "break", NULL};

const char *const TRAVEL_MODEL_NAMES[] = {"geodesic", "planar", "matrix", "osrm", "roads", NULL};

Input *input_new(json_t *source, Problem *problem) {
    Input *input = g_new0(Input, 1);
    input->problem = problem;
    input->source = json_incref(source);
    input->place_source = NEW_ARRAY(json_t *, problem_place_count(problem));
    input->position_source = NEW_ARRAY(json_t *, problem_place_count(problem));
    input->outing_source = NEW_ARRAY(json_t *, problem->sampler_count);
    input->ids = g_string_chunk_new(4096);
    input->place_by_id = g_hash_table_new(g_str_hash, g_str_equal);
    input->sampler_by_id = g_hash_table_new(g_str_hash, g_str_equal);
    return input;
}

void input_free(Input *input) {
    if (!input)
        return;
    problem_free(input->problem);
    g_bytes_unref(input->travel.times);
    if (input->zone)
        g_time_zone_unref(input->zone);
    json_decref(input->source);
    free(input->place_source);
    free(input->position_source);
    free(input->outing_source);
    g_string_chunk_free(input->ids);
    g_hash_table_unref(input->place_by_id);
    g_hash_table_unref(input->sampler_by_id);
    g_free(input);
}

Node input_find_place(const Input *input, const char *id) {
    const Place *place = id ? g_hash_table_lookup(input->place_by_id, id) : NULL;
    return place ? (Node)(place - input->problem->places) : NO_NODE;
}

int input_find_sampler(const Input *input, const char *id) {
    const Place *home = id ? g_hash_table_lookup(input->sampler_by_id, id) : NULL;
    return home ? (int)(home - input->problem->places) - problem_home(input->problem, 0) : -1;
}

Node input_find_duty(const Input *input, Node leader, const char *id) {
    const Problem *problem = input->problem;
    for (Node site = leader;
         leader != NO_NODE && leader < problem->site_count && site < leader + problem->sites[leader].duty_count; site++)
        if (id && g_strcmp0(problem->sites[site].duty_id, id) == 0)
            return site;
    return NO_NODE;
}

DutySet input_duties(const Input *input, Node leader, const json_t *ids, int *strays) {
    *strays = 0;
    if (leader == NO_NODE || leader >= input->problem->site_count || input->problem->sites[leader].duty_count == 0)
        return 1;
    g_auto(Errors) ignored = {0};
    g_autoptr(GStringChunk) strings = g_string_chunk_new(64);
    DutySet duties = 0;
    for (size_t i = 0; i < json_array_size(ids); i++) {
        Node site = input_find_duty(input, leader, field_id(field_root(json_array_get(ids, i), &ignored), strings));
        DutySet duty = site != NO_NODE ? (DutySet)1 << (site - leader) : 0;
        *strays += (duty & ~duties) == 0;
        duties |= duty;
    }
    return duties;
}
