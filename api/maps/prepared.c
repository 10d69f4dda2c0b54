#include "api/maps/prepared.h"

#include "solver/base/parallel.h"
#include <errno.h>
#include <glib.h>
#include <stdatomic.h>
#include <stddef.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xxhash.h>

enum { ALIGNMENT = 64, STRETCH_BYTES = 16 << 20, READ_BYTES = 256 << 10 };

/* Any of the map's lists. */
typedef LIST_OF(char) Bytes;

#define SECTION(list)                                                                                                  \
    { offsetof(RoadMap, list), sizeof *((RoadMap *)NULL)->list.items }
static const struct {
    size_t offset;
    int64_t item_size;
} SECTIONS[] = {SECTION(points),        SECTION(links),   SECTION(turn_starts), SECTION(turns),
                SECTION(copied),        SECTION(rank_of), SECTION(vertex_at),   SECTION(arc_starts[0]),
                SECTION(arc_starts[1]), SECTION(arcs[0]), SECTION(arcs[1]),     SECTION(cell_starts),
                SECTION(cell_links),    SECTION(labels)};

/* The sections follow it, and the digest of all that ends the file. */
typedef struct {
    char magic[16];
    MapFrame frame;
    int64_t counts[COUNT_OF(SECTIONS)];
} Header;

static const char MAGIC[16] = "Roundsman roads";

typedef struct {
    int file;
    int64_t size;
    XXH128_canonical_t *stretches;
    atomic_bool has_failed;
} Digesting;

static void digest_stretch(void *context, int index) {
    Digesting *digesting = context;
    g_autofree char *buffer = g_malloc(READ_BYTES);
    XXH128_hash_t hash = {0};
    for (int64_t at = (int64_t)index * STRETCH_BYTES, end = MIN(at + STRETCH_BYTES, digesting->size); at < end;
         at += READ_BYTES) {
        size_t length = (size_t)MIN(end - at, READ_BYTES);
        if (pread(digesting->file, buffer, length, at) != (ssize_t)length)
            digesting->has_failed = true;
        hash = XXH3_128bits_withSeed(buffer, length, hash.low64);
    }
    XXH128_canonicalFromHash(&digesting->stretches[index], hash);
}

bool file_digest(int file, int64_t size, int threads, Digest *digest) {
    int count = (int)(size / STRETCH_BYTES + 1);
    g_autofree XXH128_canonical_t *stretches = g_new(XXH128_canonical_t, (size_t)count);
    Digesting digesting = {file, size, stretches, false};
    parallel_for(count, threads, digest_stretch, &digesting);
    XXH128_hash_t hash = XXH3_128bits(stretches, (size_t)count * sizeof *stretches);
    g_snprintf(digest->text, sizeof digest->text, "%016" G_GINT64_MODIFIER "x%016" G_GINT64_MODIFIER "x", hash.high64,
               hash.low64);
    return !digesting.has_failed;
}

static int64_t aligned(int64_t size) {
    return (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

static bool write_at(int file, const void *bytes, int64_t size, int64_t at) {
    for (int64_t done = 0, count; done < size; done += count)
        if ((count = pwrite(file, (const char *)bytes + done, (size_t)(size - done), at + done)) <= 0)
            return false;
    return true;
}

bool prepared_write(const RoadMap *map, int file, int threads) {
    Header header = {.frame = map->frame};
    memcpy(header.magic, MAGIC, sizeof MAGIC);
    int64_t at = aligned(sizeof header);
    for (int i = 0; i < COUNT_OF(SECTIONS); i++) {
        Bytes list;
        memcpy(&list, (const char *)map + SECTIONS[i].offset, sizeof list);
        header.counts[i] = list.count;
        if (!write_at(file, list.items, list.count * SECTIONS[i].item_size, at))
            return false;
        at += aligned(list.count * SECTIONS[i].item_size);
    }
    Digest digest;
    return ftruncate(file, at) == 0 && write_at(file, &header, sizeof header, 0) &&
           file_digest(file, at, threads, &digest) && write_at(file, &digest, sizeof digest, at);
}

static bool find_sections(Prepared *prepared, int64_t end) {
    const Header *header = prepared->memory;
    int64_t at = aligned(sizeof *header);
    prepared->map.frame = header->frame;
    for (int i = 0; i < COUNT_OF(SECTIONS); i++) {
        if (at > end || header->counts[i] < 0 || header->counts[i] > (end - at) / SECTIONS[i].item_size)
            return false;
        memcpy((char *)&prepared->map + SECTIONS[i].offset,
               &(Bytes){(char *)prepared->memory + at, header->counts[i], 0}, sizeof(Bytes));
        at += aligned(header->counts[i] * SECTIONS[i].item_size);
    }
    return at == end && memcmp(header->magic, MAGIC, sizeof MAGIC) == 0;
}

bool prepared_open(Prepared *prepared, int file, int threads) {
    struct stat status;
    if (fstat(file, &status) != 0 || status.st_size < (off_t)(sizeof(Header) + sizeof(Digest)))
        return false;
    *prepared = (Prepared){.memory = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_SHARED, file, 0),
                           .size = (size_t)status.st_size};
    if (prepared->memory == MAP_FAILED)
        return false;
    int64_t end = status.st_size - (int64_t)sizeof(Digest);
    Digest digest;
    if (find_sections(prepared, end) && file_digest(file, end, threads, &digest) &&
        memcmp(&digest, (char *)prepared->memory + end, sizeof digest) == 0)
        return true;
    prepared_close(prepared);
    return false;
}

void prepared_rest(const Prepared *prepared) {
    if (prepared->memory)
        madvise(prepared->memory, prepared->size, MADV_DONTNEED);
}

void prepared_close(Prepared *prepared) {
    munmap(prepared->memory, prepared->size);
    *prepared = (Prepared){0};
}
