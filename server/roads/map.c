#include "server/roads/map.h"

#include "api/maps/car.h"
#include "api/maps/drawing.h"
#include "api/maps/extract.h"
#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

enum { UNUSED_S = 60 * SECONDS_PER_DAY };
/* A place so far beyond the last road may still be served from it. */
#define MARGIN_M 5000.0

static Map map;

const Map *map_in_use(void) {
    return map.json ? &map : NULL;
}

BoxText box_text(RoadBox box) {
    BoxText out;
    g_snprintf(out.text, sizeof out.text, "(%d,%d),(%d,%d)", box.least.lon, box.least.lat, box.most.lon, box.most.lat);
    return out;
}

/* Each new extract would otherwise leave a large file behind. */
static void remove_unused(const char *folder) {
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        struct stat status;
        if (g_str_has_suffix(name, ".roads") && stat(path, &status) == 0 && status.st_mtime < time(NULL) - UNUSED_S)
            g_unlink(path);
    }
}

static bool open_prepared(const char *path) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    bool is_sound = file >= 0 && prepared_open(&map.prepared, file, map.threads);
    if (is_sound)
        futimens(file, NULL);
    if (file >= 0)
        close(file);
    return is_sound;
}

/* Under another name first, as a daemon may have the old file in use. */
static bool keep(const RoadMap *made, const char *path) {
    g_autofree char *part = g_strconcat(path, "-part.roads", NULL);
    int file = open(part, O_RDWR | O_CREAT | O_TRUNC | O_CLOEXEC, 0644);
    bool is_kept = file >= 0 && prepared_write(made, file, map.threads) && g_rename(part, path) == 0;
    int cause = errno;
    if (file >= 0)
        close(file);
    g_unlink(part);
    errno = cause;
    return is_kept;
}

static const char *prepare(const MapOpening *opening, int extract, const char *path) {
    g_autoptr(GMappedFile) file = g_mapped_file_new_from_fd(extract, false, NULL);
    if (!file)
        return "cannot be read as a file; give the extract's own path";
    opening->tell("preparing the map, which is done once for each extract");
    RoadMap made;
    const char *why = extract_prepare(&made, (const uint8_t *)g_mapped_file_get_contents(file),
                                      g_mapped_file_get_length(file), map.threads, opening->control);
    if (why)
        return why;
    remove_unused(opening->folder);
    if (keep(&made, path) && open_prepared(path)) {
        road_map_release(&made);
        return NULL;
    }
    g_autofree char *message =
        g_strdup_printf("cannot keep the prepared map in %s (%s), so it will be prepared again next time",
                        opening->folder, g_strerror(errno));
    opening->tell(message);
    map.prepared = (Prepared){.map = made};
    return NULL;
}

/* Whoever comes second waits for the first, and takes its file. */
static const char *open_or_prepare(const MapOpening *opening, int extract) {
    g_autofree char *path = g_strdup_printf("%s/%s-%d.roads", opening->folder, map.digest.text, CAR_PROFILE_VERSION);
    if (open_prepared(path))
        return NULL;
    g_mkdir_with_parents(opening->folder, 0700);
    int folder = open(opening->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    const char *why =
        folder >= 0 && flock(folder, LOCK_EX) == 0 && open_prepared(path) ? NULL : prepare(opening, extract, path);
    if (folder >= 0)
        close(folder);
    return why;
}

static void describe(const char *path) {
    const MapFrame *frame = &map.prepared.map.frame;
    int32_t north = (int32_t)(MARGIN_M / METRES_A_MICRODEGREE),
            east = (int32_t)(north / road_point_squeeze(frame->least));
    map.bounds = (RoadBox){{frame->least.lon - east, frame->least.lat - north},
                           {frame->most.lon + east, frame->most.lat + north}};
    g_autofree char *name = g_filename_display_basename(path);
    GString *out = g_string_new("{");
    put_string(out, "name", name);
    put_string(out, "digest", map.digest.text);
    map.json = g_string_free(g_string_append_c(out, '}'), false);
}

char *map_open(const MapOpening *opening) {
    map.threads = opening->threads;
    int extract = open(opening->path, O_RDONLY | O_CLOEXEC);
    struct stat status;
    char *failure = NULL;
    const char *why;
    if (extract < 0 || fstat(extract, &status) != 0 || !file_digest(extract, status.st_size, map.threads, &map.digest))
        failure = g_strdup_printf("cannot read the map %s: %s", opening->path, g_strerror(errno));
    else if ((why = open_or_prepare(opening, extract)))
        failure = g_strdup_printf("the map %s %s", opening->path, why);
    else
        describe(opening->path);
    if (extract >= 0)
        close(extract);
    return failure;
}

GString *map_write_roster(const RosterFormat *format, const RosterText *roster) {
    g_autoptr(json_t) head =
        map.json && g_str_equal(format->name, "geojson") ? json_loads(roster->head, 0, NULL) : NULL;
    if (!g_strv_contains((const char *[]){"roads", "osrm", NULL},
                         member_text(json_object_get(head, "travel"), "model")))
        return format->write(roster);
    g_autoptr(LegDrawer) drawer = leg_drawer_new(&map.prepared.map);
    RosterText drawn = *roster;
    drawn.draw_leg = leg_draw;
    drawn.drawer = drawer;
    return format->write(&drawn);
}
