#include "api/problem/previous_reader.h"

#include "solver/model/roster.h"

typedef struct {
    Input *input;
    GHashTable *seen;
    PreviousVisit **visits;
    int *count, capacity, days;
} Reader;

static void add_visit(Reader *reader, Day day, const char *sampler_id, const char *site_id) {
    Problem *problem = reader->input->problem;
    if (!g_hash_table_add(reader->seen, g_strdup_printf("%d %zu %s%s", day, strlen(sampler_id), sampler_id, site_id)))
        return;
    Node site = input_find_place(reader->input, site_id);
    if (day == 0 && site != NO_NODE && site < problem->site_count && problem_is_done_today(problem, site))
        return;
    RESERVE(*reader->visits, reader->capacity, *reader->count + 1);
    (*reader->visits)[(*reader->count)++] =
        (PreviousVisit){day, input_find_sampler(reader->input, sampler_id), site < problem->site_count ? site : NO_NODE,
                        sampler_id, site_id};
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
            add_visit(reader, day, sampler, id);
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
