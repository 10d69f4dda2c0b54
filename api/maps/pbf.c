#include "api/maps/pbf.h"

#include "api/maps/pbf_block.h"
#include "solver/base/parallel.h"
#include <zlib.h>

/* The limits and field numbers of fileformat.proto. */
enum { LONGEST_BLOB_HEADER = 64 << 10, LONGEST_BLOB = 32 << 20, BLOBS_AT_ONCE = 16 };
enum { HEADER_TYPE = 1, HEADER_SIZE = 3, HEADER_FIELDS };
enum { BLOB_RAW = 1, BLOB_RAW_SIZE, BLOB_ZLIB, BLOB_FIELDS };
enum { REQUIRED_FEATURE = 4 };

static const char NOT_PBF[] =
    "is not an OpenStreetMap extract in PBF format; download the .osm.pbf file of your region";
static const char TRUNCATED[] = "is cut short, as after a download that was interrupted; download it again";
static const char DAMAGED[] = "is damaged; download it again";

typedef struct {
    const uint8_t *start, *end;
    unsigned kinds; /* that it may have */
    uint8_t *unpacked;
    Slice block;
    const char *why;
} Blob;

struct Pbf {
    LIST_OF(Blob) blobs;
};

static bool is_text(Slice slice, const char *text) {
    return (size_t)(slice.end - slice.at) == strlen(text) && memcmp(slice.at, text, strlen(text)) == 0;
}

static void unpack(void *context, int index) {
    Blob *blob = ((Blob **)context)[index];
    bool is_damaged = false;
    ProtoField fields[BLOB_FIELDS];
    slice_fields((Slice){blob->start, blob->end, &is_damaged}, fields, BLOB_FIELDS);
    Slice packed = fields[BLOB_ZLIB].bytes;
    uLongf size = fields[BLOB_RAW_SIZE].value;
    blob->block = fields[BLOB_RAW].bytes;
    if (fields[BLOB_ZLIB].number && size <= LONGEST_BLOB) {
        blob->unpacked = RAW_ARRAY(uint8_t, (int64_t)size + 1);
        is_damaged |= uncompress(blob->unpacked, &size, packed.at, (uLong)(packed.end - packed.at)) != Z_OK;
        blob->block = (Slice){blob->unpacked, blob->unpacked + size, NULL};
    }
    blob->why = is_damaged || size > LONGEST_BLOB ? DAMAGED
                : !blob->unpacked && !fields[BLOB_RAW].number
                    ? "is packed with something other than zlib; write it again with osmium cat"
                    : NULL;
}

static const char *check_header(Blob blob) {
    unpack(&(Blob *){&blob}, 0);
    bool is_damaged = false;
    blob.block.is_damaged = &is_damaged;
    for (ProtoField field; !blob.why && slice_field(&blob.block, &field);)
        if (field.number == REQUIRED_FEATURE && !is_text(field.bytes, "OsmSchema-V0.6") &&
            !is_text(field.bytes, "DenseNodes"))
            blob.why = "holds history, or needs another feature that a plain extract does not; download a plain one";
    free(blob.unpacked);
    return is_damaged ? DAMAGED : blob.why;
}

static const char *list_blob(Pbf *pbf, Slice *file, bool is_first) {
    bool is_damaged = false;
    Slice prefix = slice_take(file, 4);
    size_t length = 0;
    while (slice_has_more(&prefix))
        length = length << 8 | *prefix.at++;
    if (length > LONGEST_BLOB_HEADER)
        return is_first ? NOT_PBF : DAMAGED;
    Slice header = slice_take(file, length);
    ProtoField fields[HEADER_FIELDS];
    slice_fields((Slice){header.at, header.end, &is_damaged}, fields, HEADER_FIELDS);
    if (is_first && !is_text(fields[HEADER_TYPE].bytes, "OSMHeader"))
        return NOT_PBF;
    Slice body = slice_take(file, fields[HEADER_SIZE].value);
    if (*file->is_damaged || is_damaged || !fields[HEADER_SIZE].number)
        return *file->is_damaged ? TRUNCATED : DAMAGED;
    Blob blob = {.start = body.at, .end = body.end, .kinds = ~0U};
    if (is_text(fields[HEADER_TYPE].bytes, "OSMHeader"))
        return check_header(blob);
    LIST_ADD(pbf->blobs, blob);
    return is_text(fields[HEADER_TYPE].bytes, "OSMData") ? NULL : DAMAGED;
}

Pbf *pbf_open(const uint8_t *bytes, size_t size, const char **why) {
    g_autoptr(Pbf) pbf = NEW_ARRAY(Pbf, 1);
    bool is_short = false;
    *why = size == 0 ? NOT_PBF : NULL;
    for (Slice file = {bytes, size > 0 ? bytes + size : bytes, &is_short}; slice_has_more(&file) && !*why;)
        *why = list_blob(pbf, &file, file.at == bytes);
    return *why ? NULL : g_steal_pointer(&pbf);
}

bool pbf_read(Pbf *pbf, const PbfPass *pass, int threads, Control *control, const char **why) {
    *why = NULL;
    for (int64_t next = 0, before = control->permille; next < pbf->blobs.count && !*why;) {
        Blob *batch[BLOBS_AT_ONCE];
        int count = 0;
        for (; next < pbf->blobs.count && count < BLOBS_AT_ONCE; next++)
            if (pbf->blobs.items[next].kinds & pass->kinds)
                batch[count++] = &pbf->blobs.items[next];
        parallel_for(count, threads, unpack, batch);
        for (int i = 0; i < count; i++) {
            bool is_damaged = false;
            if (!*why && !batch[i]->why)
                batch[i]->kinds = pbf_block_read((Slice){batch[i]->block.at, batch[i]->block.end, &is_damaged}, pass);
            *why = *why ? *why : is_damaged ? DAMAGED : batch[i]->why;
            g_clear_pointer(&batch[i]->unpacked, free);
        }
        control->permille = (int)(before + pass->permille * next / pbf->blobs.count);
    }
    return !*why;
}

void pbf_free(Pbf *pbf) {
    free(pbf->blobs.items);
    free(pbf);
}
