#include "api/lists/sheets/spool.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/stat.h>

FILE *spool_open(void) {
    g_autofree char *path = g_build_filename(g_get_tmp_dir(), "roundsman-XXXXXX", NULL);
    int file = g_mkstemp_full(path, O_RDWR | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (file < 0)
        return NULL;
    g_unlink(path);
    FILE *stream = fdopen(file, "w+b");
    if (!stream)
        g_close(file, NULL);
    return stream;
}

Spool *spool_finish(FILE *stream) {
    struct stat status;
    bool is_whole = fflush(stream) == 0 && !ferror(stream) && fstat(fileno(stream), &status) == 0;
    int file = is_whole ? fcntl(fileno(stream), F_DUPFD_CLOEXEC, 0) : -1;
    (void)fclose(stream);
    if (file < 0)
        return NULL;
    return g_memdup2(&(Spool){file, 0, status.st_size}, sizeof(Spool));
}

void spool_free(Spool *spool) {
    if (!spool)
        return;
    g_close(spool->file, NULL);
    g_free(spool);
}
