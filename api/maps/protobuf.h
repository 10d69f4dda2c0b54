/* Reads the fields of a protocol buffer, within its bounds. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const uint8_t *at, *end;
    bool *is_damaged; /* set by any fault, after which the slice is at its end */
} Slice;

/* A field's number, and its value or its bytes. */
typedef struct {
    uint64_t number, value;
    Slice bytes;
} ProtoField;

static inline bool slice_has_more(const Slice *slice) {
    return slice->at != slice->end;
}

static inline uint64_t slice_fail(Slice *slice) {
    *slice->is_damaged = true;
    slice->at = slice->end;
    return 0;
}

static inline uint64_t slice_number(Slice *slice) {
    uint64_t value = 0;
    for (int shift = 0; slice_has_more(slice) && shift < 64; shift += 7) {
        value |= (uint64_t)(*slice->at & 0x7f) << shift;
        if (*slice->at++ < 0x80)
            return value;
    }
    return slice_fail(slice);
}

static inline int64_t from_zigzag(uint64_t value) {
    return (int64_t)(value >> 1 ^ -(value & 1));
}

/* Adds the next signed number to a sum, which may wrap. */
static inline int64_t slice_delta(Slice *slice, int64_t *sum) {
    return *sum = (int64_t)((uint64_t)*sum + (uint64_t)from_zigzag(slice_number(slice)));
}

static inline Slice slice_take(Slice *slice, uint64_t length) {
    const uint8_t *start = slice->at;
    if (length > (size_t)(slice->end - start))
        slice_fail(slice);
    else
        slice->at += length;
    return (Slice){start, slice->at, slice->is_damaged};
}

/* Returns false at the end. */
static inline bool slice_field(Slice *slice, ProtoField *field) {
    enum { NUMBER, EIGHT_BYTES, BYTES, FOUR_BYTES = 5 };
    if (!slice_has_more(slice))
        return false;
    uint64_t key = slice_number(slice), type = key & 7;
    field->number = key >> 3;
    field->value = type == NUMBER || type == BYTES ? slice_number(slice)
                   : type == EIGHT_BYTES           ? 8
                   : type == FOUR_BYTES            ? 4
                                                   : slice_fail(slice);
    field->bytes = slice_take(slice, type == NUMBER ? 0 : field->value);
    return !*slice->is_damaged;
}

/* The last of each field with a number below `count`. One that is absent has the number 0, and no bytes. */
static inline void slice_fields(Slice slice, ProtoField *fields, int count) {
    for (int i = 0; i < count; i++)
        fields[i] = (ProtoField){.bytes = {slice.end, slice.end, slice.is_damaged}};
    for (ProtoField field; slice_field(&slice, &field);)
        if (field.number < (uint64_t)count)
            fields[field.number] = field;
}
