#include "api/problem/input.h"

#include "solver/model/roster.h"

Input *input_new(Arena *arena, const ProblemRecord *records, Problem *problem) {
    Input *input = g_new0(Input, 1);
    input->problem = problem;
    input->options = records->options.values;
    input->arena = arena_ref(arena);
    input->records = *records;
    input->identities = NEW_ARRAY(const Identity *, problem_place_count(problem));
    input->positions = NEW_ARRAY(PositionRecord, problem_place_count(problem));
    input->outings = NEW_ARRAY(const OutingRecord *, problem->sampler_count);
    input->place_by_id = g_hash_table_new(g_str_hash, g_str_equal);
    input->sampler_by_id = g_hash_table_new(g_str_hash, g_str_equal);
    return input;
}

void input_free(Input *input) {
    if (!input)
        return;
    problem_free(input->problem);
    g_bytes_unref(input->travel.times);
    g_free(input->travel.warning);
    if (input->zone)
        g_time_zone_unref(input->zone);
    free(input->identities);
    free(input->positions);
    free(input->outings);
    g_hash_table_unref(input->place_by_id);
    g_hash_table_unref(input->sampler_by_id);
    arena_unref(input->arena);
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

static int duty_count_of(const Input *input, Node leader) {
    bool is_site = leader != NO_NODE && leader < input->problem->site_count;
    return is_site ? input->problem->sites[leader].duty_count : 0;
}

Node input_find_duty(const Input *input, Node leader, const char *id) {
    for (Node site = leader; id && site < leader + duty_count_of(input, leader); site++)
        if (g_strcmp0(input->problem->sites[site].duty_id, id) == 0)
            return site;
    return NO_NODE;
}

const DutyRecord *input_duty_record(const Input *input, Node site) {
    g_assert(duty_count_of(input, site) > 0);
    const LocationRecord *location = (const LocationRecord *)input->identities[site];
    return &location->duties.items[input->problem->sites[site].duty_position];
}

DutySet input_duties(const Input *input, Node leader, Names ids, int *strays) {
    *strays = 0;
    if (duty_count_of(input, leader) == 0)
        return 1;
    DutySet duties = 0;
    ARRAY_EACH (id, ids) {
        Node site = input_find_duty(input, leader, *id);
        DutySet duty = site != NO_NODE ? (DutySet)1 << (site - leader) : 0;
        if ((duty & ~duties) == 0)
            (*strays)++;
        duties |= duty;
    }
    return duties;
}

Stop input_stop(const Input *input, const StopRecord *record, int *strays) {
    Stop stop = {.kind = record->kind,
                 .node = NO_NODE,
                 .start_s = record->start_s,
                 .end_s = record->end_s,
                 .is_missed = record->is_missed,
                 .is_from_home = record->is_from_home,
                 .home_s = record->home_s,
                 .left_home_s = record->left_home_s};
    *strays = 0;
    if (stop.kind == STOP_BREAK)
        return stop;
    Node node = input_find_place(input, record->id);
    if (node != NO_NODE && stop_kind_of(input->problem, node) == stop.kind)
        stop.node = node;
    stop.duties = input_duties(input, stop.node, record->duties, strays);
    if (stop.is_missed)
        stop.missed = stop.duties;
    else if (duty_count_of(input, stop.node) > 0)
        stop.missed = input_duties(input, stop.node, record->missed_duties, &(int){0});
    return stop;
}
