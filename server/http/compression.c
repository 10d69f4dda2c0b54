#include "server/http/compression.h"

#include <string.h>
#include <unistd.h>
#include <zlib.h>

enum { LEAST_COMPRESSED_BYTES = 2048, QUICK_LEVEL = 2, GZIP_WINDOW = MAX_WBITS + 16, USUAL_MEMORY_LEVEL = 8 };
enum { CHUNK_BYTES = 16384 };

bool request_takes_gzip(const Request *request) {
    const char *header = request_header(request, "accept-encoding"), *gzip = header ? strcasestr(header, "gzip") : NULL;
    if (!gzip)
        return false;
    const char *weight = gzip + 4 + strspn(gzip + 4, " ;");
    return !g_str_has_prefix(weight, "q=") || g_ascii_strtod(weight + 2, NULL) > 0;
}

static GString *gzip(const GString *text) {
    z_stream stream = {.next_in = (Bytef *)text->str, .avail_in = (uInt)text->len};
    if (deflateInit2(&stream, QUICK_LEVEL, Z_DEFLATED, GZIP_WINDOW, USUAL_MEMORY_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK)
        return NULL;
    GString *out = g_string_new("");
    for (int status = Z_OK; status == Z_OK;) {
        char chunk[CHUNK_BYTES];
        stream.next_out = (Bytef *)chunk;
        stream.avail_out = sizeof chunk;
        status = deflate(&stream, Z_FINISH);
        g_string_append_len(out, chunk, (gssize)(sizeof chunk - stream.avail_out));
    }
    deflateEnd(&stream);
    return out;
}

/* Returns NULL if there is no room, or the request is abandoned. */
static Spool *gzip_file(const Request *request, const Spool *plain) {
    z_stream stream = {0};
    if (deflateInit2(&stream, QUICK_LEVEL, Z_DEFLATED, GZIP_WINDOW, USUAL_MEMORY_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK)
        return NULL;
    FILE *out = spool_open();
    Bytef input[CHUNK_BYTES], output[CHUNK_BYTES];
    int status = Z_OK;
    while (out && status == Z_OK && !request->is_abandoned) {
        int64_t done = (int64_t)stream.total_in;
        ssize_t count = pread(plain->file, input, (size_t)MIN(plain->size - done, CHUNK_BYTES), plain->start + done);
        if (count < 0)
            break;
        stream.next_in = input;
        stream.avail_in = (uInt)count;
        stream.next_out = output;
        stream.avail_out = sizeof output;
        status = deflate(&stream, count == 0 ? Z_FINISH : Z_NO_FLUSH);
        (void)fwrite(output, 1, sizeof output - stream.avail_out, out);
    }
    deflateEnd(&stream);
    g_autoptr(Spool) packed = out ? spool_finish(out) : NULL;
    return status == Z_STREAM_END ? g_steal_pointer(&packed) : NULL;
}

/* Returns false if the answer stays as it was. */
static bool pack(Request *request) {
    Response *response = &request->response;
    if (response->file) {
        Spool *packed = gzip_file(request, response->file);
        if (packed)
            respond_file(request, response->media_type, packed);
        return packed != NULL;
    }
    GString *packed = response->body->len <= G_MAXUINT ? gzip(response->body) : NULL;
    if (packed)
        respond(request, response->status, response->media_type, packed);
    return packed != NULL;
}

/* A strong tag would promise the same bytes as the plain answer. */
static void weaken_tag(Response *response) {
    for (guint i = 0; i < response->headers->len; i += 2) {
        char *value = response->headers->pdata[i + 1];
        if (strcmp(response->headers->pdata[i], "ETag") != 0 || value[0] != '"')
            continue;
        response->headers->pdata[i + 1] = g_strconcat("W/", value, NULL);
        g_free(value);
    }
}

void response_compress(Request *request) {
    Response *response = &request->response;
    bool is_worth_it =
        response_size(response) >= LEAST_COMPRESSED_BYTES && !strstr(response->media_type, "spreadsheet");
    /* A 304 must have the headers of its 200 without knowing the body's size, so theirs do not depend on that. */
    const char *caching = response_header(response, "Cache-Control");
    if (!is_worth_it && !(caching && strstr(caching, "no-cache")))
        return;
    respond_header(request, "Vary", "Accept-Encoding");
    if (!request_takes_gzip(request))
        return;
    weaken_tag(response);
    if (is_worth_it && pack(request))
        respond_header(request, "Content-Encoding", "gzip");
}
