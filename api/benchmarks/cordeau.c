/* The format of Cordeau, Gendreau and Laporte (1997), and type 8 of Vidal and others (2012). */
#include <math.h>

#include "api/benchmarks/formats.h"
#include "solver/model/problem.h"

enum { VRP = 0, PERIODIC = 1, MULTI_DEPOT = 2, BOTH = 8, SCALE = 1000, MOST_PERIOD_DAYS = 30, MOST_COMBINATIONS = 400 };

typedef struct {
    Words *words;
    int type, vehicles, customers, days, depots;
    double limits[MAX_SAMPLERS];
    int capacities[MAX_SAMPLERS]; /* both by depot */
    json_t *samplers, *locations;
} Instance;

static void read_sizes(Instance *instance) {
    Words *words = instance->words;
    int type = instance->type = words_integer(words, 0, BOTH, "a type");
    if (type > MULTI_DEPOT && type != BOTH)
        words_fail(words, "type %d has rules that are not read; give type 0, 1, 2 or 8, or write the problem as JSON",
                   type);
    instance->vehicles = words_integer(words, 1, MAX_SAMPLERS, "a number of vehicles");
    instance->customers = words_integer(words, 0, MAX_SITES, "a number of customers");
    instance->days = type == MULTI_DEPOT ? 1 : words_integer(words, 1, MOST_PERIOD_DAYS, "a number of days");
    instance->depots =
        type < MULTI_DEPOT ? 1 : words_integer(words, 1, MAX_SAMPLERS / instance->vehicles, "a number of depots");
    for (int line = 0; line < instance->days * instance->depots; line++) {
        double limit = words_number(words, 0, 1e9, "a longest duration");
        int capacity = words_integer(words, 0, G_MAXINT, "a capacity"), depot = line % instance->depots;
        if (line >= instance->depots && (limit != instance->limits[depot] || capacity != instance->capacities[depot]))
            words_fail(words, "the limits differ from day to day; make them the same, or write the problem as JSON");
        instance->limits[depot] = limit;
        instance->capacities[depot] = capacity;
    }
}

static json_t *read_position(Words *words) {
    double x = words_number(words, -1e9, 1e9, "a coordinate");
    return json_pack("{sfsf}", "x", x, "y", words_number(words, -1e9, 1e9, "a coordinate"));
}

static void read_depots(Instance *instance) {
    for (int depot = 0; depot < instance->depots; depot++) {
        words_integer(instance->words, 0, G_MAXINT, "the number of a depot");
        g_autoptr(json_t) position = read_position(instance->words);
        g_free(words_line(instance->words));
        for (int vehicle = 0; vehicle < instance->vehicles; vehicle++) {
            g_autofree char *id = g_strdup_printf("d%d-%d", depot + 1, vehicle + 1);
            json_t *sampler =
                json_pack("{sssOsi}", "id", id, "depot", position, "capacity", instance->capacities[depot]);
            if (instance->limits[depot] > 0)
                json_object_set_new(sampler, "tour_limit_s", json_integer(llround(instance->limits[depot] * SCALE)));
            json_array_append_new(instance->samplers, sampler);
        }
    }
}

/* Each is a number whose bits are the days, with the first day highest. */
static json_t *read_patterns(Instance *instance) {
    json_t *patterns = json_array();
    for (int left = words_integer(instance->words, 1, MOST_COMBINATIONS, "a number of visit combinations"); left > 0;
         left--) {
        int bits = words_integer(instance->words, 0, (1 << instance->days) - 1, "a visit combination");
        json_t *pattern = json_array();
        for (int day = 1; day <= instance->days; day++)
            if (bits >> (instance->days - day) & 1)
                json_array_append_new(pattern, json_integer(day));
        json_array_append_new(patterns, pattern);
    }
    return patterns;
}

static void read_customer(Instance *instance) {
    Words *words = instance->words;
    int number = words_integer(words, 0, G_MAXINT, "the number of a customer");
    g_autoptr(json_t) location = json_pack("{siso}", "id", number, "position", read_position(words));
    json_object_set_new(location, "service_s",
                        json_integer(llround(words_number(words, 0, 1e5, "a service duration") * SCALE)));
    json_object_set_new(location, "demand", json_integer(words_integer(words, 0, 1000000000, "a demand")));
    int frequency = words_integer(words, 0, MOST_PERIOD_DAYS, "a frequency");
    if (instance->days == 1) {
        json_object_set_new(location, "max_gap_days", json_integer(1));
    } else if (frequency > 0) {
        json_object_set_new(location, "period_days", json_integer(instance->days));
        json_object_set_new(location, "patterns", read_patterns(instance));
    }
    /* Type 8 has time windows here, which its authors say to ignore. */
    g_free(words_line(words));
    if (frequency > 0)
        json_array_append(instance->locations, location);
}

void cordeau_read(Words *words, Document *document) {
    Instance instance = {.words = words, .samplers = json_array(), .locations = json_array()};
    read_sizes(&instance);
    if (instance.type != MULTI_DEPOT)
        read_depots(&instance);
    for (int i = 0; i < instance.customers && words->errors->count == 0; i++)
        read_customer(&instance);
    if (instance.type == MULTI_DEPOT)
        read_depots(&instance);
    if (g_ascii_isgraph(words_peek(words)))
        words_fail(words, "there are more lines than the first one says; correct its numbers");
    document->root =
        json_pack("{sssis{sssi}soso}", "start_date", BENCHMARK_START_DATE, "days", instance.days, "travel", "model",
                  "planar", "scale", SCALE, "samplers", instance.samplers, "locations", instance.locations);
}
