/* The format and its distance functions are Gerhard Reinelt's (TSPLIB 95). CVRPLIB's files are in it too. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "api/benchmarks/formats.h"
#include "solver/model/problem.h"

typedef enum { EUC_2D, CEIL_2D, ATT, GEO, MAN_2D, MAX_2D, EXPLICIT } WeightType;
static const char *const WEIGHT_TYPES[] = {"EUC_2D", "CEIL_2D", "ATT", "GEO", "MAN_2D", "MAX_2D", "EXPLICIT", NULL};

/* A triangle by columns is the other triangle by rows. */
static const char *const LAYOUT_NAMES[] = {
    "FULL_MATRIX",    "UPPER_ROW",      "LOWER_COL",      "LOWER_ROW", "UPPER_COL", "UPPER_DIAG_ROW",
    "LOWER_DIAG_COL", "LOWER_DIAG_ROW", "UPPER_DIAG_COL", "FUNCTION",  NULL};
static const struct {
    bool below, diagonal, above;
} LAYOUTS[] = {{true, true, true},   {false, false, true}, {false, false, true},
               {true, false, false}, {true, false, false}, {false, true, true},
               {false, true, true},  {true, true, false},  {true, true, false}};

typedef struct {
    int number;
    double x, y;
    int demand;
} Vertex;

typedef struct {
    Words *words;
    char *name;
    int size, weight_type, layout; /* the last two are -1 until given */
    Vertex *vertices;
    int capacity, depot; /* 0 unless it is of CVRPLIB; the second is a vertex's number */
    double distance, service_time;
    Matrix *matrix;
    bool needs_capacity;
} Instance;

static int choose(Instance *instance, const char *key, const char *value, const char *const *choices) {
    for (int i = 0; choices[i]; i++)
        if (strcmp(choices[i], value) == 0)
            return i;
    g_autofree char *list = g_strjoinv(", ", (char **)choices);
    words_fail(instance->words, "%s must be one of %s, not \"%.40s\"", key, list, value);
    return -1;
}

static void read_vertices(Instance *instance) {
    Words *words = instance->words;
    free(instance->vertices);
    instance->vertices = NEW_ARRAY(Vertex, instance->size);
    for (int i = 0; i < instance->size; i++) {
        Vertex *vertex = &instance->vertices[i];
        vertex->number = words_integer(words, 0, G_MAXINT, "the number of a vertex (DIMENSION says how many)");
        vertex->x = words_number(words, -1e9, 1e9, "a coordinate");
        vertex->y = words_number(words, -1e9, 1e9, "a coordinate");
        g_free(words_line(words)); /* some files put a name here */
    }
}

static bool make_matrix(Instance *instance) {
    if (instance->size > MAX_MATRIX_SIDE)
        return words_fail(instance->words, "only EUC_2D may have more than %d vertices", MAX_MATRIX_SIDE);
    free(instance->matrix->cells);
    *instance->matrix = (Matrix){NEW_ARRAY(int32_t, (int64_t)instance->size * instance->size), instance->size};
    return true;
}

static void set_weight(Matrix *matrix, int from, int to, double weight) {
    matrix->cells[(int64_t)from * matrix->side + to] = from == to           ? 0
                                                       : weight < MAX_LEG_S ? (Seconds)(weight + 0.5)
                                                                            : NO_ROAD;
}

static void read_weights(Instance *instance) {
    if (instance->layout < 0 || instance->layout >= COUNT_OF(LAYOUTS))
        words_fail(instance->words, "give an EDGE_WEIGHT_FORMAT such as FULL_MATRIX before EDGE_WEIGHT_SECTION");
    else if (make_matrix(instance))
        for (int row = 0; row < instance->size && instance->words->errors->count == 0; row++)
            for (int column = 0; column < instance->size; column++) {
                bool below = LAYOUTS[instance->layout].below, above = LAYOUTS[instance->layout].above;
                if (!(column < row ? below : column > row ? above : LAYOUTS[instance->layout].diagonal))
                    continue;
                double weight = words_number(instance->words, 0, 1e18, "a weight (DIMENSION says how many)");
                set_weight(instance->matrix, row, column, weight);
                if (below != above)
                    set_weight(instance->matrix, column, row, weight);
            }
}

