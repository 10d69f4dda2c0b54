#include "api/lists/import/world.h"

#include "embedded_land.h"
#include "solver/model/travel.h"
#include <math.h>

enum { CELLS_A_DEGREE = 8, COLUMNS = 360 * CELLS_A_DEGREE, ROWS = 180 * CELLS_A_DEGREE };
enum { TOWN_NAME = 1, TOWN_LAT = 4, TOWN_LON, TOWN_COUNTRY = 8, TOWN_PEOPLE = 14 };
#define TOWNS_PATH "/usr/share/libtimezonemap/ui/cities15000.txt"
#define KM_A_DEGREE 111.2
#define SMOOTHING_KM 12.0
#define NEAR_KM 150.0

typedef struct {
    Point point;
    double people;
    char *name;
} Town;

typedef struct {
    const char *rows[ROWS];
    GArray *towns;
} World;

static void *read_world(void *memory) {
    World *world = memory;
    const char *line = EMBEDDED_LAND[0].data;
    for (int row = 0; row < ROWS; row++)
        world->rows[row] = line = strchr(line, '\n') + 1;
    world->towns = g_array_new(false, false, sizeof(Town));
    g_autofree char *text = NULL;
    g_file_get_contents(TOWNS_PATH, &text, NULL, NULL);
    for (char *rest = text, *entry; (entry = strsep(&rest, "\n"));) {
        char *cells[TOWN_PEOPLE + 1];
        for (int i = 0; i <= TOWN_PEOPLE; i++)
            cells[i] = strsep(&entry, "\t");
        if (cells[TOWN_PEOPLE])
            g_array_append_vals(world->towns,
                                &(Town){{g_ascii_strtod(cells[TOWN_LAT], NULL), g_ascii_strtod(cells[TOWN_LON], NULL)},
                                        g_ascii_strtod(cells[TOWN_PEOPLE], NULL),
                                        g_strconcat(cells[TOWN_NAME], ", ", cells[TOWN_COUNTRY], NULL)},
                                1);
    }
    return world;
}

static const World *the_world(void) {
    static World world;
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, read_world, &world);
}

double point_distance_km(Point a, Point b) {
    return travel_great_circle_m(&(Position){.x = a.lon, .y = a.lat}, &(Position){.x = b.lon, .y = b.lat}) / 1000;
}

static bool is_land(int row, int column) {
    bool is_on_land = false;
    for (char *at = (char *)the_world()->rows[CLAMP(row, 0, ROWS - 1)];
         *at != '\n' && strtol(at, &at, 10) <= (column + COLUMNS) % COLUMNS;)
        is_on_land = !is_on_land;
    return is_on_land;
}

bool world_is_open_sea(Point point) {
    int row = (int)((90 - point.lat) * CELLS_A_DEGREE), column = (int)((point.lon + 180) * CELLS_A_DEGREE);
    for (int near = 0; near < 9; near++)
        if (is_land(row + near / 3 - 1, column + near % 3 - 1))
            return false;
    return true;
}

static double square_km_between(Point point, double squeeze, const Town *town) {
    return (pow(town->point.lat - point.lat, 2) + pow((town->point.lon - point.lon) * squeeze, 2)) * KM_A_DEGREE *
           KM_A_DEGREE;
}

double world_density(Point point) {
    const GArray *towns = the_world()->towns;
    double density = 1, squeeze = cos(point.lat * G_PI / 180);
    for (const Town *town = (Town *)towns->data; town && town < (Town *)towns->data + towns->len; town++)
        if (fabs(town->point.lat - point.lat) < NEAR_KM / KM_A_DEGREE)
            density += town->people * SMOOTHING_KM / (2 * G_PI) /
                       pow(square_km_between(point, squeeze, town) + SMOOTHING_KM * SMOOTHING_KM, 1.5);
    return density;
}

double world_people_within(Point south_west, Point north_east) {
    const GArray *towns = the_world()->towns;
    double people = 0;
    for (const Town *town = (Town *)towns->data; town && town < (Town *)towns->data + towns->len; town++)
        if (town->point.lat >= south_west.lat && town->point.lat <= north_east.lat &&
            town->point.lon >= south_west.lon && town->point.lon <= north_east.lon)
            people += town->people;
    return people;
}

/* A larger town is the better landmark, even from a little further. */
char *world_describe(Point point) {
    const GArray *towns = the_world()->towns;
    const Town *best = NULL;
    double most = 0, squeeze = cos(point.lat * G_PI / 180);
    for (const Town *town = (Town *)towns->data; town && town < (Town *)towns->data + towns->len; town++) {
        double square = square_km_between(point, squeeze, town),
               pull = square < NEAR_KM * NEAR_KM ? town->people / (square + SMOOTHING_KM * SMOOTHING_KM) : 0;
        best = pull > most ? town : best;
        most = fmax(most, pull);
    }
    return best ? g_strconcat("near ", best->name, NULL)
                : g_strdup_printf("at latitude %.1f, longitude %.1f", point.lat, point.lon);
}
