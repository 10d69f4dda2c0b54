#include "api/benchmarks/generator.h"

#include <math.h>

#include "api/json/json_text.h"
#include "api/text/dates.h"
#include "solver/base/random.h"

#define CENTRE_LAT 52.5
#define CENTRE_LON (-1.5)
#define KM_PER_DEGREE 111.2
#define SQUARE_KM_PER_LOCATION 12.0
#define TOWN_RADIUS_KM 4.0

enum { LOCATIONS_PER_TOWN = 25 };

typedef struct {
    double east_km, north_km;
} Point;

static void put_position(GString *out, const char *key, Point point) {
    double lat = CENTRE_LAT + point.north_km / KM_PER_DEGREE;
    double lon = CENTRE_LON + point.east_km / (KM_PER_DEGREE * cos(CENTRE_LAT * G_PI / 180));
    put_open(out, key, '{');
    put_real(out, "lat", round(lat * 1e5) / 1e5);
    put_real(out, "lon", round(lon * 1e5) / 1e5);
    put_close(out, '}');
}

static Point anywhere(Random *random, double side_km) {
    double east = (random_unit(random) - 0.5) * side_km;
    return (Point){east, (random_unit(random) - 0.5) * side_km};
}

/* The additive sequence of the plastic number covers a square evenly for any count. */
static Point evenly_spread(int index, double side_km) {
    return (Point){(fmod(0.5 + 0.7548776662 * index, 1) - 0.5) * side_km,
                   (fmod(0.5 + 0.5698402910 * index, 1) - 0.5) * side_km};
}

static void open_item(GString *out, const char *prefix, int index) {
    char id[32];
    g_snprintf(id, sizeof id, "%s-%d", prefix, index + 1);
    g_string_append(out, index > 0 ? ",\n  {" : "\n  {");
    put_string(out, "id", id);
}

static void put_location(GString *out, const GeneratorSettings *settings, Random *random, double side_km) {
    static const int gaps[] = {7, 7, 7, 10, 14, 14, 21, 28, 30, 91}, services[] = {300, 600, 600, 900, 1200};
    Point point = anywhere(random, side_km);
    if (random_below(random, 2) == 0) {
        Random town = {settings->seed * 1000003 +
                       (uint64_t)random_below(random, settings->locations / LOCATIONS_PER_TOWN + 1)};
        Point centre = anywhere(&town, side_km), offset = anywhere(random, 2 * TOWN_RADIUS_KM);
        point = (Point){centre.east_km + offset.east_km, centre.north_km + offset.north_km};
    }
    int gap = gaps[random_below(random, COUNT_OF(gaps))];
    /* Last visits fell on working days, and none is due again before the first working day. */
    int first_working_day = settings->start_date, last_visit;
    while (calendar_weekday(first_working_day) > 4)
        first_working_day++;
    do
        last_visit = random_between(random, first_working_day - gap, settings->start_date - 1);
    while (calendar_weekday(last_visit) > 4);
    put_position(out, "position", point);
    put_integer(out, "service_s", services[random_below(random, COUNT_OF(services))]);
    put_integer(out, "max_gap_days", gap);
    put_string(out, "last_visit", date_text(last_visit).text);
}

GString *generate_area(const GeneratorSettings *settings) {
    Random random = {settings->seed};
    double side_km = sqrt(settings->locations * SQUARE_KM_PER_LOCATION);
    GString *out = g_string_new("{");
    put_string(out, "start_date", date_text(settings->start_date).text);
    put_integer(out, "days", settings->days);
    put_string(out, "time_zone", "Europe/London");
    put_open(out, "samplers", '[');
    for (int i = 0; i < settings->samplers; i++) {
        open_item(out, "sampler", i);
        put_position(out, "depot", evenly_spread(i, side_km));
        put_integer(out, "tour_limit_s", settings->tour_limit_s > 0 ? settings->tour_limit_s : 28800);
        put_raw(out, "weekdays", "[\"mon\",\"tue\",\"wed\",\"thu\",\"fri\"]");
        put_close(out, '}');
    }
    put_close(out, ']');
    put_open(out, "laboratories", '[');
    for (int i = 0; i < settings->laboratories; i++) {
        open_item(out, "lab", i);
        put_position(out, "position", evenly_spread(settings->samplers + i, side_km));
        put_integer(out, "service_s", 600);
        put_close(out, '}');
    }
    put_close(out, ']');
    put_open(out, "locations", '[');
    for (int i = 0; i < settings->locations; i++) {
        open_item(out, "site", i);
        put_location(out, settings, &random, side_km);
        put_close(out, '}');
    }
    return g_string_append(out, "]}\n");
}

static void put_point_in_square(GString *out, const char *key, Random *random) {
    put_open(out, key, '{');
    put_real(out, "x", random_between(random, 0, 10000) / 100.0);
    put_real(out, "y", random_between(random, 0, 10000) / 100.0);
    put_close(out, '}');
}

GString *generate_square(const GeneratorSettings *settings) {
    Random random = {settings->seed};
    GString *out = g_string_new("{");
    put_string(out, "start_date", date_text(settings->start_date).text);
    put_integer(out, "days", settings->days);
    const struct {
        const char *list, *prefix, *position;
        int count;
    } parts[] = {{"locations", "site", "position", settings->locations},
                 {"samplers", "sampler", "depot", settings->samplers},
                 {"laboratories", "lab", "position", settings->laboratories}};
    for (int part = 0; part < COUNT_OF(parts); part++) {
        put_open(out, parts[part].list, '[');
        for (int i = 0; i < parts[part].count; i++) {
            open_item(out, parts[part].prefix, i);
            put_point_in_square(out, parts[part].position, &random);
            if (part == 0)
                put_integer(out, "max_gap_days", random_between(&random, 1, MAX(settings->days / 2, 1)));
            else if (part == 1 && settings->tour_limit_s > 0)
                put_integer(out, "tour_limit_s", settings->tour_limit_s);
            put_close(out, '}');
        }
        put_close(out, ']');
    }
    return g_string_append(out, "}\n");
}