static void read_demands(Instance *instance) {
    Words *words = instance->words;
    instance->vertices = instance->vertices ? instance->vertices : NEW_ARRAY(Vertex, instance->size);
    for (int i = 0; i < instance->size; i++) {
        int number = words_integer(words, 1, G_MAXINT, "the number of a vertex (DIMENSION says how many)");
        if (instance->vertices[i].number != 0 && instance->vertices[i].number != number)
            words_fail(words, "the demands must be in the order of the vertices");
        instance->vertices[i].number = number;
        instance->vertices[i].demand = words_integer(words, 0, 1000000000, "a demand");
    }
}

static void read_depot(Instance *instance) {
    instance->depot = words_integer(instance->words, 1, G_MAXINT, "the number of the depot");
    words_integer(instance->words, -1, -1, "-1, as there may be only one depot");
}

static double read_value(const Instance *instance, char *value, double least, const char *what) {
    const Words *words = instance->words;
    return words_number(&(Words){value, value + strlen(value), words->format, words->line, words->errors}, least, 1e8,
                        what);
}

static void read_section(Instance *instance, const char *key) {
    Words *words = instance->words;
    if (instance->size == 0)
        words_fail(words, "give DIMENSION before %.40s", key);
    else if (strcmp(key, "NODE_COORD_SECTION") == 0)
        read_vertices(instance);
    else if (strcmp(key, "EDGE_WEIGHT_SECTION") == 0)
        read_weights(instance);
    else if (strcmp(key, "DEMAND_SECTION") == 0)
        read_demands(instance);
    else if (strcmp(key, "DEPOT_SECTION") == 0)
        read_depot(instance);
    else if (strcmp(key, "DISPLAY_DATA_SECTION") != 0)
        words_fail(words, "%.40s cannot be honoured; remove it, or write the problem as JSON", key);
    else
        while (g_ascii_isdigit(words_peek(words)))
            g_free(words_line(words));
}

static void read_entry(Instance *instance, const char *key, char *value) {
    enum { CVRP_TYPE = 2 };
    static const char *const types[] = {"TSP", "ATSP", "CVRP", NULL};
    Words *words = instance->words;
    if (g_str_has_suffix(key, "_SECTION")) {
        read_section(instance, key);
    } else if (strcmp(key, "NAME") == 0 && !instance->name) {
        instance->name = g_strdup(value);
    } else if (strcmp(key, "TYPE") == 0) {
        instance->needs_capacity = choose(instance, key, g_strdelimit(value, " ", '\0'), types) == CVRP_TYPE;
    } else if (strcmp(key, "DIMENSION") == 0 && instance->size > 0) {
        words_fail(words, "DIMENSION is given twice; keep one");
    } else if (strcmp(key, "DIMENSION") == 0) {
        Words number = {value, value + strlen(value), words->format, words->line, words->errors};
        instance->size = words_integer(&number, 1, MAX_SITES + 1, "a DIMENSION");
    } else if (strcmp(key, "CAPACITY") == 0) {
        instance->capacity = (int)read_value(instance, value, 1, "a CAPACITY");
    } else if (strcmp(key, "DISTANCE") == 0) {
        instance->distance = read_value(instance, value, 1, "a DISTANCE");
    } else if (strcmp(key, "SERVICE_TIME") == 0) {
        instance->service_time = read_value(instance, value, 0, "a SERVICE_TIME");
    } else if (strcmp(key, "EDGE_WEIGHT_TYPE") == 0) {
        instance->weight_type = choose(instance, key, value, WEIGHT_TYPES);
    } else if (strcmp(key, "EDGE_WEIGHT_FORMAT") == 0) {
        instance->layout = choose(instance, key, value, LAYOUT_NAMES);
    }
}

/* From degrees and minutes written DDD.MM, with TSPLIB's own value of pi. */
static double geo_radians(double coordinate) {
    return 3.141592 * (trunc(coordinate) + 5 * (coordinate - trunc(coordinate)) / 3) / 180;
}

static double weight_between(WeightType type, const Vertex *a, const Vertex *b) {
    double dx = fabs(a->x - b->x), dy = fabs(a->y - b->y);
    if (type == CEIL_2D || type == ATT)
        return ceil(sqrt((dx * dx + dy * dy) / (type == ATT ? 10 : 1)));
    if (type != GEO)
        return type == MAN_2D ? dx + dy : fmax(dx, dy);
    double across = cos(geo_radians(a->y) - geo_radians(b->y));
    double cosine = 0.5 * ((1 + across) * cos(geo_radians(a->x) - geo_radians(b->x)) -
                           (1 - across) * cos(geo_radians(a->x) + geo_radians(b->x)));
    return floor(6378.388 * acos(CLAMP(cosine, -1, 1)) + 1);
}

