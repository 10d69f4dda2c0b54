#include "api/problem/present_builder.h"

#include "api/items/present_fields.h"
#include "api/problem/travel_builder.h"

static void count_outcomes(Present *present, const Stop *stop) {
    if (stop->node == NO_NODE || stop->kind == STOP_LABORATORY)
        return;
    for (DutySet left = stop->duties; left;) {
        int duty = duty_set_take(&left);
        if (stop->missed >> duty & 1)
            present->misses[stop->node + duty]++;
        else
            present->is_done[stop->node + duty] = true;
    }
}

static void build_stops(Builder *builder, StopRecords records, Field list, Outing *outing) {
    outing->stop_count = records.count;
    outing->stops = NEW_ARRAY(Stop, records.count);
    Cost ready_s = outing->depart_s;
    for (int i = 0; i < records.count; i++) {
        Stop *stop = &outing->stops[i];
        *stop = input_stop(builder->input, &records.items[i], &(int){0});
        if (stop->start_s < ready_s || stop->end_s < stop->start_s || stop->end_s > LATEST_PRESENT_S)
            field_error(field_item(&list, i),
                        "is out of order; each stop starts after the one before it, and then ends");
        ready_s = stop->end_s;
        if (stop->kind != STOP_BREAK)
            outing->here = stop->node;
        count_outcomes(builder->problem->present, stop);
    }
}

static void build_whereabouts(Builder *builder, const OutingRecord *record, const Field *tour, int sampler) {
    Problem *problem = builder->problem;
    Outing *outing = &problem->present->outings[sampler];
    Field position = field_member(tour, "position");
    if (record->position.is_given)
        outing->here = waypoint_build(builder, &record->position, position, problem_home(problem, sampler));
    outing->home_s = record->home_s;
    if (record->home_s != NO_TIME) {
        if (outing->stop_count == 0 || outing->home_s < outing->stops[outing->stop_count - 1].end_s)
            field_error(field_member(tour, "home_s"),
                        "must come after the tour's stops; leave it out if they have not ended");
        outing->here = problem->samplers[sampler].end;
    }
    if (outing->here == NO_NODE && !record->position.source)
        field_error(position, "is missing, and the last stop is no place of this problem; give where the sampler is");
}

static void build_outing(Builder *builder, const OutingRecord *record, Field field) {
    Input *input = builder->input;
    int sampler = input_find_sampler(input, record->sampler);
    if (sampler < 0 || input->outings[sampler]) {
        if (record->sampler)
            field_error(field_member(&field, "sampler"),
                        "names \"%s\", who is not in samplers or has another tour; give each one tour",
                        record->sampler);
        return;
    }
    input->outings[sampler] = record;
    Outing *outing = &builder->problem->present->outings[sampler];
    outing->depart_s = record->depart_s != NO_TIME ? record->depart_s : 0;
    outing->planned_return_s = record->return_s;
    build_stops(builder, record->stops, field_member(&field, "stops"), outing);
    build_whereabouts(builder, record, &field, sampler);
}

/* Ids that the problem lacks are no error: things change between plans. */
static void mark_reported(const Input *input, const VisitName *name, bool is_done) {
    const Problem *problem = input->problem;
    Node leader = input_find_place(input, name->id);
    if (leader == NO_NODE)
        return;
    for (Node site = leader; site < problem->site_count && problem->sites[site].leader == leader; site++) {
        const char *duty = problem->sites[site].duty_id;
        if (name->duty && duty && !g_str_equal(name->duty, duty))
            continue;
        if (is_done)
            problem->present->is_done[site] = true;
        else
            problem->present->misses[site] = MAX(problem->present->misses[site], 1);
    }
}

void present_build(Builder *builder) {
    const PresentRecord *record = builder->records->present;
    if (!record)
        return;
    Problem *problem = builder->problem;
    Present *present = problem->present = NEW_ARRAY(Present, 1);
    *present = (Present){.time_s = record->time_s,
                         .outings = NEW_ARRAY(Outing, problem->sampler_count),
                         .is_done = NEW_ARRAY(bool, problem->site_count),
                         .misses = NEW_ARRAY(int, problem->site_count)};
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        present->outings[sampler] =
            (Outing){.planned_return_s = NO_TIME, .home_s = NO_TIME, .here = problem_home(problem, sampler)};
    Field field = field_member(&builder->root, "present"), tours = field_member(&field, "tours");
    for (int i = 0; i < record->tours.count; i++)
        build_outing(builder, &record->tours.items[i], field_item(&tours, i));
    ARRAY_EACH (name, record->done)
        mark_reported(builder->input, name, true);
    ARRAY_EACH (name, record->missed)
        mark_reported(builder->input, name, false);
}
