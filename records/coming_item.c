#include "records/coming_item.h"

StoredItem item_standing(const StoredItem *stored, const ItemVersion *last_ended) {
    g_assert(stored->kind == ITEM_LOCATION && stored->effective_from != NO_DATE && !stored->coming);
    StoredItem standing = *stored;
    standing.coming = &stored->latest;
    /* Its tag has to change when the change takes over. */
    standing.etag = -stored->etag;
    if (last_ended && last_ended->ended_on == stored->effective_from) {
        standing.latest = *last_ended;
        standing.latest.ended_on = NO_DATE;
    }
    return standing;
}

/* Those that `before` lacks join on that date. */
static DutyStarts duties_from(Arena *arena, const ItemVersion *before, Names duties, int date) {
    DutyStarts starts = {0};
    ARRAY_EACH (duty, duties) {
        const DutyStart *known = version_duty(before, *duty);
        ARRAY_ADD(arena, starts, known ? *known : (DutyStart){*duty, date});
    }
    return starts;
}

/* Takes out what dates from a start that has not come. */
static void forget_start(Arena *arena, ItemVersion *version) {
    if (version->since >= version->holds_from)
        version->since = NO_DATE;
    ARRAY_KEEP(arena, version->duties, start, start->date != version->holds_from);
}

void item_apply_start(Arena *arena, const StoredItem *standing, const ItemEdit *edit, int from, EditContext context,
                      ItemChanges *changes) {
    g_assert(from >= context.today && (!standing || item_is_removed(standing) || item_starts_later(standing)));
    StoredItem item = {.kind = ITEM_LOCATION, .latest = {.id = edit->id, .since = NO_DATE}, .finished_on = NO_DATE};
    if (standing)
        item.latest = standing->latest;
    if (standing && item_is_removed(standing)) {
        ARRAY_ADD(arena, changes->ended, standing->latest);
    } else if (standing) {
        forget_start(arena, &item.latest);
        item.position = standing->position;
    }
    if (edit->position != 0)
        item.position = edit->position;
    item.latest.duties = duties_from(arena, &item.latest, edit->duties, item.latest.since != NO_DATE ? from : NO_DATE);
    item.latest.body = edit->body;
    item.latest.holds_from = from;
    item.latest.ended_on = NO_DATE;
    /* It owes nothing for the time before, like one that comes back. */
    item.latest.resumed_on = from;
    item.edited_on = context.today;
    item.effective_from = from > context.today ? from : NO_DATE;
    ARRAY_ADD(arena, changes->items, item);
}

static void begin_version(Arena *arena, const ComingEdit *coming, ItemVersion *version) {
    version->duties = duties_from(arena, version, coming->edit.duties, coming->from);
    version->body = coming->edit.body;
    version->holds_from = coming->from;
    ARRAY_KEEP(arena, version->recounts, earlier, !names_hold(coming->recounted, earlier->duty));
    ARRAY_EACH (duty, coming->recounted)
        ARRAY_ADD(arena, version->recounts, (DutyStart){*duty, coming->from});
}

void item_apply_coming(Arena *arena, const StoredItem *standing, const ComingEdit *coming, ItemChanges *changes) {
    g_assert(!item_is_removed(standing) && !item_starts_later(standing));
    StoredItem item = *standing;
    if (item.coming)
        ARRAY_ADD(arena, changes->reopened, item.latest.id);
    item.coming = NULL;
    item.etag = 0;
    item.effective_from = coming ? coming->from : NO_DATE;
    if (coming) {
        ItemVersion ending = item.latest;
        ending.ended_on = coming->from;
        ARRAY_ADD(arena, changes->ended, ending);
        begin_version(arena, coming, &item.latest);
    }
    ARRAY_ADD(arena, changes->items, item);
}
