/* An item as an area keeps it: the user's own text, and the dates that tie it to the record. Removing an item only
 * marks it, so that its history keeps a meaning. */
#pragma once

#include "records/items.h"

typedef struct {
    const char *duty;
    int date; /* on which it joined a location that had been planned; otherwise NO_DATE */
} DutyStart;
typedef ARRAY_OF(DutyStart) DutyStarts;

/* An item over the days on which it stood unchanged. Any date may be NO_DATE. */
typedef struct {
    const char *id;
    const char *body; /* JSON */
    int holds_from;
    int ended_on;   /* the first day on which it did not hold; of the latest version, the day of its removal */
    int since;      /* the first day that was planned for it */
    int resumed_on; /* when it last came back after a removal */
    DutyStarts duties;
    DutyStarts recounts; /* from when a dated change gave a duty, or with "" the location, another count */
} ItemVersion;
typedef ARRAY_OF(ItemVersion) ItemVersions;

typedef struct {
    int64_t position; /* in its list; 0 for a new one that goes at the end */
    ItemKind kind;
    ItemVersion latest;
    int64_t etag; /* 0 for one that is to get a new tag */
    int edited_on;
    int effective_from;        /* of a location whose last change was entered for a later day; otherwise NO_DATE */
    const ItemVersion *coming; /* that change, where `latest` has been set back to today's; see coming_item.h */
    /* The rest is of a request. */
    bool is_urgent;       /* it came by its own route, and is no part of the definition */
    const char *location; /* that it refers to, or NULL */
    bool awaits_roads;
    int finished_on; /* once it is known to be made on a day that has ended; otherwise NO_DATE */
} StoredItem;
typedef ARRAY_OF(StoredItem) StoredItems;

static inline bool item_is_removed(const StoredItem *item) {
    return item->latest.ended_on != NO_DATE;
}

/* NULL if that version lacks the duty. */
const DutyStart *version_duty(const ItemVersion *version, const char *duty);
/* The first day that was planned for the duty, or with NULL for the whole item. */
int version_since(const ItemVersion *version, const char *duty);

/* The first day of the count that a dated change has given it, or NO_DATE. */
int version_recounted_on(const ItemVersion *version, const char *duty);

/* What a user has put. */
typedef struct {
    const char *id, *body;
    Names duties;
    int64_t position; /* 0 to leave it where it is, or to put a new one at the end */
    bool is_urgent;
    const char *location;
} ItemEdit;
typedef ARRAY_OF(ItemEdit) ItemEdits;

/* What is to be written. */
typedef struct {
    StoredItems items;
    ItemVersions ended; /* locations' versions by which days that have ended are still judged */
    Names reopened;     /* locations whose version of today was stored as ending, for a change that was coming */
} ItemChanges;

typedef struct {
    ItemKind kind;
    int today;
    bool has_published; /* the area, ever */
} EditContext;

/* Adds to `changes` what the edit makes of the item, which is NULL if it is new; nothing if it changes nothing. */
void item_apply_edit(Arena *arena, const StoredItem *stored, const ItemEdit *edit, EditContext context,
                     ItemChanges *changes);
/* The same for an item's first publication, from `start` on. `has_record` is whether it has a report before today. */
void item_apply_first_plan(Arena *arena, const StoredItem *stored, int start, int today, bool has_record,
                           ItemChanges *changes);
