#include "api/maps/car.h"

#include "api/text/words.h"

#define CAR_HEIGHT_M 2.0
#define CAR_WIDTH_M 1.9
#define CAR_LENGTH_M 4.8
#define CAR_TONNES 2.0
#define KM_A_MILE 1.609
/* Of a speed limit, what a driver averages. */
#define SHARE_OF_LIMIT 0.8
enum { TRACK_KMH = 10, FERRY_KMH = 5, CAR_TRAIN_KMH = 10, MOVABLE_BRIDGE_KMH = 5, NO_LIMIT_KMH = 140 };

static const struct {
    const char *name;
    RoadClass road_class;
    float kmh, slip_road_kmh;
} HIGHWAYS[] = {
    {"motorway", ROAD_MOTORWAY, 90, 45},   {"trunk", ROAD_MOTORWAY, 85, 40},     {"primary", ROAD_PRIMARY, 65, 30},
    {"secondary", ROAD_SECONDARY, 55, 25}, {"tertiary", ROAD_TERTIARY, 40, 20},  {"unclassified", ROAD_MINOR, 25, 0},
    {"residential", ROAD_MINOR, 25, 0},    {"living_street", ROAD_MINOR, 10, 0}, {"service", ROAD_SERVICE, 15, 0}};

/* The most that a road's state allows. */
static const struct {
    const char *key, *values;
    float kmh;
} STATES[] = {{"surface", "cement compacted fine_gravel", 80},
              {"surface", "paving_stones metal bricks", 60},
              {"surface", "unpaved gravel pebblestone ground dirt grass grass_paver sett wood tartan", 40},
              {"surface", "cobblestone clay", 30},
              {"surface", "earth sand stone rocky", 20},
              {"surface", "mud", 10},
              {"tracktype", "grade1", 60},
              {"tracktype", "grade2", 40},
              {"tracktype", "grade3", 30},
              {"tracktype", "grade4", 25},
              {"tracktype", "grade5", 20},
              {"smoothness", "intermediate", 80},
              {"smoothness", "bad", 40},
              {"smoothness", "very_bad", 20},
              {"smoothness", "horrible", 10},
              {"smoothness", "very_horrible", 5},
              {"smoothness", "impassable", 0}};

/* Limits that are named by their zone. The first match counts, and a zone with no country is any country's. */
static const struct {
    const char *zones;
    float kmh;
} ZONES[] = {{"de:living_street", 7},
             {"ru:living_street", 20},
             {"be-bru:urban", 30},
             {"by:urban ru:urban za:urban", 60},
             {"be-bru:rural be-vlg:rural", 70},
             {"ch:rural dk:rural fr:rural nl:rural no:rural", 80},
             {"gb:nsl_single uk:nsl_single", 96.5F},
             {"gb:nsl_dual uk:nsl_dual gb:motorway uk:motorway", 112.6F},
             {"at:rural de:rural pl:rural za:rural at:trunk ch:trunk nl:trunk ro:trunk", 100},
             {"by:motorway no:motorway ru:motorway", 110},
             {"be:motorway ch:motorway pl:trunk", 120},
             {"pl:motorway none", NO_LIMIT_KMH},
             {"cz:trunk cz:motorway de:motorway", 0},
             {":urban", 50},
             {":rural", 90},
             {":trunk", 110},
             {":motorway", 130}};

static const char *const ACCESS_KEYS[] = {"motorcar", "motor_vehicle", "vehicle", "access", NULL};
static const char CLOSED[] = "no agricultural forestry emergency psv",
                  PRIVATE[] = "private delivery destination customers";

static const char *tag_with(OsmTags tags, const char *key, const char *suffix) {
    size_t length = strlen(key);
    for (const OsmTag *tag = tags.items; tag && tag < tags.items + tags.count; tag++)
        if (tag->key[0] == key[0] && strncmp(tag->key, key, length) == 0 && strcmp(tag->key + length, suffix) == 0)
            return tag->value;
    return NULL;
}

const char *osm_tag(OsmTags tags, const char *key) {
    return tag_with(tags, key, "");
}

static bool is_among(const char *value, const char *words) {
    return value && word_position(words, value) >= 0;
}

static bool tag_is(OsmTags tags, const char *key, const char *words) {
    return is_among(osm_tag(tags, key), words);
}

/* The first of the keys that the way has for that direction, or for both. */
static const char *tag_towards(OsmTags tags, const char *const *keys, int direction) {
    const char *value = NULL;
    for (; *keys && !value; keys++) {
        value = tag_with(tags, *keys, direction ? ":backward" : ":forward");
        value = value ? value : osm_tag(tags, *keys);
    }
    return value;
}

