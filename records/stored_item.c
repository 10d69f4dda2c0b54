#include "records/stored_item.h"

const DutyStart *version_duty(const ItemVersion *version, const char *duty) {
    ARRAY_EACH (start, version->duties)
        if (g_strcmp0(start->duty, duty) == 0)
            return start;
    return NULL;
}

int version_since(const ItemVersion *version, const char *duty) {
    const DutyStart *start = version_duty(version, duty);
    return start && start->date != NO_DATE ? start->date : version->since;
}

int version_recounted_on(const ItemVersion *version, const char *duty) {
    ARRAY_EACH (recount, version->recounts)
        if (g_str_equal(recount->duty, duty ? duty : ""))
            return recount->date;
    return NO_DATE;
}

static StoredItem new_item(const ItemEdit *edit, EditContext context) {
    /* One that joins an area in use answers for no earlier day. */
    int holds_from = context.has_published ? context.today : NO_DATE;
    return (StoredItem){
        .kind = context.kind,
        .latest =
            {.id = edit->id, .holds_from = holds_from, .ended_on = NO_DATE, .since = NO_DATE, .resumed_on = NO_DATE},
        .edited_on = context.today,
        .effective_from = NO_DATE,
    };
}

static void end_version(Arena *arena, StoredItem *item, int today, ItemChanges *changes) {
    ItemVersion ended = item->latest;
    if (!item_is_removed(item))
        ended.ended_on = today;
    ARRAY_ADD(arena, changes->ended, ended);
    item->latest.holds_from = today;
    item->effective_from = NO_DATE;
}

/* A version that was made today has not been the rule of a day that has ended, and is simply replaced. */
static void keep_past_version(Arena *arena, StoredItem *item, bool is_rewritten, int today, ItemChanges *changes) {
    bool comes_back = item_is_removed(item) && item->latest.ended_on < today;
    if (!comes_back && !(is_rewritten && item->edited_on < today))
        return;
    end_version(arena, item, today, changes);
    item->edited_on = today;
    if (comes_back)
        item->latest.resumed_on = today;
}

static DutyStarts duty_starts(Arena *arena, const ItemVersion *before, Names duties, int today) {
    DutyStart joining = {.date = before->since != NO_DATE ? today : NO_DATE};
    DutyStarts starts = {0};
    ARRAY_EACH (duty, duties) {
        const DutyStart *known = version_duty(before, *duty);
        joining.duty = *duty;
        ARRAY_ADD(arena, starts, known ? *known : joining);
    }
    return starts;
}

void item_apply_edit(Arena *arena, const StoredItem *stored, const ItemEdit *edit, EditContext context,
                     ItemChanges *changes) {
    StoredItem item = stored ? *stored : new_item(edit, context);
    bool is_rewritten = g_strcmp0(item.latest.body, edit->body) != 0, was_removed = item_is_removed(&item);
    bool moves = edit->position != 0 && edit->position != item.position;
    if (!is_rewritten && !was_removed && !moves)
        return;
    if (stored && item.kind == ITEM_LOCATION)
        keep_past_version(arena, &item, is_rewritten, context.today, changes);
    item.latest.duties = duty_starts(arena, &item.latest, edit->duties, context.today);
    item.latest.body = edit->body;
    item.latest.ended_on = NO_DATE;
    /* Only a location carries its record over a removal. */
    if (was_removed && item.kind != ITEM_LOCATION)
        item.latest.since = NO_DATE;
    if (is_rewritten || was_removed)
        item.etag = 0;
    /* Another item may have taken the place of one that was removed. */
    if (moves || was_removed)
        item.position = edit->position;
    item.is_urgent = edit->is_urgent;
    item.location = edit->location;
    item.awaits_roads = false;
    item.finished_on = NO_DATE;
    ARRAY_ADD(arena, changes->items, item);
}

void item_apply_first_plan(Arena *arena, const StoredItem *stored, int start, int today, bool has_record,
                           ItemChanges *changes) {
    g_assert(stored->latest.since == NO_DATE && !item_is_removed(stored));
    StoredItem item = *stored;
    /* Periods count from `since`, so visits that have been judged without it keep a version of their own. */
    if (item.kind == ITEM_LOCATION && has_record && item.latest.holds_from < today)
        end_version(arena, &item, today, changes);
    /* One that starts later is in plans before it is owed anything. */
    item.latest.since = MAX(start, item.latest.resumed_on);
    ARRAY_ADD(arena, changes->items, item);
}
