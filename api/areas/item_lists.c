#include "api/areas/item_lists.h"

#include "api/items/item_reader.h"

/* One of the lists, without its type. */
typedef struct {
    char *items;
    int *count;
    size_t item_size;
} AnyList;

#define ANY_LIST(array) ((AnyList){(char *)(array).items, (int *)&(array).count, sizeof *(array).items})

static AnyList list_of(const ProblemRecord *problem, ItemKind kind) {
    AnyList lists[ITEM_KIND_COUNT] = {
        [ITEM_SAMPLER] = ANY_LIST(problem->samplers),
        [ITEM_LOCATION] = ANY_LIST(problem->locations),
        [ITEM_LABORATORY] = ANY_LIST(problem->laboratories),
        [ITEM_REQUEST] = ANY_LIST(problem->requests),
    };
    return lists[kind];
}

int item_list_count(const ProblemRecord *problem, ItemKind kind) {
    return *list_of(problem, kind).count;
}

Identity *item_list_at(const ProblemRecord *problem, ItemKind kind, int index) {
    AnyList list = list_of(problem, kind);
    g_assert(0 <= index && index < *list.count);
    return (void *)(list.items + (size_t)index * list.item_size);
}

#define PUT(arena, array, index, record)                                                                               \
    do {                                                                                                               \
        if ((index) < (array).count)                                                                                   \
            (array).items[index] = (record);                                                                           \
        else                                                                                                           \
            ARRAY_ADD(arena, array, record);                                                                           \
    } while (0)

void item_list_read(Arena *arena, ProblemRecord *problem, ItemKind kind, int index, json_t *item, Errors *errors) {
    g_assert(0 <= index && index <= item_list_count(problem, kind));
    Field root = field_root(NULL, errors);
    Field list = {.parent = &root, .key = ITEM_LISTS[kind], .errors = errors};
    Field field = {.json = item, .parent = &list, .index = index, .errors = errors};
    if (kind == ITEM_SAMPLER)
        PUT(arena, problem->samplers, index, sampler_record_read(arena, field));
    else if (kind == ITEM_LOCATION)
        PUT(arena, problem->locations, index, location_record_read(arena, field));
    else if (kind == ITEM_LABORATORY)
        PUT(arena, problem->laboratories, index, laboratory_record_read(arena, field));
    else
        PUT(arena, problem->requests, index, area_request_read(arena, field));
}

void item_list_remove(ProblemRecord *problem, ItemKind kind, int index) {
    AnyList list = list_of(problem, kind);
    char *item = (char *)item_list_at(problem, kind, index);
    *list.count -= 1;
    memory_move(item, item + list.item_size, *list.count - index, list.item_size);
}

void item_lists_unshare(Arena *arena, ProblemRecord *problem) {
    ARRAY_UNSHARE(arena, problem->samplers);
    ARRAY_UNSHARE(arena, problem->locations);
    ARRAY_UNSHARE(arena, problem->laboratories);
    ARRAY_UNSHARE(arena, problem->requests);
}

ItemIndex item_index_new(Arena *arena, const ProblemRecord *problem) {
    ItemIndex index;
    for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++) {
        index.by_id[kind] = arena_table(arena);
        for (int at = 0; at < item_list_count(problem, kind); at++) {
            Identity *item = item_list_at(problem, kind, at);
            if (item->id)
                g_hash_table_insert(index.by_id[kind], (char *)item->id, item);
        }
    }
    return index;
}

void *item_index_find(const ItemIndex *index, ItemKind kind, const char *id) {
    return id ? g_hash_table_lookup(index->by_id[kind], id) : NULL;
}

PlaceRecord *item_index_place(const ItemIndex *index, const char *id) {
    LocationRecord *location = item_index_find(index, ITEM_LOCATION, id);
    if (location)
        return &location->place;
    RequestRecord *request = item_index_find(index, ITEM_REQUEST, id);
    return request ? &request->place : NULL;
}