/* In metres or tonnes. Text that is no number sets no limit. */
static double measure_of(const char *text) {
    char *unit = NULL;
    double amount = text && g_ascii_isdigit(*text) ? g_ascii_strtod(text, &unit) : 0;
    if (!unit || !(amount > 0))
        return INFINITY;
    amount += *unit == ',' && g_ascii_isdigit(unit[1]) ? g_ascii_digit_value(*++unit) / 10.0 : 0;
    unit += strspn(unit, "0123456789 ");
    if (*unit == '\'' || g_str_has_prefix(unit, "ft"))
        return amount * 0.3048 + g_ascii_strtod(unit + strcspn(unit, "0123456789"), NULL) * 0.0254;
    return amount * (g_str_has_prefix(unit, "kg") ? 0.001 : g_str_has_prefix(unit, "lbs") ? 0.000454 : 1);
}

static bool car_fits(OsmTags tags, int direction) {
    return measure_of(tag_towards(tags, (const char *[]){"maxheight:physical", "maxheight", NULL}, direction)) >=
               CAR_HEIGHT_M &&
           measure_of(tag_towards(tags, (const char *[]){"maxwidth:physical", "maxwidth", "width", "est_width", NULL},
                                  direction)) > CAR_WIDTH_M &&
           measure_of(tag_towards(tags, (const char *[]){"maxlength", NULL}, direction)) >= CAR_LENGTH_M &&
           measure_of(tag_towards(tags, (const char *[]){"maxweight", NULL}, direction)) >= CAR_TONNES;
}

static bool is_out_of_use(OsmTags tags) {
    return tag_is(tags, "highway", "construction proposed steps") || tag_is(tags, "area", "yes") ||
           osm_tag(tags, "proposed") ||
           (osm_tag(tags, "construction") && !tag_is(tags, "construction", "no minor widening")) ||
           tag_is(tags, "oneway", "reversible") || tag_is(tags, "impassable", "yes") ||
           tag_is(tags, "status", "impassable") || tag_is(tags, "service", "emergency_access");
}

static bool runs_towards(OsmTags tags, int direction) {
    const char *oneway = tag_towards(
        tags, (const char *[]){"oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway", NULL}, 0);
    if (is_among(oneway, "-1 no"))
        return direction == 1 || oneway[0] == 'n';
    return direction == 0 || !(is_among(oneway, "yes 1 true") || tag_is(tags, "highway", "motorway") ||
                               tag_is(tags, "junction", "roundabout circular"));
}

/* 0 if there is none. */
static double limit_kmh(OsmTags tags, int direction) {
    const char *text = tag_towards(
        tags, (const char *[]){"maxspeed:advisory", "maxspeed", "source:maxspeed", "maxspeed:type", NULL}, direction);
    if (!text || g_ascii_isdigit(*text))
        return text ? fmin(g_ascii_strtod(text, NULL) * (strstr(text, "mph") ? KM_A_MILE : 1), NO_LIMIT_KMH) : 0;
    g_autofree char *zone = g_ascii_strdown(text, -1);
    for (int i = 0; i < COUNT_OF(ZONES); i++)
        if (is_among(zone, ZONES[i].zones) || is_among(strchr(zone, ':'), ZONES[i].zones))
            return ZONES[i].kmh;
    return 0;
}

/* 25, 01:25, 01:25:00 or PT1H25M; 0 if it is none of those. */
static double duration_s(const char *text) {
    double seconds = 0, unit_s = text && strchr(text, ':') ? 3600 : 60;
    for (char *rest; text && *(text += strspn(text, "PT:")); text = rest + (*rest && strchr("HMS", *rest))) {
        if (!g_ascii_isdigit(*text))
            return 0;
        double amount = (double)g_ascii_strtoull(text, &rest, 10);
        seconds += amount * (*rest == 'H' ? 3600 : *rest == 'M' ? 60 : *rest == 'S' ? 1 : unit_s);
        unit_s /= 60;
    }
    return fmin(seconds, 1e9);
}

/* The speed of its kind of road, or 0 for a track, a path or another that is open to cars only if it says so. */
static double classify(OsmTags tags, Way *way) {
    const char *highway = osm_tag(tags, "highway");
    for (int i = 0; highway && i < COUNT_OF(HIGHWAYS); i++) {
        const char *rest = g_str_has_prefix(highway, HIGHWAYS[i].name) ? highway + strlen(HIGHWAYS[i].name) : "?";
        if (*rest == '\0' || g_str_equal(rest, "_link")) {
            way->road_class = (uint8_t)HIGHWAYS[i].road_class;
            return *rest ? HIGHWAYS[i].slip_road_kmh : HIGHWAYS[i].kmh;
        }
    }
    return 0;
}

