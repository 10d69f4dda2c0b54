#include "api/problem/previous_reader.h"

#include "solver/model/roster.h"

typedef struct {
    Input *input;
    GHashTable *seen;
    PreviousVisit **visits;
    int *count, capacity, days;
} Reader;

/* A stop that names none of its location's duties stands for them all. */
static DutySet duties_to_do(const Input *input, Day day, Node site, const json_t *ids) {
    int strays;
    DutySet duties = input_duties(input, site, ids, &strays);
    duties = duties ? duties : site_all_duties(&input->problem->sites[site]);
    for (DutySet left = duties; left && day == 0 && site != NO_NODE;) {
        int duty = duty_set_take(&left);
        duties &= ~((DutySet)problem_is_done_today(input->problem, site + duty) << duty);
    }
    return duties;
}

static void add_visit(Reader *reader, Day day, const char *sampler_id, const char *site_id, const json_t *duty_ids) {
    Node site = input_find_place(reader->input, site_id);
    site = site < reader->input->problem->site_count ? site : NO_NODE;
    DutySet duties = duties_to_do(reader->input, day, site, duty_ids);
    if (!duties ||
        !g_hash_table_add(reader->seen, g_strdup_printf("%d %zu %s%s", day, strlen(sampler_id), sampler_id, site_id))) {
        /* A second stop at one location joins the first. */
        for (int i = *reader->count - 1; i >= 0 && (*reader->visits)[i].sampler_id == sampler_id; i--)
            (*reader->visits)[i].duties |= site != NO_NODE && (*reader->visits)[i].site == site ? duties : 0;
        return;
    }
    RESERVE(*reader->visits, reader->capacity, *reader->count + 1);
    (*reader->visits)[(*reader->count)++] =
        (PreviousVisit){day, input_find_sampler(reader->input, sampler_id), site, sampler_id, site_id, duties};
}

/* Objects are not closed here: a whole roster may be given, and most of it is not read. */
static void read_tour(Reader *reader, Field field) {
    const Problem *problem = reader->input->problem;
    GStringChunk *ids = reader->input->ids;
    Object tour = object_open(field);
    int date = field_date(field_required(object_field(&tour, "date"), "the tour's date"), problem->start_date - 1);
    const char *sampler = field_id(field_required(object_field(&tour, "sampler"), "a sampler's id"), ids);
    Field stops = field_required(object_field(&tour, "stops"), "the list of stops");
    Day day = date - problem->start_date;
    for (int i = 0, count = field_length(stops, 2 * MAX_SITES); i < count; i++) {
        Object stop = object_open(field_item(&stops, i));
        if (field_choice(field_required(object_field(&stop, "kind"), "the stop's kind"), STOP_KIND_NAMES, STOP_BREAK) >=
            STOP_LABORATORY)
            continue;
        const char *id = field_id(field_required(object_field(&stop, "id"), "the place's id"), ids);
        if (id && sampler && day >= 0 && day < reader->days)
            add_visit(reader, day, sampler, id, object_field(&stop, "duties").json);
    }
}

void previous_read(Input *input, Field field) {
    Object object = object_open(field);
    Field tours = field_required(object_field(&object, "tours"), "the tours of the roster being re-planned");
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Field lists[] = {tours, object_field(&object, "lookahead")};
    Problem *problem = input->problem;
    Reader readers[] = {
        {input, seen, &problem->previous, &problem->previous_count, 0, problem->days},
        {input, seen, &problem->sketch, &problem->sketch_count, 0, problem->days + problem->lookahead_days}};
    for (int list = 0; list < COUNT_OF(lists); list++)
        for (int i = 0, count = field_length(lists[list], MAX_DAYS * MAX_SAMPLERS); i < count; i++)
            read_tour(&readers[list], field_item(&lists[list], i));
}