/* CVRPLIB sets no limit to the fleet, and the best rosters may use more than the fewest that could carry the demand. */
static void add_fleet(const Instance *instance, json_t *samplers, json_t *depot) {
    double demand = 0;
    for (int i = 0; instance->vertices && i < instance->size; i++)
        demand += instance->vertices[i].demand;
    double needed = instance->distance > 0 ? instance->size : ceil(1.3 * demand / instance->capacity) + 3;
    for (int i = 1; i <= MIN(needed, MAX_SAMPLERS); i++)
        json_array_append_new(
            samplers, json_pack("{sisOsiso*}", "id", i, "depot", depot, "capacity", instance->capacity, "tour_limit_s",
                                instance->distance > 0 ? json_integer((json_int_t)instance->distance) : NULL));
    json_decref(depot);
}

static json_t *write_problem(const Instance *instance) {
    bool is_planar = instance->weight_type == EUC_2D;
    json_t *locations = json_array(), *samplers = json_array();
    for (int i = 0; i < instance->size; i++) {
        Vertex vertex = instance->vertices ? instance->vertices[i] : (Vertex){.number = i + 1};
        json_t *position =
            is_planar ? json_pack("{sfsf}", "x", vertex.x, "y", vertex.y) : json_pack("{si}", "index", i);
        bool is_depot = instance->capacity > 0 ? vertex.number == MAX(instance->depot, 1) : i + 1 == instance->size;
        if (!is_depot)
            json_array_append_new(
                locations,
                json_pack("{sisosiso*so*}", "id", vertex.number, "position", position, "max_gap_days", 1, "demand",
                          vertex.demand > 0 ? json_integer(vertex.demand) : NULL, "service_s",
                          instance->service_time > 0 ? json_integer(llround(instance->service_time)) : NULL));
        else if (instance->capacity > 0)
            add_fleet(instance, samplers, position);
        else
            json_array_append_new(samplers, json_pack("{siso}", "id", vertex.number, "depot", position));
    }
    json_t *travel =
        is_planar ? json_pack("{ss}", "model", "planar") : json_pack("{sss[]}", "model", "matrix", "durations_s");
    return json_pack("{ss*sssisososo}", "name", instance->name, "start_date", BENCHMARK_START_DATE, "days", 1, "travel",
                     travel, "samplers", samplers, "locations", locations);
}

static bool complete_weights(Instance *instance) {
    Words *words = instance->words;
    if (instance->needs_capacity && instance->capacity == 0)
        words_fail(words, "a CVRP needs its CAPACITY; add it, or give TYPE: TSP");
    if (instance->weight_type < 0)
        return words_fail(words, "there is no EDGE_WEIGHT_TYPE; give one, or if this is JSON, start it with {");
    if (instance->weight_type == EXPLICIT)
        return instance->matrix->cells || words_fail(words, "EXPLICIT weights need an EDGE_WEIGHT_SECTION");
    if (!instance->vertices)
        return words_fail(words, "%s needs a NODE_COORD_SECTION", WEIGHT_TYPES[instance->weight_type]);
    if (instance->weight_type == EUC_2D)
        return true;
    if (!make_matrix(instance))
        return false;
    for (int from = 0; from < instance->size; from++)
        for (int to = 0; to < instance->size; to++)
            set_weight(
                instance->matrix, from, to,
                weight_between((WeightType)instance->weight_type, &instance->vertices[from], &instance->vertices[to]));
    return true;
}

void tsplib_read(Words *words, Document *document) {
    Instance instance = {.words = words, .weight_type = -1, .layout = -1, .matrix = &document->durations};
    for (char next; (next = words_peek(words));) {
        g_autofree char *line = words_line(words);
        if (!g_ascii_isupper(next))
            words_fail(words, "expected a keyword, not \"%.40s\"; DIMENSION may be too small", line);
        if (strcmp(line, "EOF") == 0)
            break;
        char *value = line + strcspn(line, ": \t");
        g_autofree char *key = g_strndup(line, (size_t)(value - line));
        read_entry(&instance, key, value + strspn(value, ": \t"));
    }
    if (words->errors->count == 0 && complete_weights(&instance))
        document->root = write_problem(&instance);
    g_free(instance.name);
    free(instance.vertices);
}