static double speed_kmh(OsmTags tags, Way *way, int direction, double usual_kmh, bool is_road) {
    const char *access = tag_towards(tags, ACCESS_KEYS, direction);
    way->is_private[direction] = is_among(access, PRIVATE) || tag_is(tags, "hov", "designated");
    way->is_stoppable &= !(is_among(access, "private") && way->road_class == ROAD_SERVICE);
    if (is_among(access, CLOSED) || (is_among(access, PRIVATE) && !is_road) || (usual_kmh == 0 && !access) ||
        !runs_towards(tags, direction) || !car_fits(tags, direction))
        return 0;
    double limit = limit_kmh(tags, direction), kmh = limit >= 1      ? limit * SHARE_OF_LIMIT
                                                     : usual_kmh > 0 ? usual_kmh
                                                                     : TRACK_KMH;
    for (int i = 0; i < COUNT_OF(STATES); i++)
        kmh = tag_is(tags, STATES[i].key, STATES[i].values) ? fmin(kmh, STATES[i].kmh) : kmh;
    return kmh;
}

static float appeal_of(OsmTags tags, const Way *way) {
    bool is_single_track =
        floor(measure_of(osm_tag(tags, "width"))) <= 3 ||
        (floor(measure_of(osm_tag(tags, "lanes"))) <= 1 && way->speeds_kmh[0] > 0 && way->speeds_kmh[1] > 0);
    if (tag_is(tags, "oneway", "alternating"))
        return 0.4F;
    if (is_single_track || tag_is(tags, "service", "alley driveway drive-through drive-thru parking parking_aisle"))
        return 0.5F;
    return tag_is(tags, "side_road", "yes rotary") ? 0.8F : 1;
}

bool car_way(OsmTags tags, Way *way) {
    bool is_carried = tag_is(tags, "route", "ferry shuttle_train"), is_movable = tag_is(tags, "bridge", "movable");
    if ((!osm_tag(tags, "highway") && !is_carried) || is_out_of_use(tags))
        return false;
    *way = (Way){.road_class = ROAD_SERVICE, .is_stoppable = !is_carried};
    double usual_kmh = classify(tags, way);
    bool is_road = usual_kmh > 0;
    if (is_carried) {
        way->road_class = ROAD_FERRY;
        usual_kmh = tag_is(tags, "route", "ferry") ? FERRY_KMH : CAR_TRAIN_KMH;
    } else if (is_movable && is_road) {
        usual_kmh = MOVABLE_BRIDGE_KMH;
    }
    way->duration_s = is_carried || is_movable ? (float)duration_s(osm_tag(tags, "duration")) : 0;
    for (int direction = 0; direction < 2; direction++)
        way->speeds_kmh[direction] = (float)speed_kmh(tags, way, direction, usual_kmh, is_road);
    way->appeal = appeal_of(tags, way);
    return way->speeds_kmh[0] > 0 || way->speeds_kmh[1] > 0;
}

static bool is_barrier(OsmTags tags) {
    const char *access = tag_towards(tags, ACCESS_KEYS, 0), *barrier = osm_tag(tags, "barrier");
    if (access || !barrier)
        return is_among(access, CLOSED);
    if (g_str_equal(barrier, "height_restrictor"))
        return measure_of(osm_tag(tags, "maxheight")) < CAR_HEIGHT_M;
    return !is_among(barrier, "no gate lift_gate cattle_grid toll_booth border_control entrance sally_port arch") &&
           !tag_is(tags, "bollard", "rising") && !tag_is(tags, "kerb", "flush lowered") &&
           !(g_str_equal(barrier, "kerb") && tag_is(tags, "highway", "crossing"));
}

unsigned car_point(OsmTags tags) {
    unsigned marks = is_barrier(tags) ? POINT_IS_BARRED : 0;
    if (tag_is(tags, "highway", "traffic_signals"))
        marks |= (tag_is(tags, "traffic_signals:direction", "backward") ? 0U : POINT_HAS_LIGHTS_FORWARD) |
                 (tag_is(tags, "traffic_signals:direction", "forward") ? 0U : POINT_HAS_LIGHTS_BACKWARD);
    return marks;
}

bool car_restriction(OsmTags tags, bool *is_only) {
    const char *kind = tag_towards(tags,
                                   (const char *[]){"restriction:motorcar", "restriction:motor_vehicle",
                                                    "restriction:vehicle", "restriction", NULL},
                                   0);
    const char *except = osm_tag(tags, "except");
    if (!kind || g_str_has_suffix(kind, "_on_red") ||
        (except && g_regex_match_simple("(^|;) *(motorcar|motor_vehicle|vehicle) *($|;)", except, G_REGEX_RAW, 0)))
        return false;
    *is_only = g_str_has_prefix(kind, "only_");
    return *is_only || g_str_has_prefix(kind, "no_");
}
