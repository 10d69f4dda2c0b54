#include "db/items.h"

#include "db/batch.h"
#include "sql_items.h"

/* Each duty is written as its day number or nothing, a space, the length of its id, a space and the id. */
static DutyStarts read_duty_starts(Arena *arena, const char *text) {
    DutyStarts starts = {0};
    while (text && *text) {
        char *rest = (char *)text;
        int date = *text == ' ' ? NO_DATE : (int)g_ascii_strtoll(text, &rest, 10);
        int length = (int)g_ascii_strtoll(rest, &rest, 10);
        ARRAY_ADD(arena, starts, (DutyStart){arena_format(arena, "%.*s", length, rest + 1), date});
        text = rest + 1 + length;
    }
    starts.capacity = 0;
    return starts;
}

static ItemVersion read_version(Db *db, const Rows *rows, int row) {
    return (ItemVersion){
        .id = rows_text(rows, row, 0),
        .body = rows_text(rows, row, 1),
        .holds_from = rows_date(rows, row, 2),
        .ended_on = rows_date(rows, row, 3),
        .since = rows_date(rows, row, 4),
        .resumed_on = rows_date(rows, row, 5),
        .duties = read_duty_starts(db_arena(db), rows_text(rows, row, 6)),
        .recounts = read_duty_starts(db_arena(db), rows_text(rows, row, 7)),
    };
}

/* Each member that is set narrows the choice. */
typedef struct {
    const char *kind, *ids, *unfinished_on, *changes_after;
    bool is_present, is_defined, is_unplanned;
    const Page *page;
} ItemFilter;

static StoredItems select_items(Db *db, const char *area, ItemFilter filter) {
    const Rows *rows = db_select(
        db, SQL_SELECT(area, filter.kind, filter.ids, filter.unfinished_on, boolean_text(filter.is_present),
                       boolean_text(filter.is_defined), boolean_text(filter.is_unplanned), filter.changes_after,
                       filter.page ? PAGE_CURSOR(*filter.page) : NULL, filter.page ? PAGE_ROWS(*filter.page) : NULL));
    StoredItems items;
    ARRAY_MAKE(db_arena(db), items, rows_count(rows));
    for (int row = 0; row < items.count; row++)
        items.items[row] = (StoredItem){
            .latest = read_version(db, rows, row),
            .position = rows_integer(rows, row, 8),
            .kind = (ItemKind)rows_choice(rows, row, 9, ITEM_LISTS),
            .etag = rows_integer(rows, row, 10),
            .edited_on = rows_date(rows, row, 11),
            .is_urgent = rows_boolean(rows, row, 12),
            .location = rows_text(rows, row, 13),
            .awaits_roads = rows_boolean(rows, row, 14),
            .finished_on = rows_date(rows, row, 15),
            .effective_from = rows_date(rows, row, 16),
        };
    return items;
}

StoredItems items_defined(Db *db, const char *area) {
    return select_items(db, area, (ItemFilter){.is_present = true, .is_defined = true});
}

StoredItems items_in_use(Db *db, const char *area, int from) {
    return select_items(db, area, (ItemFilter){.is_present = true, .unfinished_on = DATE_PARAMETER(from)});
}

StoredItems items_unplanned(Db *db, const char *area) {
    return select_items(db, area, (ItemFilter){.is_present = true, .is_unplanned = true});
}

StoredItems items_changing_after(Db *db, const char *area, int date, const Page *page) {
    return select_items(db, area,
                        (ItemFilter){.is_present = true, .changes_after = DATE_PARAMETER(date), .page = page});
}

int items_last_effect(Db *db, const char *area, int today) {
    const Rows *rows = db_select(db, SQL_LAST_EFFECT(area, DATE_PARAMETER(today)));
    return rows_count(rows) > 0 ? rows_date(rows, 0, 0) : NO_DATE;
}

StoredItems items_with_ids(Db *db, const char *area, Names ids) {
    return ids.count > 0 ? select_items(db, area, (ItemFilter){.ids = names_parameter(db, ids)}) : (StoredItems){0};
}

Names items_removed_places(Db *db, const char *area, int since) {
    return rows_names(db, db_select(db, SQL_REMOVED_PLACES(area, DATE_PARAMETER(since))));
}

StoredItems items_all_locations(Db *db, const char *area) {
    return select_items(db, area, (ItemFilter){.kind = ITEM_LISTS[ITEM_LOCATION]});
}

StoredItems items_list(Db *db, const char *area, ItemKind kind, Page page) {
    return select_items(db, area, (ItemFilter){.kind = ITEM_LISTS[kind], .is_present = true, .page = &page});
}

const StoredItem *items_find(Db *db, const char *area, ItemKind kind, const char *id) {
    const char *ids = names_parameter(db, (Names){.items = &id, .count = 1});
    return select_items(db, area, (ItemFilter){.kind = ITEM_LISTS[kind], .ids = ids, .is_present = true}).items;
}

