/* A table describes the fields of one kind of JSON object, and where its record keeps each. The reader, the writer, the
 * methods' refusals, the importer and the console's forms all work from it. */
#pragma once

#include "api/items/features.h"
#include "api/json/fields.h"
#include "records/items.h"

typedef struct FieldRow FieldRow;
typedef struct FieldTable FieldTable;

typedef struct {
    Arena *arena;
    Document *document;     /* only for a whole problem */
    bool may_lack_position; /* as a request at a stored location may */
} Reading;

/* One form of value. Each function is given the member of the record. */
typedef struct {
    const char *name; /* by which the importer and the console know it */
    size_t size;      /* of the member; 0 if that varies */
    /* An absent or wrong value leaves the member with its default. */
    void (*read)(const Reading *reading, const FieldRow *row, Field field, void *member);
    bool (*is_set)(const FieldRow *row, const void *member);
    void (*write)(GString *out, const FieldRow *row, const void *member);
} FieldType;

struct FieldRow {
    const char *key; /* NULL if it stands for all the rows of `table`, which kinds of item share */
    const FieldType *type;
    size_t offset, size; /* of the member: see MEMBER */
    Feature feature;

    int64_t least, most; /* of a number; the second is also the most items of a list */
    int64_t fallback;    /* what a number, clock time or choice holds if it is not given */
    const char *const *choices;
    const FieldTable *table; /* of an object, or of a list's items */
    const char *required;    /* completes "is missing; give"; NULL if it is optional */
    const char *if_empty;    /* completes "is empty;"; NULL if a list may be */
    bool is_dependent;       /* its range, or whether it may be given, depends on others: `finish` reads it */
    bool is_inherited;       /* a request takes it from its location */

    const char *label;    /* in the console's form; NULL if it has no input there */
    const char *section;  /* the fold of the form that holds it, or all the shared rows; NULL for the top */
    const char *noun;     /* for one item of a list */
    const char *term;     /* what the console's messages call it, if not by the words of its key */
    int unit_s;           /* in which people give a number of seconds */
    int most_in_form;     /* in that unit, where the form allows less than `most` */
    const char *headings; /* of a list's column: in lower case, each without its spaces, the likeliest first */
};

#define MEMBER(Record, member) .offset = offsetof(Record, member), .size = sizeof(__typeof__(((Record *)0)->member))

struct FieldTable {
    const FieldRow *rows;
    int count;
    size_t size, source_offset; /* of the record */
    bool has_identity;          /* as its first member */
    /* Reads the dependent rows, and lists what is wrong between fields. It may be NULL. */
    void (*finish)(const Reading *reading, Object *object, void *record);
};

#define ROWS(list) .rows = (list), .count = COUNT_OF(list)
#define RECORD(Record) .size = sizeof(Record), .source_offset = offsetof(Record, source)
#define ITEM(Record) .size = sizeof(Record), .source_offset = offsetof(Record, identity.source), .has_identity = true

/* Goes through a table's rows, with the shared ones in their place:
 * for (FieldWalk walk = {.table = table}; field_walk_next(&walk);) */
typedef struct {
    const FieldTable *table;
    const FieldRow *row;
    const FieldRow *group; /* the row that stands for it, if it is shared; otherwise NULL */
    size_t offset;         /* of its member in the table's record */
    int next, next_in_group;
} FieldWalk;

bool field_walk_next(FieldWalk *walk);
/* At the row of that key; its `row` is NULL if there is none. */
FieldWalk field_find(const FieldTable *table, const char *key);
/* Whether the record holds anything but the default for the walk's row. */
bool field_is_set(const FieldWalk *walk, const void *record);

/* Reads one row of the table into the record. */
void field_read(const Reading *reading, const FieldWalk *walk, Object *object, void *record);
/* Fills the whole record, and closes the object. An absent object gives a record of defaults. */
void record_read(const Reading *reading, const FieldTable *table, Object *object, void *record);
void put_record(GString *out, const char *key, const FieldTable *table, const void *record);

/* The layout of any ARRAY_OF. */
typedef ARRAY_OF(char) AnyList;

AnyList list_of(const void *member);
/* Makes the member a list with room for the field's items, after listing an error if it is wrong, too long or wrongly
 * empty. */
AnyList list_start(const Reading *reading, const FieldRow *row, Field field, size_t item_size, void *member);
bool list_is_set(const FieldRow *row, const void *member);

/* The record of an object starts with `bool is_given`. */
extern const FieldType OBJECT_FIELD;
/* Of objects. */
extern const FieldType LIST_FIELD;
