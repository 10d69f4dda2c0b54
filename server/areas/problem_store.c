#include "server/areas/problem_store.h"

#include <string.h>
#include <zstd.h>

enum { LEVEL = 3, SMALLEST_WINDOW_LOG = 10, LARGEST_WINDOW_LOG = 30 };

/* Returns base64. `base` may be empty. */
static char *pack(const char *text, const char *base) {
    size_t length = strlen(text), base_length = strlen(base), room = ZSTD_compressBound(length);
    ZSTD_CCtx *context = ZSTD_createCCtx();
    ZSTD_CCtx_setParameter(context, ZSTD_c_compressionLevel, LEVEL);
    ZSTD_CCtx_setParameter(context, ZSTD_c_checksumFlag, 1);
    /* A match lies a whole problem back. */
    ZSTD_CCtx_setParameter(context, ZSTD_c_windowLog,
                           CLAMP((int)g_bit_storage(length + base_length), SMALLEST_WINDOW_LOG, LARGEST_WINDOW_LOG));
    ZSTD_CCtx_setParameter(context, ZSTD_c_enableLongDistanceMatching, base_length > 0);
    ZSTD_CCtx_refPrefix(context, base, base_length);
    g_autofree guchar *packed = g_malloc(room);
    size_t size = ZSTD_compress2(context, packed, room, text, length);
    ZSTD_freeCCtx(context);
    if (ZSTD_isError(size))
        g_error("cannot pack a problem: %s", ZSTD_getErrorName(size));
    return g_base64_encode(packed, size);
}

/* NULL if it is damaged. */
static char *unpack(const char *base64, const char *base) {
    gsize size;
    g_autofree guchar *packed = g_base64_decode(base64, &size);
    unsigned long long length = ZSTD_getFrameContentSize(packed, size);
    if (!base || length > G_MAXINT)
        return NULL;
    g_autofree char *text = g_malloc0(length + 1);
    ZSTD_DCtx *context = ZSTD_createDCtx();
    ZSTD_DCtx_refPrefix(context, base, strlen(base));
    size_t written = ZSTD_decompressDCtx(context, text, length, packed, size);
    ZSTD_freeDCtx(context);
    return written == length ? g_steal_pointer(&text) : NULL;
}

bool problem_store(Db *db, const char *job_id, int attempt, const char *area, const char *text) {
    if (!area)
        return problems_set(db, job_id, attempt, &(StoredProblem){.text = text});
    DB_SCOPE(db);
    ProblemBase base = problems_latest_base(db, area);
    g_autofree char *base_text = base.packed ? unpack(base.packed, "") : NULL;
    g_autofree char *delta = base_text ? pack(text, base_text) : NULL;
    g_autofree char *whole = NULL;
    /* Every later job would pay for a large difference again. */
    if (!delta || strlen(delta) > strlen(base.packed) / 3) {
        whole = pack(text, "");
        base = problems_add_base(db, area, whole);
        g_free(delta);
        delta = pack(text, text);
    }
    return problems_set(db, job_id, attempt, &(StoredProblem){.base = base, .delta = delta});
}

char *problem_load(Db *db, const char *job_id) {
    DB_SCOPE(db);
    StoredProblem stored = problems_find(db, job_id);
    if (!stored.delta)
        return g_strdup(stored.text);
    g_autofree char *base = unpack(stored.base.packed, "");
    char *problem = unpack(stored.delta, base);
    if (!problem)
        db_fail(db, DB_BROKEN, "a job's stored problem is damaged");
    return problem;
}