static ItemVersions select_versions(Db *db, Statement statement) {
    const Rows *rows = db_select(db, statement);
    ItemVersions versions;
    ARRAY_MAKE(db_arena(db), versions, rows_count(rows));
    for (int row = 0; row < versions.count; row++)
        versions.items[row] = read_version(db, rows, row);
    return versions;
}

ItemVersions items_versions(Db *db, const char *area, Names ids) {
    return ids.count > 0 ? select_versions(db, SQL_VERSIONS(area, names_parameter(db, ids), NULL)) : (ItemVersions){0};
}

ItemVersions items_seasonal_versions(Db *db, const char *area) {
    return select_versions(db, SQL_VERSIONS(area, NULL, "\"seasons\""));
}

ItemNames items_names(Db *db, const char *area, const char *id) {
    const Rows *rows = db_select(db, SQL_NAMES(area, id));
    ItemNames names;
    ARRAY_MAKE(db_arena(db), names, rows_count(rows));
    for (int row = 0; row < names.count; row++)
        names.items[row] = (ItemName){(ItemKind)rows_choice(rows, row, 0, ITEM_LISTS), rows_text(rows, row, 1),
                                      rows_text(rows, row, 2)};
    return names;
}

static void add_duty_dates(Batch batch, const char *column, DutyStarts dates) {
    if (dates.count == 0)
        return;
    batch_open_object(batch, column);
    ARRAY_EACH (start, dates)
        batch_date(batch, start->duty, start->date);
    batch_close_object(batch);
}

static void add_version(Batch batch, const ItemVersion *version) {
    batch_row(batch);
    batch_text(batch, "id", version->id);
    batch_text(batch, "body", version->body);
    batch_date(batch, "holds_from", version->holds_from);
    batch_date(batch, "ended_on", version->ended_on);
    batch_date(batch, "since", version->since);
    batch_date(batch, "resumed_on", version->resumed_on);
    add_duty_dates(batch, "duties", version->duties);
    add_duty_dates(batch, "recounts", version->recounts);
}

void items_save(Db *db, const char *area, const ItemChanges *changes) {
    Batch versions = batch_new(db), items = batch_new(db);
    ARRAY_EACH (version, changes->ended)
        add_version(versions, version);
    ARRAY_EACH (item, changes->items) {
        g_assert(!item_is_removed(item) && !item->coming);
        add_version(items, &item->latest);
        batch_text(items, "kind", ITEM_LISTS[item->kind]);
        batch_integer(items, "position", item->position);
        batch_integer(items, "version", item->etag);
        batch_date(items, "edited_on", item->edited_on);
        batch_date(items, "effective_from", item->effective_from);
        batch_boolean(items, "is_urgent", item->is_urgent);
        batch_text(items, "location", item->location);
        batch_date(items, "finished_on", item->finished_on);
        batch_text(items, "roads_due", item->awaits_roads ? "infinity" : NULL);
    }
    if (changes->reopened.count > 0)
        db_execute(db, SQL_REOPEN_VERSIONS(area, names_parameter(db, changes->reopened)));
    if (changes->ended.count > 0)
        db_execute(db, SQL_ADD_VERSIONS(area, batch_parameter(versions)));
    if (changes->items.count > 0)
        db_execute(db, SQL_SAVE(area, batch_parameter(items)));
}

void items_date_standing_versions(Db *db, const char *area, Names ids, int start) {
    if (ids.count > 0)
        db_execute(db, SQL_DATE_STANDING_VERSIONS(area, names_parameter(db, ids), DATE_PARAMETER(start)));
}

void items_remove(Db *db, const char *area, ItemKind kind, Names ids, int today) {
    if (ids.count > 0)
        db_execute(db, SQL_REMOVE(area, ITEM_LISTS[kind], names_parameter(db, ids), DATE_PARAMETER(today)));
}

void items_mark_finished(Db *db, const char *area, StoredItems requests) {
    Batch batch = batch_new(db);
    ARRAY_EACH (request, requests) {
        batch_row(batch);
        batch_text(batch, "id", request->latest.id);
        batch_date(batch, "finished_on", request->finished_on);
    }
    if (requests.count > 0)
        db_execute(db, SQL_MARK_FINISHED(area, batch_parameter(batch)));
}

void items_unmark_finished(Db *db, const char *area, Names ids) {
    if (ids.count > 0)
        db_execute(db, SQL_UNMARK_FINISHED(area, names_parameter(db, ids)));
}

void items_unmark_finished_from(Db *db, const char *area, int date) {
    db_execute(db, SQL_UNMARK_FINISHED_FROM(area, DATE_PARAMETER(date)));
}

void items_await_roads(Db *db, const char *area, const char *id, int wait_s) {
    db_execute(db, SQL_AWAIT_ROADS(area, id, integer_text(wait_s).text));
}

Names items_awaiting_roads(Db *db, const char *area) {
    return rows_names(db, db_select(db, SQL_AWAITING_ROADS(area)));
}

WaitingRequest items_take_due_roads(Db *db, int wait_s) {
    const Rows *rows = db_select(db, SQL_TAKE_DUE_ROADS(integer_text(wait_s).text));
    return (WaitingRequest){rows_text(rows, 0, 0), rows_text(rows, 0, 1)};
}
